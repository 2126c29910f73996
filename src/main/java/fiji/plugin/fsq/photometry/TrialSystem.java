package fiji.plugin.fsq.photometry;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.lens.SampledLens;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Images that are taken for one source's, to which others can be held.
 *
 * @param seen those of the images that show on the picture
 * @param noise see {@link RayBundle#of}
 */
record TrialSystem(List<Ray> rays, List<Candidate> seen, RayBundle.Prior prior, double noise, RayBundle bundle) {
    static TrialSystem of(List<Ray> rays, List<Candidate> seen, RayBundle.Prior prior, double noise) {
        return new TrialSystem(rays, seen, prior, noise, RayBundle.of(rays, prior, noise));
    }

    TrialSystem with(Candidate added) {
        return of(plus(rays, added.ray()), plus(seen, added), prior, noise);
    }

    double ratio() {
        return bundle.ratio();
    }

    List<Point> positions() {
        return rays.stream().map(Ray::position).toList();
    }

    /** How much likelier the last image is as one of this system's than by chance, given the system before it was added. */
    double oddsOver(TrialSystem before) {
        Candidate last = seen.get(seen.size() - 1);
        double place = bundle.densityBeyond(before.bundle) * last.ray().inverseMagnification(ratio());
        // With nothing to compare it with, its look is as likely as anything's.
        double look = before.seen.stream()
                .mapToDouble(known -> lookOf(last, known))
                .average()
                .orElse(last.commonness());
        return place
                * look
                * shapeOdds(seen.size())
                / shapeOdds(seen.size() - 1)
                / (last.crowding() * last.commonness());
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

    private double lookOf(Candidate image, Candidate known) {
        double departure = intrinsicLogFlux(image) - intrinsicLogFlux(known);
        return Resemblance.ofColor(image.source(), known.source()) * Resemblance.ofFlux(departure);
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
        return seen.stream().mapToDouble(this::intrinsicLogFlux).average().orElse(0)
                + Resemblance.FLUX_POWER * Math.log(Math.abs(magnification));
    }

    private double intrinsicLogFlux(Candidate image) {
        return image.source().logFlux()
                + Resemblance.FLUX_POWER * Math.log(image.ray().inverseMagnification(ratio()));
    }

    /** Whether a source is another part of this system's galaxy: near it in the source plane, and of no other color. */
    boolean claims(Candidate other, double reach) {
        Point source = other.ray().source(ratio());
        return rays.stream().anyMatch(ray -> ray.source(ratio()).distanceTo(source) < reach)
                && (seen.isEmpty()
                        || seen.stream().anyMatch(own -> Resemblance.mayShareColor(own.source(), other.source())));
    }

    private static <T> List<T> plus(List<T> list, T added) {
        List<T> longer = new ArrayList<>(list);
        longer.add(added);
        return longer;
    }
}
