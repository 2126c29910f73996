package fiji.plugin.fsq.halo.posterior;

import fiji.plugin.fsq.catalog.MemberGalaxy;
import fiji.plugin.fsq.center.ErrorEllipses;
import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.fit.Clump;
import fiji.plugin.fsq.halo.fit.HaloFit;
import fiji.plugin.fsq.halo.fit.Mode;
import fiji.plugin.fsq.halo.fit.Thresholds;
import fiji.plugin.fsq.halo.model.FitFrame;
import fiji.plugin.fsq.lens.Lens;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Measures each halo's center, and with members its dark peak, on the best lens and on drawn ones.
 *
 * @param smoothing the Gaussian's σ, in catalog units
 */
record HaloPeaks(HaloFit fit, DrawnLens best, double smoothing, ModelOptions options) {
    /**
     * One halo's clump, and its peaks in the best lens.
     *
     * @param peaked false if all mass only rises toward a stronger halo there, so that the center is the clump's own
     */
    record Site(Clump clump, Point center, Optional<Point> dark, boolean peaked) {}

    /** One halo in a set of drawn lenses, with a clump for each of them. */
    record Drawn(List<Clump> clumps, Scatter center, Optional<Scatter> dark) {}

    /** A clump whose mass only rises toward a stronger one has no center, unless the user asked for so many halos. */
    List<Site> sites() {
        Lens all = best.lens();
        List<Site> sites = new ArrayList<>();
        for (Clump clump : fit.halos()) {
            Point start = inCatalog(clump.peak());
            Point center = SmoothedPeaks.of(all, lattice(), start);
            if (sites.stream().allMatch(site -> site.center.distanceTo(center) > smoothing)) {
                sites.add(new Site(
                        clump,
                        center,
                        hasMembers()
                                ? Optional.of(SmoothedPeaks.of(best.darkLens(), lattice(), start))
                                : Optional.empty(),
                        true));
            } else if (fit.asCounted()) {
                sites.add(
                        new Site(clump, inCatalog(clump.with(best.parameters()).peak()), Optional.empty(), false));
            }
        }
        return sites;
    }

    List<Halo> halos(List<Site> sites, List<Drawn> drawn) {
        List<Halo> halos = new ArrayList<>();
        for (Site site : sites) {
            Drawn own = drawn.get(halos.size());
            List<Site> stronger = fit.asCounted() ? List.of() : sites.subList(0, halos.size());
            Scatter center = withoutMerged(own.center, stronger);
            halos.add(halo(
                    site,
                    sites,
                    center.ellipses().or(own.center::ellipses),
                    site.peaked ? (double) center.draws().size() / DrawnLenses.COUNT : 0,
                    own.dark.flatMap(
                            dark -> withoutMerged(dark, stronger).ellipses().or(dark::ellipses))));
        }
        return halos;
    }

    /** With the errors of earlier halos; empty unless each site has hardly moved from one of those. */
    Optional<List<Halo>> carriedOver(List<Site> sites, List<Halo> earlier) {
        if (sites.size() != earlier.size()
                || IntStream.range(0, sites.size())
                        .anyMatch(k ->
                                sites.get(k).center.distanceTo(earlier.get(k).center()) > smoothing)) {
            return Optional.empty();
        }
        return Optional.of(IntStream.range(0, sites.size())
                .mapToObj(k -> {
                    Site site = sites.get(k);
                    Halo before = earlier.get(k);
                    return halo(
                            site,
                            sites,
                            before.ellipses().map(errors -> errors.about(site.center)),
                            before.peakProbability(),
                            site.dark.flatMap(dark ->
                                    before.dark().flatMap(DarkPeak::ellipses).map(errors -> errors.about(dark))));
                })
                .toList());
    }

    private Halo halo(
            Site site,
            List<Site> sites,
            Optional<ErrorEllipses> ellipses,
            double peakProbability,
            Optional<ErrorEllipses> ofDark) {
        return new Halo(
                site.clump.shapeAt(site.center, frame()),
                ellipses,
                peakProbability,
                frame().unit() * site.clump.strength(),
                site.clump.strength() / sites.get(0).clump.strength(),
                site.dark.map(dark -> darkPeak(dark, ofDark, site, sites)));
    }

    /** Without the draws that climbed to another halo's peak. */
    private static Scatter withoutMerged(Scatter scatter, List<Site> others) {
        List<Point> own = scatter.draws().stream()
                .filter(draw -> others.stream()
                        .allMatch(other ->
                                other.center.distanceTo(draw) > scatter.center().distanceTo(draw)))
                .toList();
        return new Scatter(scatter.center(), own);
    }

    /** Each draw climbs from its own clump that is nearest to the site's, as the best lens did. */
    Drawn drawn(Site site, DrawnLenses lenses) {
        Point peak = site.clump.peak();
        Map<Mode, Clump> nearest = new IdentityHashMap<>();
        List<Clump> clumps = lenses.stream()
                .map(lens -> nearest.computeIfAbsent(
                                lens.mode(),
                                mode -> Collections.min(
                                        Clump.of(mode.parameters(), fit.asCounted()),
                                        Comparator.comparingDouble(
                                                clump -> clump.peak().distanceTo(peak))))
                        .with(lens.parameters()))
                .toList();
        List<Point> starts =
                clumps.stream().map(clump -> inCatalog(clump.peak())).toList();
        List<Point> peaks = site.peaked ? climb(lenses::potentialsAt, starts) : starts;
        return new Drawn(
                clumps,
                new Scatter(site.center, hasMembers() ? peaks : shifted(peaks, lenses)),
                site.dark.map(dark -> new Scatter(dark, shifted(climb(lenses::darkPotentialsAt, starts), lenses))));
    }

    private List<Point> climb(Function<List<Point>, double[][]> potentials, List<Point> starts) {
        return new SmoothedPeaks(lattice(), SmoothedPeaks.COARSE_SPACING, potentials).climb(starts);
    }

    private List<Point> shifted(List<Point> peaks, DrawnLenses lenses) {
        if (!options.calibrated()) {
            return peaks;
        }
        return IntStream.range(0, peaks.size())
                .mapToObj(draw -> peaks.get(draw).plus(lenses.get(draw).unseenShift()))
                .toList();
    }

    private DarkPeak darkPeak(Point dark, Optional<ErrorEllipses> ellipses, Site site, List<Site> sites) {
        Optional<Point> mark = options.mark()
                .filter(point -> sites.stream()
                        .allMatch(other -> other.center.distanceTo(point) >= site.center.distanceTo(point)));
        Optional<Point> member = centralMember(mark.orElse(site.center));
        Lens alone = site.clump.with(best.parameters()).lens(frame().toCatalog());
        return new DarkPeak(
                dark,
                dark.minus(SmoothedPeaks.of(alone, lattice(), dark)),
                ellipses,
                mark.or(() -> member),
                member.isPresent());
    }

    private Optional<Point> centralMember(Point near) {
        return fit.best().images().members().galaxies().stream()
                .sorted(Comparator.comparingDouble(MemberGalaxy::magnitude))
                .limit((long) Thresholds.CENTRAL_GALAXY_RANKS * fit.halos().size())
                .map(MemberGalaxy::position)
                .filter(galaxy -> galaxy.distanceTo(near) < Thresholds.STRENGTH_RADIUS * frame().unit())
                .findFirst()
                .filter(galaxy -> galaxy.distanceTo(near) < Thresholds.CENTRAL_GALAXY_REACH * frame().unit());
    }

    private boolean hasMembers() {
        return best.memberBs().length > 0;
    }

    /** Along the fit's own axes, so that turning a catalog moves no peak. */
    private Affine lattice() {
        Point origin = inCatalog(Point.ORIGIN);
        Point xAxis = frame().toCatalog().applyToOffset(new Point(smoothing / frame().unit(), 0));
        Point yAxis = frame().toCatalog().applyToOffset(new Point(0, smoothing / frame().unit()));
        return new Affine(xAxis.x(), yAxis.x(), xAxis.y(), yAxis.y(), origin.x(), origin.y());
    }

    private Point inCatalog(Point inFit) {
        return frame().toCatalog().apply(inFit);
    }

    private FitFrame frame() {
        return fit.best().images().frame();
    }
}
