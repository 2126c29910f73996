package fiji.plugin.fsq.lenstool;

import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.model.Priors;
import fiji.plugin.fsq.io.lenstool.Piemd;
import fiji.plugin.fsq.lens.Lens;
import fiji.plugin.fsq.lens.LensField;
import fiji.plugin.fsq.lens.LensSum;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.Pair;

/**
 * Fits a model to the images' positions. As in Lenstool, a source is the mean of its images' sources. An image's miss
 * is its own source's offset from that, taken back through the lens's Jacobian.
 */
final class ImagePlaneFit {
    /** The Jacobian's eigenvalues are kept above these, round by round, since a miss diverges on a critical curve. */
    private static final List<Double> LEAST_EIGENVALUES = List.of(0.3, 0.1, 0.03);

    /** Of an image's position, in Einstein radii. */
    private static final double SCATTER = 0.012;

    private static final int STEPS_IN_A_ROUND = 25;
    private static final double SETTLED = 1e-3;
    private static final double NUDGE = 1e-5;

    private final ModelSteps steps;
    private final List<Point> images;

    /** A nudge of one parameter changes one mass, and the others are found here. */
    private final Map<List<Piemd>, LensField[]> fields = new HashMap<>();

    private ImagePlaneFit(ModelSteps steps) {
        this.steps = steps;
        images = ExportedSystem.imagesOf(steps.systems());
    }

    static ParametricModel of(ModelSteps steps, Progress progress) {
        ImagePlaneFit fit = new ImagePlaneFit(steps);
        double[] best = new double[steps.count()];
        for (int round = 0; round < LEAST_EIGENVALUES.size(); round++) {
            double least = LEAST_EIGENVALUES.get(round);
            double done = (double) round / LEAST_EIGENVALUES.size();
            best = new LevenbergMarquardtOptimizer()
                    .withCostRelativeTolerance(SETTLED)
                    .optimize(new LeastSquaresBuilder()
                            .start(best)
                            .model(point -> {
                                progress.update("Fitting Lenstool's model", done);
                                return fit.linearized(point.toArray(), least);
                            })
                            .target(new double[2 * fit.images.size() + best.length])
                            .checker((step, before, now) -> step >= STEPS_IN_A_ROUND)
                            .maxIterations(Integer.MAX_VALUE)
                            .maxEvaluations(Integer.MAX_VALUE)
                            .build())
                    .getPoint()
                    .toArray();
        }
        return steps.at(best);
    }

    private Pair<RealVector, RealMatrix> linearized(double[] point, double leastEigenvalue) {
        fields.clear();
        double[] residuals = residuals(point, leastEigenvalue);
        double[][] slopes = new double[residuals.length][point.length];
        for (int parameter = 0; parameter < point.length; parameter++) {
            double[] nudged = point.clone();
            nudged[parameter] += NUDGE;
            double[] moved = residuals(nudged, leastEigenvalue);
            for (int row = 0; row < residuals.length; row++) {
                slopes[row][parameter] = (moved[row] - residuals[row]) / NUDGE;
            }
        }
        return new Pair<>(new ArrayRealVector(residuals, false), new Array2DRowRealMatrix(slopes, false));
    }

    /** The steps themselves, for the priors, and then two numbers for each image. */
    private double[] residuals(double[] point, double leastEigenvalue) {
        ParametricModel model = steps.at(point);
        LensField[] total = fieldsOf(model);
        double[] residuals = Arrays.copyOf(point, point.length + 2 * images.size());
        int first = 0;
        for (int s = 0; s < steps.systems().size(); s++) {
            double ratio = model.distanceRatioOf(s);
            int end = first + steps.systems().get(s).images().size();
            List<Point> sources = IntStream.range(first, end)
                    .mapToObj(i -> total[i].times(ratio).sourceOf(images.get(i)))
                    .toList();
            Point mean = Point.mean(sources);
            for (int i = first; i < end; i++) {
                Point miss = miss(total[i].times(ratio), mean.minus(sources.get(i - first)), leastEigenvalue);
                Point residual = withTails(miss.times(1 / (SCATTER * steps.unit())));
                residuals[point.length + 2 * i] = residual.x();
                residuals[point.length + 2 * i + 1] = residual.y();
            }
            first = end;
        }
        return residuals;
    }

    /** The offset is stretched along the Jacobian's two axes. Its sign along them does not matter. */
    private static Point miss(LensField field, Point offset, double leastEigenvalue) {
        double shear = field.shear();
        double radial = 1 / Math.hypot(1 - field.convergence() + shear, leastEigenvalue);
        double tangential = 1 / Math.hypot(1 - field.convergence() - shear, leastEigenvalue);
        Point mirrored = new Point(
                field.shear1() * offset.x() + field.shear2() * offset.y(),
                field.shear2() * offset.x() - field.shear1() * offset.y());
        return offset.times((tangential + radial) / 2)
                .plus(mirrored.times(shear > 0 ? (tangential - radial) / (2 * shear) : 0));
    }

    /** Shrunk so that its square is the cost under Student's t, and one wrong image does not bend the model. */
    private static Point withTails(Point residual) {
        double squared = residual.dot(residual);
        double cost = (Priors.TAIL_DEGREES + 2) * Math.log1p(squared / Priors.TAIL_DEGREES);
        return squared > 0 ? residual.times(Math.sqrt(cost / squared)) : residual;
    }

    private LensField[] fieldsOf(ParametricModel model) {
        LensField[] total = images.stream().map(model.shearLens()::at).toArray(LensField[]::new);
        for (List<Piemd> group : model.masses()) {
            LensField[] part = fields.computeIfAbsent(group, masses -> {
                Lens lens = new LensSum(masses.stream().map(Piemd::lens).toList());
                return images.stream().map(lens::at).toArray(LensField[]::new);
            });
            Arrays.setAll(total, i -> total[i].plus(part[i]));
        }
        return total;
    }
}
