package fiji.plugin.fsq.lens;

import fiji.plugin.fsq.geometry.Grid;
import fiji.plugin.fsq.geometry.GridValues;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.geometry.Square;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Ripples of one width: each has the potential (ρ·w)·exp(−ρ²/2·width²), at an offset ρ from its center. Together they
 * move mass about, and add none.
 */
public final class GaussianRipples implements Lens {
    /** In widths. Beyond it a ripple is below 1e-5 of its height. */
    private static final double REACH = 5.5;

    private final double width;
    private final Point[] centers;
    private final Point[] weights;

    /** With the deflection w at each center. */
    public GaussianRipples(double width, List<Point> centers, List<Point> weights) {
        this.width = width;
        this.centers = centers.toArray(Point[]::new);
        this.weights = weights.toArray(Point[]::new);
    }

    @Override
    public double potential(Point at) {
        double sum = 0;
        for (int i = 0; i < centers.length; i++) {
            Point offset = at.minus(centers[i]);
            if (offset.dot(offset) < REACH * REACH * width * width) {
                sum += offset.dot(weights[i]) * falloff(offset.dot(offset));
            }
        }
        return sum;
    }

    @Override
    public void addTo(Derivatives sum, double x, double y) {
        for (int i = 0; i < centers.length; i++) {
            double dx = x - centers[i].x();
            double dy = y - centers[i].y();
            if (dx * dx + dy * dy < REACH * REACH * width * width) {
                add(sum, weights[i], dx, dy, falloff(dx * dx + dy * dy));
            }
        }
    }

    @Override
    public double thirdDerivativeBound(double x, double y, double radius) {
        return 3 * Stream.of(weights).mapToDouble(Point::length).sum() / (width * width);
    }

    /** On a grid that is fine enough for them. A Gaussian is a product of one along x and one along y, which spares most of the work. */
    public SampledLens sampledOver(Square square) {
        Grid grid = gridOver(square);
        double step = grid.step();
        double left = grid.node(0, 0).x();
        List<double[]> alongX = Stream.of(centers)
                .map(center -> IntStream.range(0, grid.size())
                        .mapToDouble(column -> falloff(Math.pow(left + column * step - center.x(), 2)))
                        .toArray())
                .toList();
        return SampledLens.of(grid, row -> {
            Derivatives[] sums =
                    Stream.generate(Derivatives::new).limit(grid.size()).toArray(Derivatives[]::new);
            for (int i = 0; i < centers.length; i++) {
                Point center = centers[i];
                double dy = grid.node(0, row).y() - center.y();
                double alongY = falloff(dy * dy);
                int last = Math.abs(dy) > REACH * width
                        ? -1
                        : (int) Math.min(grid.size() - 1, (center.x() + REACH * width - left) / step);
                for (int column = (int) Math.max(0, (center.x() - REACH * width - left) / step);
                        column <= last;
                        column++) {
                    add(
                            sums[column],
                            weights[i],
                            left + column * step - center.x(),
                            dy,
                            alongY * alongX.get(i)[column]);
                }
            }
            return Stream.of(sums).map(Derivatives::toField).toArray(LensField[]::new);
        });
    }

    /** Exact at every node, since its users take second derivatives. A ripple's falloff is that along x times that along y. */
    public GridValues potentialOn(Grid grid) {
        int size = grid.size();
        double[][] sums = new double[size][size];
        double[] across = new double[size];
        double[] weighted = new double[size];
        for (int i = 0; i < centers.length; i++) {
            Point first = grid.node(0, 0).minus(centers[i]);
            for (int column = 0; column < size; column++) {
                double dx = first.x() + column * grid.step();
                across[column] = Math.abs(dx) < REACH * width ? falloff(dx * dx) : 0;
                weighted[column] = across[column] * dx * weights[i].x();
            }
            for (int row = 0; row < size; row++) {
                double dy = first.y() + row * grid.step();
                if (Math.abs(dy) < REACH * width) {
                    double along = falloff(dy * dy);
                    double alongWeighted = along * dy * weights[i].y();
                    double[] sum = sums[row];
                    for (int column = 0; column < size; column++) {
                        sum[column] += along * weighted[column] + alongWeighted * across[column];
                    }
                }
            }
        }
        return GridValues.of(grid, node -> sums[node / size][node % size]);
    }

    private Grid gridOver(Square square) {
        double step = Math.max(width / 2.5, square.radius() / 400);
        return Grid.over(new Square(square.middle(), square.radius() + 3 * step), step);
    }

    private double falloff(double squared) {
        return Math.exp(-squared / (2 * width * width));
    }

    private void add(Derivatives sum, Point weight, double dx, double dy, double falloff) {
        double inverse = 1 / (width * width);
        double along = (dx * weight.x() + dy * weight.y()) * inverse;
        sum.add(
                falloff * (weight.x() - dx * along),
                falloff * (weight.y() - dy * along),
                falloff * (along * (dx * dx * inverse - 1) - 2 * weight.x() * dx * inverse),
                falloff * inverse * (along * dx * dy - weight.x() * dy - weight.y() * dx),
                falloff * (along * (dy * dy * inverse - 1) - 2 * weight.y() * dy * inverse));
    }
}
