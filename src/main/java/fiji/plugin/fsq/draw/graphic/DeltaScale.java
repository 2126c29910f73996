package fiji.plugin.fsq.draw.graphic;

import fiji.plugin.fsq.center.DeltaMap;
import fiji.plugin.fsq.geometry.Point;
import ij.process.LUT;
import java.awt.Color;
import java.util.List;
import java.util.function.DoubleToIntFunction;
import java.util.stream.IntStream;

/** The colors of δ: on a logarithmic scale, bright at its minimum and dark on the slopes. */
public record DeltaScale(double lowRad, double highRad) {
    static final int SHADES = 256;
    /** The most that the high end is above the low end. */
    public static final double WIDEST_RATIO = 300;

    private static final double LEAST_HIGH_RAD = 1e-6;
    private static final int[] RAMP = IntStream.range(0, SHADES)
            .map(shade -> rampAt(shade / (SHADES - 1.0)))
            .toArray();

    /** From the map's minimum to what nearly all of it lies below. */
    public static DeltaScale of(DeltaMap map) {
        float[] values = map.values();
        double least = Double.POSITIVE_INFINITY;
        for (float value : values) {
            least = Math.min(least, value);
        }
        int size = map.grid().size();
        int side = Math.min(size, 64);
        double[] sample = IntStream.range(0, side * side)
                .mapToDouble(i -> map.at(i % side * size / side, i / side * size / side))
                .sorted()
                .toArray();
        double high = Math.max(sample[(int) (0.95 * sample.length)], Math.max(1.05 * least, LEAST_HIGH_RAD));
        return new DeltaScale(Math.max(least, high / WIDEST_RATIO), high);
    }

    /** 0 at the low end and 1 at the high end. */
    double shareOf(double deltaRad) {
        return shareOf(deltaRad, Math.log(highRad / lowRad));
    }

    private double shareOf(double deltaRad, double logOfRatio) {
        return Math.max(0, Math.min(1, Math.log(deltaRad / lowRad) / logOfRatio));
    }

    double deltaAt(double share) {
        return lowRad * Math.pow(highRad / lowRad, share);
    }

    public int rgbOf(double deltaRad) {
        return RAMP[shades().applyAsInt(deltaRad)];
    }

    /** From δ to its shade. */
    DoubleToIntFunction shades() {
        double logOfRatio = Math.log(highRad / lowRad);
        return deltaRad -> (int) (shareOf(deltaRad, logOfRatio) * (SHADES - 1) + 0.5);
    }

    /** The stretch lies in the table, so that the pixels stay δ itself. */
    public LUT lut() {
        byte[][] channels = new byte[3][SHADES];
        for (int shade = 0; shade < SHADES; shade++) {
            int rgb = rgbOf(lowRad + (highRad - lowRad) * shade / (SHADES - 1));
            for (int channel = 0; channel < 3; channel++) {
                channels[channel][shade] = (byte) (rgb >> 16 - 8 * channel);
            }
        }
        LUT lut = new LUT(channels[0], channels[1], channels[2]);
        lut.min = lowRad;
        lut.max = highRad;
        return lut;
    }

    /** Round values within the scale, about evenly spaced on it. */
    List<Double> levels() {
        double ratio = highRad / lowRad;
        if (ratio < 3) {
            return Ticks.within(lowRad, highRad, 5);
        }
        List<Double> mantissas = ratio < 12 ? List.of(1.0, 1.5, 2.0, 3.0, 5.0, 7.0) : List.of(1.0, 2.0, 5.0);
        return IntStream.rangeClosed((int) Math.floor(Math.log10(lowRad)), (int) Math.ceil(Math.log10(highRad)))
                .boxed()
                .flatMap(power -> mantissas.stream().map(mantissa -> mantissa * Math.pow(10, power)))
                .filter(level -> level >= lowRad && level <= highRad)
                .toList();
    }

    List<Double> contourLevels() {
        return levels().stream().filter(level -> shareOf(level) < 0.75).toList();
    }

    /** A helix in Ottosson's Oklab, whose lightness falls evenly: cream, green, teal, blue, night. */
    private static int rampAt(double share) {
        double lightness = 0.97 - 0.75 * share;
        Point ab = Point.polar(0.05 + 0.045 * Math.sin(Math.PI * share), Math.toRadians(100 + 190 * share));
        double l = Math.pow(lightness + 0.3963377774 * ab.x() + 0.2158037573 * ab.y(), 3);
        double m = Math.pow(lightness - 0.1055613458 * ab.x() - 0.0638541728 * ab.y(), 3);
        double s = Math.pow(lightness - 0.0894841775 * ab.x() - 1.2914855480 * ab.y(), 3);
        return new Color(
                        encoded(4.0767416621 * l - 3.3077115913 * m + 0.2309699292 * s),
                        encoded(-1.2684380046 * l + 2.6097574011 * m - 0.3413193965 * s),
                        encoded(-0.0041960863 * l - 0.7034186147 * m + 1.7076147010 * s))
                .getRGB();
    }

    private static float encoded(double linear) {
        double srgb = linear <= 0.0031308 ? 12.92 * linear : 1.055 * Math.pow(linear, 1 / 2.4) - 0.055;
        return (float) Math.max(0, Math.min(1, srgb));
    }
}
