package fiji.plugin.fsq.io.lenstool;

import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.io.text.LineCells;

/** Lenstool's prior on one value: a flag, and then that value, two bounds, or a mean and a width. */
public record Limit(int flag, double first, double second) {
    private static final int FIXED = 0;
    private static final int UNIFORM = 1;
    private static final int GAUSSIAN = 3;

    public static Limit between(double low, double high) {
        return new Limit(UNIFORM, low, high);
    }

    public static Limit around(double mean, double width) {
        return new Limit(GAUSSIAN, mean, width);
    }

    /** From the word of an entry at which its flag stands. */
    static Limit at(LineCells entry, int place) {
        int flag = (int) ParBlock.number(entry, place);
        boolean hasSecond = flag == UNIFORM || flag == GAUSSIAN;
        return new Limit(flag, ParBlock.number(entry, place + 1), hasSecond ? ParBlock.number(entry, place + 2) : 0);
    }

    /** Whether the fit draws the value from this prior, wherever it was told to start. */
    boolean isFree() {
        return flag == UNIFORM || flag == GAUSSIAN;
    }

    double middle() {
        return flag == UNIFORM ? (first + second) / 2 : first;
    }

    boolean holds(double value) {
        return flag == UNIFORM ? value >= first && value <= second : Math.abs(value - first) <= 3 * second;
    }

    /** Whether it names one value, and knows it to this width. */
    boolean isWithin(double width) {
        return flag == FIXED || flag == GAUSSIAN && second <= width;
    }

    String text() {
        return Text.format("%d %f %f", flag, first, second);
    }
}
