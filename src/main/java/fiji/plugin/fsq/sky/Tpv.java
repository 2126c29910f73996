package fiji.plugin.fsq.sky;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Point;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** SCAMP's polynomial, which corrects offsets east and north on the tangent plane, in degrees. */
record Tpv(List<Double> east, List<Double> north) {
    private static final int TERMS = 40;
    private static final int HIGHEST_ORDER = 7;
    private static final List<Double> PLAIN =
            IntStream.range(0, TERMS).mapToObj(term -> term == 1 ? 1.0 : 0.0).toList();

    static final Tpv NONE = new Tpv(PLAIN, PLAIN);

    private static final double STEP_DEG = 1e-4;
    private static final double TOLERANCE_DEG = 1e-14;

    static Tpv of(HeaderValues cards) {
        if (cards.keysLike("PV[12]_([4-9]\\d|\\d{3,})").stream().anyMatch(key -> cards.number(key) != 0)) {
            throw new FsqException("its TPV polynomial has an order above " + HIGHEST_ORDER);
        }
        IntFunction<List<Double>> ofAxis = axis -> IntStream.range(0, TERMS)
                .mapToObj(term -> cards.number("PV" + axis + "_" + term, PLAIN.get(term)) + 0.0)
                .toList();
        return new Tpv(ofAxis.apply(1), ofAxis.apply(2));
    }

    Map<String, String> cards() {
        Map<String, String> cards = new LinkedHashMap<>();
        for (int term = 0; term < TERMS && !equals(NONE); term++) {
            if (term == 1 || east.get(term) != 0 || north.get(term) != 0) {
                cards.put("PV1_" + term, east.get(term).toString());
                cards.put("PV2_" + term, north.get(term).toString());
            }
        }
        return cards;
    }

    Point correct(Point offset) {
        return equals(NONE) ? offset : new Point(sum(east, offset.x(), offset.y()), sum(north, offset.y(), offset.x()));
    }

    /** NaN far outside the image, where no such offset exists. */
    Point distort(Point corrected) {
        return equals(NONE) ? corrected : Affine.solve(this::correct, corrected, STEP_DEG, TOLERANCE_DEG);
    }

    /** Each order has its products of the two offsets, and each odd one then a power of the radius. */
    private static double sum(List<Double> coefficients, double own, double other) {
        double sum = 0;
        int term = 0;
        for (int order = 0; order <= HIGHEST_ORDER; order++) {
            for (int power = 0; power <= order; power++) {
                sum += coefficients.get(term++) * Math.pow(own, order - power) * Math.pow(other, power);
            }
            if (order % 2 != 0) {
                sum += coefficients.get(term++) * Math.pow(Math.hypot(own, other), order);
            }
        }
        return sum;
    }
}
