package fiji.plugin.fsq.source;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.photometry.Raster;
import java.util.stream.IntStream;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.Pair;

/**
 * A small galaxy as a PSF leaves it, or a piece of an arc: a Gaussian core that runs out into exponential wings. Lengths are in cells.
 * At an offset (x, y) from its center, the squared radius is (xx·x + xy·y)² + (yy·y)².
 */
record Blob(double height, Point center, double xx, double xy, double yy) {
    /** The radius at which the core turns into the wings. */
    private static final double CORE = 2;

    private static final int MOST_STEPS = 6;
    private static final double SETTLED_SHARE = 1e-3;

    static Blob round(double height, Point center, double sigma) {
        return new Blob(height, center, 1 / sigma, 0, 1 / sigma);
    }

    private static Blob of(RealVector parameters) {
        double[] values = parameters.toArray();
        return new Blob(values[0], new Point(values[1], values[2]), values[3], values[4], values[5]);
    }

    private RealVector parameters() {
        return new ArrayRealVector(new double[] {height, center.x(), center.y(), xx, xy, yy}, false);
    }

    private Blob within(double narrowest, double widest) {
        return new Blob(
                height,
                center,
                Math.max(1 / widest, Math.min(1 / narrowest, xx)),
                Math.max(-1 / narrowest, Math.min(1 / narrowest, xy)),
                Math.max(1 / widest, Math.min(1 / narrowest, yy)));
    }

    /** As a share of the height. */
    double shapeAt(Point cell) {
        return Math.exp(CORE * (CORE - softRadius(cell.minus(center))));
    }

    private double softRadius(Point offset) {
        return Math.sqrt(CORE * CORE + Math.pow(xx * offset.x() + xy * offset.y(), 2) + Math.pow(yy * offset.y(), 2));
    }

    /** The box of cells in which it shines with more than a given level. */
    int[] cellsAbove(double level, Raster like) {
        double soft = CORE + Math.log(Math.max(1, Math.abs(height) / level)) / CORE;
        double radius = Math.sqrt(soft * soft - CORE * CORE);
        return cellsAround(center, radius * Math.hypot(1, xy / yy) / xx, radius / yy, like);
    }

    static int[] cellsAround(Point middle, double across, double up, Raster like) {
        int left = (int) Math.max(0, Math.ceil(middle.x() - across));
        int right = (int) Math.min(like.width() - 1, middle.x() + across);
        return IntStream.rangeClosed((int) Math.max(0, Math.ceil(middle.y() - up)), (int)
                        Math.min(like.height() - 1, middle.y() + up))
                .flatMap(row -> IntStream.rangeClosed(row * like.width() + left, row * like.width() + right))
                .toArray();
    }

    /** By least squares in some cells, starting from this one, and with a σ between two limits. */
    Blob fittedTo(Raster light, Raster inverseSigma, int[] cells, double narrowest, double widest) {
        double[] target = IntStream.of(cells)
                .mapToDouble(cell -> light.at(cell) * inverseSigma.at(cell))
                .toArray();
        return of(new LevenbergMarquardtOptimizer()
                .withInitialStepBoundFactor(1)
                .withCostRelativeTolerance(SETTLED_SHARE)
                .optimize(new LeastSquaresBuilder()
                        .start(parameters())
                        .target(target)
                        .model(trial -> of(trial).valuesAndSlopes(inverseSigma, cells))
                        .parameterValidator(
                                trial -> of(trial).within(narrowest, widest).parameters())
                        .checker((step, before, after) -> step >= MOST_STEPS)
                        .maxIterations(Integer.MAX_VALUE)
                        .maxEvaluations(Integer.MAX_VALUE)
                        .build())
                .getPoint());
    }

    private Pair<RealVector, RealMatrix> valuesAndSlopes(Raster inverseSigma, int[] cells) {
        double[] values = new double[cells.length];
        double[][] slopes = new double[cells.length][];
        for (int index = 0; index < cells.length; index++) {
            Point cell = inverseSigma.middleOf(cells[index]);
            Point offset = cell.minus(center);
            double shape = shapeAt(cell) * inverseSigma.at(cells[index]);
            double fall = height * shape * CORE / softRadius(offset);
            double first = fall * (xx * offset.x() + xy * offset.y());
            double second = fall * yy * offset.y();
            values[index] = height * shape;
            slopes[index] = new double[] {
                shape,
                first * xx,
                first * xy + second * yy,
                -first * offset.x(),
                -first * offset.y(),
                -second * offset.y()
            };
        }
        return Pair.create(new ArrayRealVector(values, false), new Array2DRowRealMatrix(slopes, false));
    }
}
