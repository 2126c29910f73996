package fiji.plugin.fsq.halo;

import fiji.plugin.fsq.base.Parallel;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.geometry.Point;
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
    private static final double LEAST_STRENGTH = 0.05;
    private static final double MOST_STRENGTH = 0.4;

    private record Trial(Point center, double strength, double gain) {}

    private MissingMass() {}

    static List<MassComponent> likeliest(WeightedModel fit) {
        Cholesky curvature = new Cholesky(fit.curvature());
        List<Trial> trials = new ArrayList<>(
                Parallel.map(nodes(fit.images()), "", Progress.NONE, node -> trial(fit, curvature, node)));
        trials.sort(Comparator.comparingDouble(trial -> -trial.gain));
        List<MassComponent> places = new ArrayList<>();
        for (Trial trial : trials) {
            if (places.size() < PLACES
                    && places.stream().allMatch(place -> place.center().distanceTo(trial.center) > LEAST_APART)) {
                double strength = Math.max(LEAST_STRENGTH, Math.min(MOST_STRENGTH, trial.strength));
                places.add(MassComponent.round(trial.center, strength, CORE));
            }
        }
        return places;
    }

    private static Trial trial(WeightedModel fit, Cholesky curvature, Point node) {
        FieldSamples field = FieldSamples.of(
                new TruncatedSphere(node, 1, CORE, 100 * CORE),
                fit.images().x(),
                fit.images().y());
        double[] white = fit.covariance().whiten(fit.residuals().change(field).rows());
        double[] taken = curvature.whiten(fit.alongParameters(white));
        double information = Cholesky.dot(white, white) - fit.precision() * Cholesky.dot(taken, taken);
        double pull = -Cholesky.dot(white, fit.whiteRows());
        double strength = pull / (information + 1 / fit.precision());
        return new Trial(node, strength, Math.abs(pull) * strength);
    }

    private static List<Point> nodes(ImageConstraints images) {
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
