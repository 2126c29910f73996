package fiji.plugin.fsq.picture;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.photometry.Robust;
import ij.process.ImageProcessor;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A square of an image around a pixel, binned, with the sloping sky of its border taken off. */
final class SkySubtractedPatch {
    private static final double ALL_WEIGHTS = 16;
    private static final int NOISE_RINGS = 6;

    private final Point middle;
    private final int bin;
    private final int radius;
    private final double[][] cells;
    private final Point slope;
    private final double sky;

    @FunctionalInterface
    private interface CellValue {
        double at(int x, int y);
    }

    /** Cells run from −radius to radius along both axes. */
    SkySubtractedPatch(ImageProcessor image, Point near, int bin, int radius) {
        int left = (int) Math.round(near.x() - (bin - 1) / 2.0);
        int bottom = (int) Math.round(near.y() - (bin - 1) / 2.0);
        middle = new Point(left + (bin - 1) / 2.0, bottom + (bin - 1) / 2.0);
        this.bin = bin;
        this.radius = radius;
        cells = new double[2 * radius + 1][2 * radius + 1];
        for (int y = -radius; y <= radius; y++) {
            for (int x = -radius; x <= radius; x++) {
                cells[y + radius][x + radius] = mean(image, left + x * bin, bottom + y * bin, bin);
            }
        }
        slope = new Point(slopeOf(this::raw), slopeOf((x, y) -> raw(y, x)));
        double[] border = ring(radius, (x, y) -> raw(x, y) - slope.dot(new Point(x, y)))
                .filter(Double::isFinite)
                .toArray();
        sky = Robust.median(
                border.length > 0 ? DoubleStream.of(border) : Stream.of(cells).flatMapToDouble(DoubleStream::of));
        span(radius).forEach(y -> span(radius).forEach(x -> cells[y + radius][x + radius] -= skyAt(new Point(x, y))));
    }

    int radius() {
        return radius;
    }

    Point toPixel(Point cell) {
        return middle.plus(cell.times(bin));
    }

    /** A blank cell takes the mean of its neighbors, or the sky's 0. */
    double at(int x, int y) {
        double value = raw(x, y);
        return Double.isNaN(value) ? weightedMean(x, y, 1) : value;
    }

    /** The mean of 3 × 3 cells, weighted toward the middle one. Blank ones count as sky, or edges would be noisier. */
    double smoothed(int x, int y) {
        return weightedMean(x, y, ALL_WEIGHTS);
    }

    private double weightedMean(int x, int y, double leastWeights) {
        double sum = 0;
        double weights = 0;
        for (int dy = -1; dy <= 1; dy++) {
            for (int dx = -1; dx <= 1; dx++) {
                double value = raw(x + dx, y + dy);
                if (!Double.isNaN(value)) {
                    double weight = (2 - Math.abs(dx)) * (2 - Math.abs(dy));
                    sum += weight * value;
                    weights += weight;
                }
            }
        }
        return sum / Math.max(weights, leastWeights);
    }

    /** False once it has outgrown the image, or its data. */
    boolean seesSky() {
        return ring(radius, this::raw).filter(Double::isFinite).count() > 2L * radius;
    }

    /** The scatter of smoothed values near the border. */
    double noise() {
        return Robust.scatter(IntStream.range(radius - NOISE_RINGS, radius)
                .boxed()
                .flatMapToDouble(distance -> ring(distance, this::deviation)));
    }

    private double deviation(int x, int y) {
        return Double.isNaN(raw(x, y)) ? Double.NaN : Math.abs(smoothed(x, y));
    }

    private double raw(int x, int y) {
        return Math.max(Math.abs(x), Math.abs(y)) > radius ? Double.NaN : cells[y + radius][x + radius];
    }

    /** Along the first coordinate, between the outermost opposite cells that are not blank. */
    private double slopeOf(CellValue value) {
        return Robust.median(span(radius)
                .mapToDouble(across -> IntStream.iterate(radius, out -> out > radius / 3, out -> out - 1)
                        .mapToDouble(out -> (value.at(out, across) - value.at(-out, across)) / (2 * out))
                        .filter(Double::isFinite)
                        .findFirst()
                        .orElse(Double.NaN)));
    }

    private double skyAt(Point cell) {
        return sky + slope.dot(cell);
    }

    private static DoubleStream ring(int distance, CellValue value) {
        return span(distance)
                .boxed()
                .flatMapToDouble(along -> DoubleStream.of(
                        value.at(along, distance),
                        value.at(along, -distance),
                        value.at(distance, along),
                        value.at(-distance, along)));
    }

    private static IntStream span(int distance) {
        return IntStream.rangeClosed(-distance, distance);
    }

    private static double mean(ImageProcessor image, int left, int bottom, int bin) {
        ScreenFrame screen = ScreenFrame.of(image);
        double sum = 0;
        int count = 0;
        for (int y = Math.max(1, bottom); y < bottom + bin && y <= screen.height(); y++) {
            for (int x = Math.max(1, left); x < left + bin && x <= screen.width(); x++) {
                double value = image.getPixelValue(x - 1, screen.rowOf(y));
                if (Double.isFinite(value)) {
                    sum += value;
                    count++;
                }
            }
        }
        return count > 0 ? sum / count : Double.NaN;
    }
}
