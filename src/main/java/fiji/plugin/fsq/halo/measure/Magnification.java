package fiji.plugin.fsq.halo.measure;

import fiji.plugin.fsq.base.Text;
import java.util.Arrays;

/**
 * An image's magnification μ.
 *
 * @param size its absolute value
 * @param mirrored whether most drawn lenses mirror the image
 * @param paritySure false if the 68% interval of 1/μ holds zero, so that a critical curve may pass on either side
 */
public record Magnification(Interval size, boolean mirrored, boolean paritySure) {
    static Magnification of(double best, double[] draws) {
        Interval inverse =
                Interval.of(Arrays.stream(draws).map(each -> 1 / each).toArray());
        double[] sizes = Arrays.stream(draws).map(Math::abs).toArray();
        boolean sure = !inverse.holds(0);
        return new Magnification(
                sure ? Interval.of(Math.abs(best), sizes) : Interval.of(sizes), inverse.value() < 0, sure);
    }

    /** Negative if mirrored. */
    public double signed() {
        return mirrored ? -size.value() : size.value();
    }

    /** "direct", "mirrored" or "unsure". */
    public String parity() {
        if (!paritySure) {
            return "unsure";
        }
        return mirrored ? "mirrored" : "direct";
    }

    /** As in "μ 4.1 (3.2 to 5.5)". */
    public String text() {
        return "μ " + sizeText() + (paritySure || Double.isNaN(size.low()) ? "" : ", parity unsure");
    }

    /** Beside a critical curve only a lower limit means anything. */
    public String sizeText() {
        if (Double.isNaN(size.low())) {
            return "unknown";
        }
        return paritySure ? size.text() : "above " + Text.significant(size.low(), 2);
    }
}
