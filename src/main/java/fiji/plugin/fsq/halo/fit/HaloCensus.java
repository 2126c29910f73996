package fiji.plugin.fsq.halo.fit;

import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Covariance;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.geometry.Polygons;
import fiji.plugin.fsq.geometry.Spread;
import fiji.plugin.fsq.halo.model.Anchor;
import fiji.plugin.fsq.halo.model.Clump;
import fiji.plugin.fsq.halo.model.Thresholds;
import fiji.plugin.fsq.lens.Lens;
import fiji.plugin.fsq.lens.LensSum;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Tells which of a model's clumps are halos with a center.
 *
 * @param asCounted whether every component is a halo, because the user gave their number
 */
record HaloCensus(Mode best, List<Rival> rivals, boolean asCounted) {
    private static final int RIM_POINTS = 24;

    /** The main one first. */
    List<Clump> halos() {
        List<Clump> clumps = Clump.of(best.model(), asCounted);
        Clump main = mainOf(clumps);
        Stream<Clump> others = clumps.stream()
                .filter(clump -> !clump.equals(main))
                .filter(clump -> asCounted
                        || clump.isGiven()
                        || clump.strength() >= leastShare(clump) * main.strength() && isPlaced(clump));
        return Stream.concat(Stream.of(main), others).toList();
    }

    /** A halo that the images could do without is worth naming only if it is a strong one. */
    private static double leastShare(Clump clump) {
        return clump.tie() == Anchor.Tie.WHOLE ? Thresholds.UNPLACED_HALO_SHARE : Thresholds.HALO_SHARE;
    }

    /** Clumps as strong as a halo, beside these halos, whose centers the images do not fix. */
    List<Clump> unplaced(List<Clump> halos) {
        return Clump.of(best.model(), asCounted).stream()
                .filter(clump -> !halos.contains(clump)
                        && clump.strength()
                                >= Thresholds.UNPLACED_HALO_SHARE * halos.get(0).strength())
                .toList();
    }

    /** Of a clump's peak, to first order in the parameters, with the spread among the rivals. */
    private Covariance covariance(Clump clump) {
        return best.covarianceOf(model -> clump.with(model).peak()).plus(spreadOverRivals(clump));
    }

    /** The most massive of those among the images, if possible one whose center they fix. */
    private Clump mainOf(List<Clump> clumps) {
        return clumps.stream()
                .filter(clump -> Polygons.surround(best.images().positions(), clump.peak()))
                .min(Comparator.comparing((Clump clump) -> clump.tie() == Anchor.Tie.WHOLE)
                        .thenComparing(clump -> !isPlaced(clump))
                        .thenComparingDouble(clump -> -massAround(clump.peak())))
                .or(() -> clumps.stream().filter(this::hasImages).findFirst())
                .orElse(clumps.get(0));
    }

    /**
     * Of all components, as the mean deflection on a circle. A massive clump may have several peaks, each weaker than a small clump's
     * single one, so the circle grows with the lens.
     */
    private double massAround(Point peak) {
        double radius = Math.max(
                Thresholds.STRENGTH_RADIUS,
                Thresholds.MASS_RADIUS_PER_SPREAD
                        * Spread.of(best.images().positions()).rms());
        Lens all = new LensSum(best.model().components().stream()
                .map(component -> component.plainLens(Affine.IDENTITY))
                .toList());
        return Point.directions(RIM_POINTS).stream()
                .mapToDouble(
                        ray -> all.at(peak.plus(ray.times(radius))).deflection().dot(ray))
                .average()
                .orElseThrow();
    }

    private boolean isPlaced(Clump clump) {
        return covariance(clump).ellipse(Point.ORIGIN).a() < Thresholds.PLACED_ERROR;
    }

    private boolean hasImages(Clump clump) {
        Point peak = clump.peak();
        List<Point> images = best.images().positions();
        return Polygons.surround(images, peak)
                || images.stream()
                        .anyMatch(image -> image.distanceTo(peak) < Thresholds.IMAGE_REACH * clump.strength());
    }

    /** In a rival, a wide halo may only rise toward its neighbor and have no peak, although it lies at the same place. */
    private Covariance spreadOverRivals(Clump clump) {
        Point peak = clump.peak();
        Covariance sum = Covariance.ZERO;
        double weights = 0;
        for (Rival rival : rivals) {
            Point offset = Clump.of(rival.mode().model(), asCounted).stream()
                    .flatMap(other ->
                            Stream.of(other.peak(), other.components().get(0).center()))
                    .map(place -> place.minus(peak))
                    .min(Comparator.comparingDouble(Point::length))
                    .orElseThrow();
            sum = sum.plus(Covariance.along(offset).times(rival.weight()));
            weights += rival.weight();
        }
        return weights > 0 ? sum.times(1 / weights) : sum;
    }
}
