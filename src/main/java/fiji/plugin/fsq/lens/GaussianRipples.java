package fiji.plugin.fsq.lens;

import fiji.plugin.fsq.base.Parallel;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.geometry.CubicInterpolation;
import fiji.plugin.fsq.geometry.Grid;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.geometry.Square;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Ripples of one width: each has the potential (ρ·w + h)·exp(−ρ²/2·width²), at an offset ρ from its center. Together they
 * move mass about, and add none.
 */
public final class GaussianRipples implements Lens {
    /** In widths. Beyond it a ripple is below 1e-5 of its height. */
    private static final double REACH = 5.5;

    private final double width;
    private final Point[] centers;
    private final Point[] weights;
    private final double[] heights;

    /** The columns of a grid that a ripple reaches. Its falloff is that along x times that along y, which spares most of the work. */
    private record Strip(int first, int end, double[] offsets, double[] falloffs) {}

    /** With the deflection w and the potential h at each center. */
    public GaussianRipples(double width, List<Point> centers, List<Point> weights, double[] heights) {
        this.heights = heights.clone();
        this.width = width;
        this.centers = centers.toArray(Point[]::new);
        this.weights = weights.toArray(Point[]::new);
    }

    @Override
    public double potential(Point at) {
        double sum = 0;
        for (int i = 0; i < centers.length; i++) {
            double dx = at.x() - centers[i].x();
            double dy = at.y() - centers[i].y();
            if (dx * dx + dy * dy < REACH * REACH * width * width) {
                sum += (dx * weights[i].x() + dy * weights[i].y() + heights[i]) * falloff(dx * dx + dy * dy);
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
                add(sum, i, dx, dy, falloff(dx * dx + dy * dy));
            }
        }
    }

    /** A smoothed ripple is a wider and lower one. Offsets count in its width here. */
    @Override
    public void addSmoothedTo(Derivatives sum, double x, double y, double sigma) {
        double wider = Math.sqrt(width * width + sigma * sigma);
        double lower = width * width / (wider * wider);
        for (int i = 0; i < centers.length; i++) {
            double dx = (x - centers[i].x()) / wider;
            double dy = (y - centers[i].y()) / wider;
            double squared = dx * dx + dy * dy;
            double tiltX = lower * wider * weights[i].x();
            double tiltY = lower * wider * weights[i].y();
            double tilt = dx * tiltX + dy * tiltY;
            double radial = (4 - squared) * heights[i] + (6 - squared) * tilt;
            double outward = radial + 2 * (heights[i] + tilt);
            double slope = lower * Math.exp(-squared / 2) / (2 * wider * wider * wider);
            double bend = slope / wider;
            sum.add(
                    slope * (radial * dx - (4 - squared) * tiltX),
                    slope * (radial * dy - (4 - squared) * tiltY),
                    bend * (radial - outward * dx * dx + (6 - squared) * 2 * dx * tiltX),
                    bend * ((6 - squared) * (dx * tiltY + dy * tiltX) - outward * dx * dy),
                    bend * (radial - outward * dy * dy + (6 - squared) * 2 * dy * tiltY));
        }
    }

    @Override
    public double thirdDerivativeBound(double x, double y, double radius) {
        return 3
                * IntStream.range(0, centers.length)
                        .mapToDouble(i -> weights[i].length() + Math.abs(heights[i]) / width)
                        .sum()
                / (width * width);
    }

    /** To the fields at a grid's nodes, by way of a coarser grid that is fine enough for ripples of this width. */
    void addFieldsTo(float[] fields, Grid grid) {
        double radius = grid.step() * (grid.size() - 1) / 2;
        double step = Math.max(width / 2.5, radius / 400);
        Grid coarse = Grid.over(new Square(grid.middle(), radius + 3 * step), step);
        List<Strip> strips = strips(coarse);
        float[] own = new float[SampledLens.FIELDS * coarse.size() * coarse.size()];
        Parallel.forEach(coarse.size(), "", Progress.NONE, row -> {
            Derivatives[] sums = new Derivatives[coarse.size()];
            Arrays.setAll(sums, column -> new Derivatives());
            for (int i = 0; i < centers.length; i++) {
                addFields(sums, i, strips.get(i), coarse.node(0, row).y() - centers[i].y());
            }
            for (int column = 0; column < sums.length; column++) {
                sums[column].addFieldTo(own, row * sums.length + column);
            }
        });
        CubicInterpolation.add(coarse, own, grid, fields);
    }

    /** To a grid's rows. It is exact at every node, since its users take second derivatives. */
    public void addPotentialTo(double[][] rows, Grid grid) {
        List<Strip> strips = strips(grid);
        Parallel.forEach(grid.size(), "", Progress.NONE, row -> {
            for (int i = 0; i < centers.length; i++) {
                addPotential(rows[row], i, strips.get(i), grid.node(0, row).y() - centers[i].y());
            }
        });
    }

    private void addFields(Derivatives[] row, int ripple, Strip strip, double dy) {
        if (Math.abs(dy) < REACH * width) {
            double alongY = falloff(dy * dy);
            for (int column = strip.first; column < strip.end; column++) {
                add(row[column], ripple, strip.offsets[column], dy, alongY * strip.falloffs[column]);
            }
        }
    }

    private void addPotential(double[] row, int ripple, Strip strip, double dy) {
        if (Math.abs(dy) < REACH * width) {
            double alongY = falloff(dy * dy);
            double slope = alongY * weights[ripple].x();
            double level = alongY * (weights[ripple].y() * dy + heights[ripple]);
            for (int column = strip.first; column < strip.end; column++) {
                row[column] += strip.falloffs[column] * (slope * strip.offsets[column] + level);
            }
        }
    }

    private List<Strip> strips(Grid grid) {
        return Stream.of(centers)
                .map(center -> strip(grid.node(0, 0).x() - center.x(), grid))
                .toList();
    }

    private Strip strip(double firstOffset, Grid grid) {
        Strip strip = new Strip(
                (int) Math.max(0, Math.ceil((-REACH * width - firstOffset) / grid.step())),
                (int) Math.min(grid.size(), Math.ceil((REACH * width - firstOffset) / grid.step())),
                new double[grid.size()],
                new double[grid.size()]);
        for (int column = strip.first; column < strip.end; column++) {
            strip.offsets[column] = firstOffset + column * grid.step();
            strip.falloffs[column] = falloff(strip.offsets[column] * strip.offsets[column]);
        }
        return strip;
    }

    private double falloff(double squared) {
        return Math.exp(-squared / (2 * width * width));
    }

    private void add(Derivatives sum, int ripple, double dx, double dy, double falloff) {
        Point weight = weights[ripple];
        double inverse = 1 / (width * width);
        double along = (dx * weight.x() + dy * weight.y() + heights[ripple]) * inverse;
        sum.add(
                falloff * (weight.x() - dx * along),
                falloff * (weight.y() - dy * along),
                falloff * (along * (dx * dx * inverse - 1) - 2 * weight.x() * dx * inverse),
                falloff * inverse * (along * dx * dy - weight.x() * dy - weight.y() * dx),
                falloff * (along * (dy * dy * inverse - 1) - 2 * weight.y() * dy * inverse));
    }
}
