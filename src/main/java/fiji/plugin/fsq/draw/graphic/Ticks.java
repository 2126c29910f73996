package fiji.plugin.fsq.draw.graphic;

import java.util.List;
import java.util.stream.DoubleStream;

/** Round numbers for axes and scale bars. */
public final class Ticks {
    private Ticks() {}

    /** The largest of 1, 2 and 5 times a power of ten that is no larger than the length. */
    static double roundedDown(double length) {
        double power = Math.pow(10, Math.floor(Math.log10(length)));
        return power * (length >= 5 * power ? 5 : length >= 2 * power ? 2 : 1);
    }

    /** Evenly spaced, and about this many. */
    public static List<Double> within(double low, double high, int count) {
        double step = roundedDown(1.6 * (high - low) / count);
        return DoubleStream.iterate(Math.ceil(low / step), multiple -> multiple + 1)
                .limit(2L * count)
                .map(multiple -> multiple * step)
                .filter(tick -> tick <= high)
                .boxed()
                .toList();
    }
}
