package fiji.plugin.fsq.halo.measure;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.model.Clump;
import fiji.plugin.fsq.halo.model.MassComponent;
import fiji.plugin.fsq.halo.model.Thresholds;
import fiji.plugin.fsq.halo.posterior.DrawnLens;
import fiji.plugin.fsq.halo.posterior.Posterior;
import fiji.plugin.fsq.lens.Lens;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds each halo's center, and with members its dark peak, in the best lens and in drawn ones. */
final class HaloPeaks {
    private final DrawnLens best;
    private final Smoothing smoothing;
    private final boolean calibrated;
    private final List<Site> sites = new ArrayList<>();
    private final DrawnPeaks ofAll;
    private final DrawnPeaks ofDark;

    /**
     * One halo's clump, and its peaks in the best lens.
     *
     * @param peaked false if all mass only rises toward a stronger halo there, so that the center is the clump's own
     */
    record Site(Clump clump, Point center, Optional<Point> dark, boolean peaked) {
        boolean isTiedToGalaxy() {
            return clump.tie().holdsCenter()
                    && !clump.components().get(0).anchor().given();
        }
    }

    /**
     * One halo in one drawn lens. It has no peak where its mass only rises toward another halo's.
     *
     * @param peak of that lens itself
     * @param shift by the clumps that the fit does not know of
     */
    record Drawn(Clump clump, Optional<Point> peak, Point shift, Optional<Point> dark) {
        Optional<Point> center() {
            return peak.map(shift::plus);
        }
    }

    /** A place from which a climb may start. */
    private record Top(Clump clump, Point place) {}

    /** A clump whose mass only rises toward a stronger one has no center, unless the user asked for it. */
    HaloPeaks(Posterior posterior, boolean asCounted, Smoothing smoothing, boolean calibrated) {
        best = posterior.best();
        this.smoothing = smoothing;
        this.calibrated = calibrated;
        List<Lens> terms = best.terms().all();
        ofAll = new DrawnPeaks(best.terms().frame(), smoothing.ofCenter(), DrawnLens::smoothLens, terms);
        ofDark = new DrawnPeaks(
                best.terms().frame(),
                smoothing.ofDark(),
                DrawnLens::darkSmoothLens,
                terms.subList(0, best.terms().darkCount()));
        Lens all = best.lens();

        for (Clump clump : best.clumps()) {
            Point start = inCatalog(clump.peak());
            Point center = Relief.peak(all, smoothing.ofCenter(), start);
            if (sites.stream().allMatch(site -> site.center.distanceTo(center) > smoothing.ofDark())) {
                sites.add(new Site(clump, center, Optional.empty(), true));
            } else if (asCounted || clump.isGiven()) {
                sites.add(new Site(clump, start, Optional.empty(), false));
            }
        }
        if (hasMembers()) {
            sites.replaceAll(this::withDarkPeak);
        }
    }

    /** A halo that is tied to its galaxy can show no offset from it. */
    private Site withDarkPeak(Site site) {
        if (!site.peaked || site.isTiedToGalaxy()) {
            return site;
        }
        Point dark = widePeakOf(best.darkLens(), inCatalog(site.clump.peak()));
        return new Site(site.clump, site.center, ownedBy(site, dark), true);
    }

    /** The main one first. */
    List<Site> sites() {
        return sites;
    }

    /** Its center at the usual smoothing, so that the user's does not change which galaxy is the central one. */
    Point usualCenterOf(Site site) {
        return Relief.peak(best.lens(), smoothing.usual(), inCatalog(site.clump.peak()));
    }

    /** How far the other mass draws a site's dark peak from the one that its clump would have alone. */
    Point pullOn(Site site, Point dark) {
        return dark.minus(widePeakOf(site.clump.lens(best.terms().frame().toCatalog()), dark));
    }

    /** For each site. */
    List<Drawn> in(DrawnLens lens) {
        List<Top> tops = lens.clumps().stream().flatMap(this::topsOf).toList();
        return sites.stream().map(site -> in(lens, tops, site)).toList();
    }

    /** Its peak, and each component that lies so far from that as to have one of its own. */
    private Stream<Top> topsOf(Clump clump) {
        Point peak = clump.roughPeak();
        Stream<Point> apart = clump.components().stream()
                .map(MassComponent::cusp)
                .filter(cusp -> cusp.distanceTo(peak) > Thresholds.HALOS_APART);
        return Stream.concat(Stream.of(peak), apart).map(place -> new Top(clump, inCatalog(place)));
    }

    /** A climb starts from the lens's own clump, as in the best lens. A rival model may have none at this site. */
    private Drawn in(DrawnLens lens, List<Top> tops, Site site) {
        Top nearest = Collections.min(tops, Comparator.comparingDouble(top -> top.place.distanceTo(site.center)));
        Point start = ownedBy(site, nearest.place).orElse(site.center);
        Point shift = calibrated ? lens.unseenShift() : Point.ORIGIN;
        return new Drawn(
                nearest.clump,
                site.peaked ? climbed(ofAll, lens, start, site) : ownedBy(site, start),
                hasMembers() ? Point.ORIGIN : shift,
                site.dark.flatMap(any -> climbed(ofDark, lens, start, site)).map(shift::plus));
    }

    /** A climb that goes far ends on other mass. */
    private Optional<Point> climbed(DrawnPeaks peaks, DrawnLens lens, Point start, Site site) {
        return ownedBy(site, peaks.climb(lens, start)).filter(peak -> peak.distanceTo(start) < halosApart());
    }

    private double halosApart() {
        return Thresholds.HALOS_APART * best.terms().frame().unit();
    }

    /** Empty if the peak lies nearer to another site that has one, or far from the galaxy that holds this one. */
    private Optional<Point> ownedBy(Site site, Point peak) {
        double distance = site.center.distanceTo(peak);
        return Optional.of(peak)
                .filter(any -> !site.isTiedToGalaxy() || distance < halosApart())
                .filter(any ->
                        sites.stream().noneMatch(other -> other.peaked && other.center.distanceTo(peak) < distance));
    }

    private Point widePeakOf(Lens lens, Point start) {
        return Relief.peak(lens, smoothing.ofDark(), start);
    }

    private boolean hasMembers() {
        return !best.terms().members().isEmpty();
    }

    private Point inCatalog(Point inFit) {
        return best.terms().frame().toCatalog().apply(inFit);
    }
}
