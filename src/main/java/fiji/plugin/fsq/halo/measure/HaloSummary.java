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
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** States each halo with its errors. */
record HaloSummary(FittedImages images, HaloPeaks peaks, Smoothing smoothing, Optional<Point> mark) {
    /** For a 95% ellipse to 3.5%, its shape takes so many lenses, and its size the second number if the tails are a Gaussian's. */
    private static final double DRAWS_FOR_SHAPE = 240;

    private static final double DRAWS_FOR_GAUSSIAN_TAILS = 430;
    private static final double DRAWS_PER_SQUARE_SIGMA = 350;

    /** A center's shift owes nothing to its lens, so each peak is tried with the shifts of so many lenses. */
    private static final int SHIFTS_PER_PEAK = 6;

    /** From the halos of each drawn lens. */
    List<Halo> measuredOn(List<List<HaloPeaks.Drawn>> draws) {
        List<Halo> halos = new ArrayList<>();
        for (HaloPeaks.Site site : peaks.sites()) {
            List<HaloPeaks.Drawn> own = ofSite(draws, halos.size());
            halos.add(halo(
                    site,
                    new Scatter(site.center(), centers(own)).ellipses(),
                    site.peaked() ? (double) places(own, HaloPeaks.Drawn::peak).size() / own.size() : 0,
                    site.dark().flatMap(dark -> new Scatter(dark, places(own, HaloPeaks.Drawn::dark)).ellipses())));
        }
        return halos;
    }

    /** How many lenses give every ellipse to 3.5%, and every offset to 0.06 σ, given the halos that these gave. */
    static double drawsNeeded(List<Halo> halos, List<List<HaloPeaks.Drawn>> draws) {
        DoubleStream forOffsets = halos.stream()
                .flatMap(halo -> halo.dark().stream())
                .mapToDouble(dark -> DRAWS_PER_SQUARE_SIGMA
                        * Math.pow(dark.galaxyOffsetSigmas().orElse(0), 2));
        DoubleStream forEllipses = IntStream.range(0, halos.size())
                .mapToDouble(index -> drawsForEllipses(halos.get(index), ofSite(draws, index)));
        return DoubleStream.concat(forOffsets, forEllipses).max().orElseThrow();
    }

    /** Only the lenses' share of a center's variance is uncertain, since the shifts are spread evenly. */
    private static double drawsForEllipses(Halo halo, List<HaloPeaks.Drawn> draws) {
        Scatter unshifted = new Scatter(halo.center(), places(draws, HaloPeaks.Drawn::peak));
        Optional<ErrorEllipses> ofPeaks = unshifted.ellipses();
        double share = ofPeaks.flatMap(own -> halo.ellipses()
                        .map(all -> Math.pow(own.at68().a() / all.at68().a(), 2)))
                .orElse(1.0);
        double tails = ofPeaks.map(unshifted::tailVariance).orElse(1.0);
        return share * share * (DRAWS_FOR_SHAPE + DRAWS_FOR_GAUSSIAN_TAILS * Math.max(1, tails));
    }

    private static List<HaloPeaks.Drawn> ofSite(List<List<HaloPeaks.Drawn>> draws, int index) {
        return draws.stream().map(draw -> draw.get(index)).toList();
    }

    private static List<Point> places(List<HaloPeaks.Drawn> draws, Function<HaloPeaks.Drawn, Optional<Point>> place) {
        return draws.stream().flatMap(draw -> place.apply(draw).stream()).toList();
    }

    private static List<Point> centers(List<HaloPeaks.Drawn> draws) {
        List<Point> peaks = places(draws, HaloPeaks.Drawn::peak);
        return IntStream.range(0, peaks.size() < Scatter.LEAST_DRAWS ? 0 : SHIFTS_PER_PEAK * peaks.size())
                .mapToObj(pair -> peaks.get(pair / SHIFTS_PER_PEAK)
                        .plus(draws.get(pair % draws.size()).shift()))
                .toList();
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
        Optional<Point> member = centralMember(marked.orElseGet(() -> peaks.usualCenterOf(site)));
        return new DarkPeak(dark, peaks.pullOn(site, dark), ellipses, marked.or(() -> member), member.isPresent());
    }

    /**
     * A central galaxy holds the peak of all mass, which a satellite or a star beside a halo's middle does not. If no bright member
     * holds it, one that outshines the others as no satellite does may lie farther off.
     */
    private Optional<Point> centralMember(Point center) {
        List<MemberGalaxy> bright = images.members().galaxies().stream()
                .sorted(Comparator.comparingDouble(MemberGalaxy::magnitude))
                .limit((long) Thresholds.CENTRAL_GALAXY_RANKS * peaks.sites().size())
                .filter(galaxy -> galaxy.position().distanceTo(center)
                        < Thresholds.STRENGTH_RADIUS * images.frame().unit())
                .toList();
        BiPredicate<MemberGalaxy, Double> within =
                (galaxy, reach) -> galaxy.position().distanceTo(center) < reach * smoothing.usual();
        return bright.stream()
                .filter(galaxy -> galaxy.equals(bright.get(0)) || isDominant(galaxy))
                .filter(galaxy -> within.test(galaxy, Thresholds.CENTRAL_GALAXY_REACH))
                .findFirst()
                .or(() -> bright.stream()
                        .findFirst()
                        .filter(galaxy -> isDominant(galaxy) && within.test(galaxy, Thresholds.DOMINANT_GALAXY_REACH)))
                .map(MemberGalaxy::position);
    }

    private boolean isDominant(MemberGalaxy galaxy) {
        return images.members().referenceMagnitude() - galaxy.magnitude() > Thresholds.DOMINANT_MAGNITUDES;
    }
}
