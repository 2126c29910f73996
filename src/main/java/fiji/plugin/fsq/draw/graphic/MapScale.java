package fiji.plugin.fsq.draw.graphic;

import fiji.plugin.fsq.center.DeltaMap;
import ij.process.LUT;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleToIntFunction;
import java.util.stream.IntStream;

/** The colors of a map, on a logarithmic scale. */
public record MapScale(MapQuantity quantity, double low, double high) {
    static final int SHADES = MapQuantity.SHADES;

    /** The most that the high end is above the low end. */
    public static final double WIDEST_RATIO = 300;

    private static final double LEAST_HIGH_RAD = 1e-6;

    /** The same for every cluster, so that figures can be compared. */
    public static final MapScale OF_MASS = new MapScale(MapQuantity.CONVERGENCE, 0.2, 3);

    /** From the map's minimum to what nearly all of it lies below. */
    public static MapScale of(DeltaMap map) {
        double least = least(map.values());
        int size = map.grid().size();
        int side = Math.min(size, 64);
        double[] sample = IntStream.range(0, side * side)
                .mapToDouble(i -> map.at(i % side * size / side, i / side * size / side))
                .sorted()
                .toArray();
        double high = Math.max(sample[(int) (0.95 * sample.length)], Math.max(1.05 * least, LEAST_HIGH_RAD));
        return new MapScale(MapQuantity.DELTA, Math.max(least, high / WIDEST_RATIO), high);
    }

    private static double least(float[] values) {
        float least = Float.POSITIVE_INFINITY;
        for (float value : values) {
            least = Math.min(least, value);
        }
        return least;
    }

    /** 0 at the low end and 1 at the high end. */
    double shareOf(double value) {
        return shareOf(value, Math.log(high / low));
    }

    private double shareOf(double value, double logOfRatio) {
        return Math.max(0, Math.min(1, Math.log(Math.max(low, value) / low) / logOfRatio));
    }

    double valueAt(double share) {
        return low * Math.pow(high / low, share);
    }

    public int rgbOf(double value) {
        return quantity.rgbOf(shades().applyAsInt(value));
    }

    /** From a value to its shade. */
    DoubleToIntFunction shades() {
        double logOfRatio = Math.log(high / low);
        return value -> (int) (shareOf(value, logOfRatio) * (SHADES - 1) + 0.5);
    }

    /** The stretch lies in the table, so that the pixels keep their values. */
    public LUT lut() {
        int[] colors = new int[SHADES];
        Arrays.setAll(colors, shade -> rgbOf(low + (high - low) * shade / (SHADES - 1)));
        return new LUT(new IndexColorModel(Byte.SIZE, SHADES, colors, 0, false, -1, DataBuffer.TYPE_BYTE), low, high);
    }

    /** Round values within the scale, about evenly spaced on it. */
    List<Double> levels() {
        double ratio = high / low;
        if (ratio < 3) {
            return Ticks.within(low, high, 5);
        }
        List<Double> mantissas = ratio < 12 ? List.of(1.0, 1.5, 2.0, 3.0, 5.0, 7.0) : List.of(1.0, 2.0, 5.0);
        return IntStream.rangeClosed((int) Math.floor(Math.log10(low)), (int) Math.ceil(Math.log10(high)))
                .boxed()
                .flatMap(power -> mantissas.stream().map(mantissa -> mantissa * Math.pow(10, power)))
                .filter(level -> level >= low && level <= high)
                .toList();
    }

    /** Not far up δ's slopes, where they would only follow the images. */
    List<Double> contourLevels() {
        return quantity == MapQuantity.DELTA
                ? levels().stream().filter(level -> shareOf(level) < 0.75).toList()
                : List.of(0.5, 0.7, 1.0, 1.5, 2.0);
    }
}
