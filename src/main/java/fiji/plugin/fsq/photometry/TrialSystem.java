package fiji.plugin.fsq.photometry;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.lens.SampledLens;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Images that are taken for one source's, to which others can be held.
 *
 * @param seen those of the images that show on the picture
 * @param noise see {@link RayBundle#of}
 */
record TrialSystem(List<Ray> rays, List<Candidate> seen, RayBundle.Prior prior, double noise, RayBundle bundle) {
    /** A galaxy's images are seldom more than this many times as long as it is. */
    private static final double STRETCH = 4;

    /** Two peaks of one arc look alike whether they are two images or ripples on one, and ripples are common. */
    private static final double MOST_TOUCHING_ODDS = 3;

    static TrialSystem of(List<Ray> rays, List<Candidate> seen, RayBundle.Prior prior, double noise) {
        return new TrialSystem(rays, seen, prior, noise, RayBundle.of(rays, prior, noise));
    }

    TrialSystem with(Candidate added) {
        return of(plus(rays, added.ray()), plus(seen, added), prior, noise);
    }

    /** Of a system whose images are all seen. */
    TrialSystem given(LensUpdate update) {
        List<Candidate> moved = seen.stream().map(image -> image.given(update)).toList();
        return of(moved.stream().map(Candidate::ray).toList(), moved, prior, noise);
    }

    /** In the source plane, of all the rays given the first. */
    double placeDensity() {
        TrialSystem before = of(rays.subList(0, rays.size() - 1), seen, prior, noise);
        return bundle.densityBeyond(before.bundle) * (rays.size() > 2 ? before.placeDensity() : 1);
    }

    double ratio() {
        return bundle.ratio();
    }

    List<Point> positions() {
        return rays.stream().map(Ray::position).toList();
    }

    /** How much likelier the last image is as one of this system's than by chance, given the system before it was added. */
    double oddsOver(TrialSystem before) {
        double odds = oddsWithoutShapes(before) * shapeOdds(seen.size()) / shapeOdds(seen.size() - 1);
        return before.touches(seen.get(seen.size() - 1)) ? Math.min(odds, MOST_TOUCHING_ODDS) : odds;
    }

    /** The same from its place and its look alone, which is far quicker. */
    double oddsWithoutShapes(TrialSystem before) {
        Candidate last = seen.get(seen.size() - 1);
        double place = bundle.densityBeyond(before.bundle) * last.ray().inverseMagnification(ratio());
        // With nothing to compare it with, its look is as likely as anything's.
        double look = before.seen.stream()
                .mapToDouble(known -> Resemblance.ofLook(last.source(), known.source(), logGain(last, known)))
                .average()
                .orElse(last.commonness());
        return place * look / (last.crowding() * last.commonness());
    }

    /** How much likelier the shapes of the first images are for one source, of any shape, than by chance. */
    double shapeOdds(int images) {
        double[] together = new double[0];
        for (Candidate image : seen.subList(0, images)) {
            double[] own =
                    Resemblance.ofShape(image.source(), image.ray().field().times(ratio()));
            for (int trial = 0; trial < together.length; trial++) {
                own[trial] *= together[trial];
            }
            together = own;
        }
        return Arrays.stream(together).average().orElse(1);
    }

    /** Whether the last image is plainly unlike one of the others. */
    boolean endsInAStranger() {
        Candidate last = seen.get(seen.size() - 1);
        return seen.stream()
                .anyMatch(known -> Resemblance.arePlainlyUnlike(last.source(), known.source(), logGain(last, known)));
    }

    private double logGain(Candidate image, Candidate known) {
        return Math.log(known.ray().inverseMagnification(ratio()) / image.ray().inverseMagnification(ratio()));
    }

    /**
     * Where the best lens puts all the source's images. The source is that of the most magnified image, so that a pair about
     * to merge cannot vanish.
     */
    List<Point> places(SampledLens lens) {
        Ray anchor = Collections.min(rays, Comparator.comparingDouble(ray -> ray.inverseMagnification(ratio())));
        List<Point> places = new ArrayList<>(List.of(anchor.position()));
        for (Point place : lens.imagesNear(anchor.source(ratio()), ratio())) {
            if (places.stream()
                    .noneMatch(
                            known -> known.distanceTo(place) < 2 * lens.grid().step())) {
                places.add(place);
            }
        }
        return places;
    }

    /** Of an image with this magnification. */
    double expectedLogFlux(double magnification) {
        return meanOf(image -> image.source().logFlux()
                + Resemblance.BRIGHTNESS_POWER
                        * Math.log(Math.abs(magnification) * image.ray().inverseMagnification(ratio())));
    }

    double logSharpness() {
        return meanOf(image -> image.source().logSharpness());
    }

    private double meanOf(ToDoubleFunction<Candidate> measure) {
        return seen.stream().mapToDouble(measure).average().orElse(0);
    }

    boolean touches(Candidate other) {
        return seen.stream().anyMatch(own -> own.source().touches(other.source()));
    }

    boolean mayShareColorWith(Candidate other) {
        return seen.stream().anyMatch(own -> Resemblance.mayShareColor(own.source(), other.source()));
    }

    /** Whether a source lies beside one of the images, so that the two are within reach of each other in the source plane. */
    boolean hasBeside(Candidate other, double reach) {
        Ray nearest = nearestTo(other.ray());
        return nearest.position().distanceTo(other.ray().position()) < STRETCH * reach
                && offsetOf(other.ray()).length() < reach;
    }

    /** Whether all its images show one and the same knot: each then lies as far from one of these, and in the same direction. */
    boolean matches(TrialSystem knot, double slack) {
        List<Point> offsets = knot.rays.stream().map(this::offsetOf).toList();
        Point mean = Point.mean(offsets);
        return offsets.size() == rays.size() && offsets.stream().allMatch(offset -> offset.distanceTo(mean) < slack);
    }

    /** In the source plane, from the nearest image. Errors of the lens cancel in it. */
    private Point offsetOf(Ray other) {
        return other.source(ratio()).minus(nearestTo(other).source(ratio()));
    }

    private Ray nearestTo(Ray other) {
        return Collections.min(
                rays, Comparator.comparingDouble(ray -> ray.position().distanceTo(other.position())));
    }

    private static <T> List<T> plus(List<T> list, T added) {
        List<T> longer = new ArrayList<>(list);
        longer.add(added);
        return longer;
    }
}
