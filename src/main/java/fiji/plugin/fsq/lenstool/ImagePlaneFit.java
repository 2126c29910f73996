package fiji.plugin.fsq.lenstool;

import fiji.plugin.fsq.base.Lazy;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.base.Vectors;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.fit.Descent;
import fiji.plugin.fsq.halo.fit.LeastSquares;
import fiji.plugin.fsq.halo.model.Priors;
import fiji.plugin.fsq.io.lenstool.ExportedSystem;
import fiji.plugin.fsq.io.lenstool.ParametricModel;
import fiji.plugin.fsq.io.lenstool.Piemd;
import fiji.plugin.fsq.lens.Lens;
import fiji.plugin.fsq.lens.LensField;
import fiji.plugin.fsq.lens.LensSum;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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
    private static final double LEAST_GAIN = 0.1;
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
            progress.update("Fitting Lenstool's model", (double) round / LEAST_EIGENVALUES.size());
            best = Descent.from(fit.new Trial(best, LEAST_EIGENVALUES.get(round)))
                    .continued(STEPS_IN_A_ROUND, LEAST_GAIN)
                    .reached()
                    .point;
        }
        return steps.at(best);
    }

    /** The cost of one set of steps. */
    private final class Trial implements LeastSquares<Trial> {
        private final double[] point;
        private final double leastEigenvalue;
        private final double[] residuals;
        private final Lazy<double[][]> slopes = new Lazy<>(this::findSlopes);

        Trial(double[] point, double leastEigenvalue) {
            this.point = point;
            this.leastEigenvalue = leastEigenvalue;
            fields.clear();
            residuals = residuals(point, leastEigenvalue);
        }

        @Override
        public double cost() {
            return Vectors.dot(residuals, residuals);
        }

        @Override
        public double[] downhill() {
            return Stream.of(slopes.get())
                    .mapToDouble(slope -> -Vectors.dot(slope, residuals))
                    .toArray();
        }

        @Override
        public double[][] hessian() {
            return Stream.of(slopes.get())
                    .map(slope -> Vectors.dots(slopes.get(), slope, 0))
                    .toArray(double[][]::new);
        }

        @Override
        public Trial movedBy(double[] step) {
            double[] moved = point.clone();
            Vectors.blend(moved, 1, step, 1);
            return new Trial(moved, leastEigenvalue);
        }

        private double[][] findSlopes() {
            double[][] found = new double[point.length][];
            for (int parameter = 0; parameter < point.length; parameter++) {
                double[] nudged = point.clone();
                nudged[parameter] += NUDGE;
                found[parameter] = residuals(nudged, leastEigenvalue);
                Vectors.blend(found[parameter], 1 / NUDGE, residuals, -1 / NUDGE);
            }
            return found;
        }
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
            LensField[] part = fieldsOf(group);
            Arrays.setAll(total, i -> total[i].plus(part[i]));
        }
        for (ParametricModel.Freed galaxy : model.freed()) {
            LensField[] part = fieldsOf(List.of(galaxy.mass()));
            int first = 0;
            for (int s = 0; s < steps.systems().size(); s++) {
                double weight = model.weightOf(galaxy, s);
                int end = first + steps.systems().get(s).images().size();
                IntStream.range(first, end).forEach(i -> total[i] = total[i].plus(part[i].times(weight)));
                first = end;
            }
        }
        return total;
    }

    private LensField[] fieldsOf(List<Piemd> group) {
        return fields.computeIfAbsent(group, masses -> {
            Lens lens = new LensSum(masses.stream().map(Piemd::lens).toList());
            return images.stream().map(lens::at).toArray(LensField[]::new);
        });
    }
}
