package fiji.plugin.fsq.photometry;

import fiji.plugin.fsq.base.Parallel;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.geometry.Covariance;
import fiji.plugin.fsq.geometry.Ellipse;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.lens.EllipticalShape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.imglib2.Interval;
import net.imglib2.RandomAccess;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;

/**
 * A grid of values to filter and to search for peaks. A cell's middle has whole coordinates, from (0, 0).
 *
 * @param values row by row; the array is shared, not copied
 */
public record Raster(int width, int height, float[] values) {
    private static final double KERNEL_SIGMAS = 3;
    private static final int SAMPLES = 20_011;

    /** A local maximum, placed between the cells by a parabola. */
    public record Peak(Point cell, double height) {}

    public static Raster blank(int width, int height) {
        return new Raster(width, height, new float[width * height]);
    }

    /** The means of an image's pixels in squares of this side, without those that are not finite. */
    static Raster binned(
            RandomAccessibleInterval<? extends RealType<?>> image, Interval part, int bin, Progress progress) {
        int width = (int) part.dimension(0) / bin;
        int height = (int) part.dimension(1) / bin;
        float[] means = new float[width * height];
        Parallel.forEach(height, "Reading the picture", progress, row -> {
            RandomAccess<? extends RealType<?>> pixel = image.randomAccess();
            int[] counts = new int[width];
            for (int line = 0; line < bin; line++) {
                pixel.setPosition(new long[] {part.min(0), part.min(1) + (long) row * bin + line});
                for (int x = 0; x < width; x++) {
                    for (int step = 0; step < bin; step++, pixel.fwd(0)) {
                        float value = pixel.get().getRealFloat();
                        if (Float.isFinite(value)) {
                            means[row * width + x] += value;
                            counts[x]++;
                        }
                    }
                }
            }
            for (int x = 0; x < width; x++) {
                means[row * width + x] /= counts[x];
            }
        });
        return new Raster(width, height, means);
    }

    public static Raster mean(List<Raster> bands) {
        Raster mean = bands.get(0).times(0);
        bands.forEach(band -> addScaled(mean.values, band.values, 1f / bands.size()));
        return mean;
    }

    /** Cells are numbered row by row. */
    public float at(int cell) {
        return values[cell];
    }

    public int size() {
        return values.length;
    }

    public boolean contains(Point cell) {
        return cell.x() >= 0 && cell.y() >= 0 && cell.x() <= width - 1 && cell.y() <= height - 1;
    }

    /** The middle of a cell. */
    public Point middleOf(int cell) {
        return new Point(cell % width, Math.floorDiv(cell, width));
    }

    /** Beyond an edge it is as on the edge. */
    float at(int x, int y) {
        return values[Math.max(0, Math.min(height - 1, y)) * width + Math.max(0, Math.min(width - 1, x))];
    }

    /** By linear interpolation. */
    public double between(Point cell) {
        int left = (int) Math.floor(cell.x());
        int below = (int) Math.floor(cell.y());
        double right = cell.x() - left;
        double up = cell.y() - below;
        return (1 - up) * ((1 - right) * at(left, below) + right * at(left + 1, below))
                + up * ((1 - right) * at(left, below + 1) + right * at(left + 1, below + 1));
    }

    void add(int x, int y, double amount) {
        values[y * width + x] += (float) amount;
    }

    /** A raster of this size, with the given value in each cell. */
    public Raster filled(IntToDoubleFunction ofCell) {
        float[] filled = new float[values.length];
        for (int cell = 0; cell < filled.length; cell++) {
            filled[cell] = (float) ofCell.applyAsDouble(cell);
        }
        return new Raster(width, height, filled);
    }

    public Raster times(double factor) {
        Raster product = blank(width, height);
        addScaled(product.values, values, (float) factor);
        return product;
    }

    /** The difference of two Gaussians, which leaves sources of a size between them. The widths are in cells. */
    public Raster bandPassed(double narrow, double wide) {
        return blurred(narrow).minus(blurred(wide));
    }

    public Raster minus(Raster other) {
        Raster difference = other.times(-1);
        addScaled(difference.values, values, 1);
        return difference;
    }

    /** By a Gaussian of this σ in cells. */
    public Raster blurred(double sigma) {
        int reach = (int) Math.ceil(KERNEL_SIGMAS * sigma);
        double[] kernel = IntStream.rangeClosed(-reach, reach)
                .mapToDouble(step -> Math.exp(-step * step / (2 * sigma * sigma)))
                .toArray();
        double total = Arrays.stream(kernel).sum();
        float[] blurred = new float[values.length];
        Parallel.forEach(height, "", Progress.NONE, y -> {
            float[] shifted = new float[width];
            float[] column = new float[width];
            for (int tap = 0; tap < kernel.length; tap++) {
                System.arraycopy(values, Math.max(0, Math.min(height - 1, y + tap - reach)) * width, shifted, 0, width);
                addScaled(column, shifted, (float) (kernel[tap] / total));
            }
            float[] padded = new float[width + 2 * reach];
            Arrays.fill(padded, 0, reach, column[0]);
            System.arraycopy(column, 0, padded, reach, width);
            Arrays.fill(padded, reach + width, padded.length, column[width - 1]);
            float[] row = new float[width];
            for (int tap = 0; tap < kernel.length; tap++) {
                System.arraycopy(padded, tap, shifted, 0, width);
                addScaled(row, shifted, (float) (kernel[tap] / total));
            }
            System.arraycopy(row, 0, blurred, y * width, width);
        });
        return new Raster(width, height, blurred);
    }

    /** Both arrays take the same index, so that the compiler can use vector instructions. */
    private static void addScaled(float[] sum, float[] part, float weight) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += weight * part[i];
        }
    }

    /** Of a band-passed raster: with the sources positive, also where they are dark on a bright sky. */
    public Raster withSourcesPositive() {
        double skew = 0;
        for (double value : values) {
            skew += value * value * value;
        }
        return skew < 0 ? times(-1) : this;
    }

    /** The values of evenly spread cells, of those that pass a test. */
    public DoubleStream sample(IntPredicate counts) {
        return IntStream.iterate(0, cell -> cell < values.length, cell -> cell + 1 + values.length / SAMPLES)
                .filter(counts)
                .mapToDouble(cell -> values[cell]);
    }

    /** Those above a height and at least a margin of one cell or more from the edges, the highest first. */
    public List<Peak> peaks(double least, int margin) {
        List<Peak> peaks = new ArrayList<>();
        for (int y = margin; y < height - margin; y++) {
            for (int x = margin; x < width - margin; x++) {
                int cell = y * width + x;
                if (values[cell] > least && isSummit(cell)) {
                    peaks.add(new Peak(new Point(x + summit(cell, 1), y + summit(cell, width)), values[cell]));
                }
            }
        }
        peaks.sort(Comparator.comparingDouble(peak -> -peak.height));
        return peaks;
    }

    /** Whether every way from a peak to a higher one falls below a share of its height. */
    boolean standsApart(Peak peak, double share) {
        return hill(cellAt(peak.cell), share * peak.height, peak.height).stream()
                .allMatch(cell -> values[cell] <= peak.height);
    }

    /** For each cell above a floor, a number that it shares with those that are joined to it; 0 for the others. */
    int[] islands(double floor) {
        int[] islands = new int[values.length];
        for (int first = 0; first < values.length; first++) {
            if (values[first] > floor && islands[first] == 0) {
                for (int cell : hill(first, floor, Double.POSITIVE_INFINITY)) {
                    islands[cell] = first + 1;
                }
            }
        }
        return islands;
    }

    /** The cells above a floor that are joined to the first. The search ends at the first that lies above a ceiling. */
    List<Integer> hill(int first, double floor, double ceiling) {
        List<Integer> hill = new ArrayList<>(List.of(first));
        Set<Integer> seen = new HashSet<>(hill);
        for (int next = 0; next < hill.size(); next++) {
            for (int near = 0; near < 9; near++) {
                int cell = hill.get(next) + (near / 3 - 1) * width + near % 3 - 1;
                if (cell >= 0 && cell < values.length && values[cell] > floor && seen.add(cell)) {
                    hill.add(cell);
                    if (values[cell] > ceiling) {
                        return hill;
                    }
                }
            }
        }
        return hill;
    }

    List<Point> cellsWithin(EllipticalShape shape, double radius) {
        double reach = radius / Math.sqrt(shape.axisRatio());
        Point center = shape.center();
        List<Point> cells = new ArrayList<>();
        for (int y = (int) Math.max(0, center.y() - reach); y <= center.y() + reach && y < height; y++) {
            for (int x = (int) Math.max(0, center.x() - reach); x <= center.x() + reach && x < width; x++) {
                if (shape.radius(x, y) <= radius) {
                    cells.add(new Point(x, y));
                }
            }
        }
        return cells;
    }

    public int cellAt(Point place) {
        return (int) (Math.round(place.y()) * width + Math.round(place.x()));
    }

    /**
     * The positive light's center and its rms extent, under a Gaussian weight that adapts to both (Bernstein &amp; Jarvis 2002).
     *
     * @param widening the weight's covariance over the light's; with 2, a Gaussian's σ is √2 times the result
     */
    public Ellipse moments(Ellipse guess, double widening, Covariance ofOneCell, int rounds) {
        Ellipse light = guess;
        for (int round = 0; round < rounds; round++) {
            Point center = light.center();
            Covariance inverse = Covariance.of(light).times(widening).inverse();
            double total = 0;
            Point first = Point.ORIGIN;
            Covariance second = Covariance.ZERO;
            for (int cell = 0; cell < values.length; cell++) {
                Point offset = middleOf(cell).minus(center);
                double weight = Math.max(0, values[cell]) * Math.exp(-offset.dot(inverse.apply(offset)) / 2);
                total += weight;
                first = first.plus(offset.times(weight));
                second = second.plus(Covariance.along(offset).times(weight));
            }
            Point shift = first.times(1 / total);
            Covariance spread = second.times(1 / total)
                    .plus(Covariance.along(shift).times(-1))
                    .plus(ofOneCell);
            if (!(total > 0 && spread.spansThePlane())) {
                break;
            }
            light = spread.ellipse(center.plus(shift));
        }
        return light;
    }

    /** Of equal neighbors only the first counts. */
    private boolean isSummit(int cell) {
        for (int near = 0; near < 9; near++) {
            float neighbor = values[cell + (near / 3 - 1) * width + near % 3 - 1];
            if (near < 4 ? values[cell] <= neighbor : values[cell] < neighbor) {
                return false;
            }
        }
        return true;
    }

    /** Of the parabola through three values, from the middle one. */
    private double summit(int cell, int stride) {
        double before = values[cell - stride];
        double after = values[cell + stride];
        return (after - before) / (2 * (2.0 * values[cell] - before - after));
    }
}
