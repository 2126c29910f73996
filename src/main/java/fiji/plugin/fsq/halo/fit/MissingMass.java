package fiji.plugin.fsq.halo.fit;

import fiji.plugin.fsq.base.Cholesky;
import fiji.plugin.fsq.base.Parallel;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.base.Vectors;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.model.Anchor;
import fiji.plugin.fsq.halo.model.Clump;
import fiji.plugin.fsq.halo.model.FieldSamples;
import fiji.plugin.fsq.halo.model.MassComponent;
import fiji.plugin.fsq.halo.model.Sites;
import fiji.plugin.fsq.halo.model.Thresholds;
import fiji.plugin.fsq.lens.TruncatedSphere;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** Looks over a grid for where one more small halo would explain most of the residuals, to first order. */
final class MissingMass {
    private static final int NODES = 16;
    private static final double MARGIN = 0.8;
    private static final double CORE = 0.12;
    private static final int PLACES = 4;
    private static final double LEAST_APART = 0.5;
    private static final double LEAST_B = 0.05;
    private static final double MOST_B = 0.4;

    /** A second halo would lie so far from the main one, and this many directions are tried. */
    private static final List<Double> NEAR = List.of(1.0, 1.5, 2.0);

    private static final int DIRECTIONS = 12;

    /** What the residuals say of a halo at one place: its likeliest b, and the inverse of that one's variance. */
    private record Trial(Point center, double b, double information) {
        double gain() {
            return Math.abs(b) * b * information;
        }

        /** Of a halo with this b, over that of none. */
        double cost(double other) {
            return information * other * (other - 2 * b);
        }
    }

    private MissingMass() {}

    static List<MassComponent> likeliest(Objective objective, Anchor anchor) {
        Cholesky parameterPrecision = Cholesky.of(objective.hessian());
        List<Trial> trials = new ArrayList<>(Parallel.map(
                nodes(objective.likelihood().sites()),
                "",
                Progress.NONE,
                node -> trial(objective, parameterPrecision, node, CORE)));
        trials.sort(Comparator.comparingDouble(trial -> -trial.gain()));
        List<MassComponent> places = new ArrayList<>();
        for (Trial trial : trials) {
            if (places.size() < PLACES
                    && places.stream().allMatch(place -> place.center().distanceTo(trial.center) > LEAST_APART)) {
                double b = Math.max(LEAST_B, Math.min(MOST_B, trial.b));
                places.add(MassComponent.round(anchor, trial.center, b, CORE));
            }
        }
        return places;
    }

    /** The share of the places near the main halo at which the images would not have shown a second one, half as strong. */
    static double hiddenShare(Objective objective, Clump main) {
        Cholesky parameterPrecision = Cholesky.of(objective.hessian());
        double b = Thresholds.UNPLACED_HALO_SHARE
                * main.components().stream().mapToDouble(MassComponent::b).sum();
        return NEAR.stream()
                .flatMap(distance -> Point.directions(DIRECTIONS).stream()
                        .map(ray -> main.peak().plus(ray.times(distance))))
                .map(place -> trial(
                        objective,
                        parameterPrecision,
                        place,
                        main.components().get(0).core()))
                .mapToDouble(trial -> trial.cost(b) < Thresholds.OPEN_RIVAL_COST ? 1 : 0)
                .average()
                .orElseThrow();
    }

    private static Trial trial(Objective objective, Cholesky parameterPrecision, Point node, double core) {
        FieldSamples field = FieldSamples.of(
                new TruncatedSphere(node, 1, core, 100 * core),
                objective.likelihood().sites());
        double[] white = objective
                .covariance()
                .whiten(objective.residuals().change(field).rows());
        double[] absorbed = parameterPrecision.whiten(objective.alongParameters(white));
        double information = Vectors.dot(white, white) - objective.precision() * Vectors.dot(absorbed, absorbed);
        double score = -Vectors.dot(white, objective.whiteRows());
        double b = score / (information + 1 / objective.precision());
        return new Trial(node, b, objective.precision() * information + 1);
    }

    private static List<Point> nodes(Sites images) {
        double[] across = spaced(images.x());
        double[] up = spaced(images.y());
        List<Point> nodes = new ArrayList<>();
        for (double x : across) {
            for (double y : up) {
                nodes.add(new Point(x, y));
            }
        }
        return nodes;
    }

    private static double[] spaced(double[] coordinates) {
        DoubleSummaryStatistics range = Arrays.stream(coordinates).summaryStatistics();
        double step = (range.getMax() - range.getMin() + 2 * MARGIN) / (NODES - 1);
        return IntStream.range(0, NODES)
                .mapToDouble(node -> range.getMin() - MARGIN + node * step)
                .toArray();
    }
}
