package fiji.plugin.fsq.halo.measure;

import fiji.plugin.fsq.catalog.MemberGalaxy;
import fiji.plugin.fsq.center.ErrorEllipses;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.model.FittedImages;
import fiji.plugin.fsq.halo.model.Thresholds;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** States each halo with its errors. */
record HaloSummary(FittedImages images, HaloPeaks peaks, Smoothing smoothing, Optional<Point> mark) {
    private static final double DRAWS_FOR_GAUSSIAN_TAILS = 700;
    private static final double DRAWS_PER_SQUARE_SIGMA = 350;

    /** From the halos of each drawn lens. */
    List<Halo> measuredOn(List<List<HaloPeaks.Drawn>> draws) {
        List<Halo> halos = new ArrayList<>();
        for (HaloPeaks.Site site : peaks.sites()) {
            int index = halos.size();
            Scatter centers = scatter(draws, index, HaloPeaks.Drawn::center);
            List<Point> darks = draws.stream()
                    .flatMap(draw -> draw.get(index).dark().stream())
                    .toList();
            halos.add(halo(
                    site,
                    centers.ellipses(),
                    site.peaked() ? (double) centers.draws().size() / draws.size() : 0,
                    site.dark().flatMap(dark -> new Scatter(dark, darks).ellipses())));
        }
        return halos;
    }

    /** How many lenses give every ellipse to 3%, and every offset to 0.05 σ. */
    double drawsNeeded(List<List<HaloPeaks.Drawn>> draws) {
        DoubleStream forOffsets = measuredOn(draws).stream()
                .flatMap(halo -> halo.dark().stream())
                .mapToDouble(dark -> DRAWS_PER_SQUARE_SIGMA
                        * Math.pow(dark.galaxyOffsetSigmas().orElse(0), 2));
        DoubleStream forEllipses = IntStream.range(0, peaks.sites().size())
                .mapToDouble(index -> DRAWS_FOR_GAUSSIAN_TAILS
                        * scatter(draws, index, HaloPeaks.Drawn::peak).tailVariance());
        return DoubleStream.concat(forOffsets, forEllipses).max().orElseThrow();
    }

    private Scatter scatter(
            List<List<HaloPeaks.Drawn>> draws, int index, Function<HaloPeaks.Drawn, Optional<Point>> place) {
        return new Scatter(
                peaks.sites().get(index).center(),
                draws.stream()
                        .flatMap(draw -> place.apply(draw.get(index)).stream())
                        .toList());
    }

    /** With the errors of earlier halos; empty unless each site has hardly moved from one of those. */
    Optional<List<Halo>> carriedOver(List<Halo> earlier) {
        if (peaks.sites().size() != earlier.size()) {
            return Optional.empty();
        }
        List<Halo> halos = new ArrayList<>();
        for (HaloPeaks.Site site : peaks.sites()) {
            if (site.center().distanceTo(earlier.get(halos.size()).center()) > smoothing.ofDark()) {
                return Optional.empty();
            }
            Halo before = earlier.get(halos.size());
            halos.add(halo(
                    site,
                    before.ellipses().map(errors -> errors.about(site.center())),
                    before.peakProbability(),
                    site.dark()
                            .flatMap(dark ->
                                    before.dark().flatMap(DarkPeak::ellipses).map(errors -> errors.about(dark)))));
        }
        return Optional.of(halos);
    }

    private Halo halo(
            HaloPeaks.Site site,
            Optional<ErrorEllipses> ellipses,
            double peakProbability,
            Optional<ErrorEllipses> ofDark) {
        // A central galaxy holds the center however loose the halo is, so the dark peak tells more.
        PlacedBy placedBy = PlacedBy.of(
                site.clump(),
                ofDark.or(() -> ellipses)
                        .map(errors -> errors.at68().a() / images.frame().unit())
                        .orElse(Double.POSITIVE_INFINITY));
        return new Halo(
                site.clump().shapeAt(site.center(), images.frame()),
                ellipses,
                peakProbability,
                images.frame().unit() * site.clump().strength(),
                site.clump().strength() / peaks.sites().get(0).clump().strength(),
                site.dark().filter(any -> placedBy == PlacedBy.IMAGES).map(dark -> darkPeak(dark, ofDark, site)),
                placedBy);
    }

    private DarkPeak darkPeak(Point dark, Optional<ErrorEllipses> ellipses, HaloPeaks.Site site) {
        Optional<Point> marked = mark.filter(point -> peaks.sites().stream()
                .allMatch(other ->
                        other.center().distanceTo(point) >= site.center().distanceTo(point)));
        Optional<Point> member = centralMember(marked.orElse(site.center()));
        return new DarkPeak(dark, peaks.pullOn(site, dark), ellipses, marked.or(() -> member), member.isPresent());
    }

    /**
     * A central galaxy holds the peak of all mass, which a satellite beside a halo's middle does not. One that outshines the others
     * as no satellite does may lie farther from it.
     */
    private Optional<Point> centralMember(Point center) {
        return images.members().galaxies().stream()
                .sorted(Comparator.comparingDouble(MemberGalaxy::magnitude))
                .limit((long) Thresholds.CENTRAL_GALAXY_RANKS * peaks.sites().size())
                .filter(galaxy -> galaxy.position().distanceTo(center)
                        < Thresholds.STRENGTH_RADIUS * images.frame().unit())
                .findFirst()
                .filter(galaxy -> galaxy.position().distanceTo(center) < reachOf(galaxy))
                .map(MemberGalaxy::position);
    }

    private double reachOf(MemberGalaxy galaxy) {
        return images.members().referenceMagnitude() - galaxy.magnitude() > Thresholds.DOMINANT_MAGNITUDES
                ? Thresholds.DOMINANT_GALAXY_REACH * images.frame().unit()
                : Thresholds.CENTRAL_GALAXY_REACH * smoothing.ofCenter();
    }
}
