package fiji.plugin.fsq.sky;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Point;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The Simple Imaging Polynomial (Shupe et al. 2005), which corrects offsets from the reference pixel. */
record Sip(List<Term> terms) {
    static final Sip NONE = new Sip(List.of());

    private static final int HIGHEST_ORDER = 9;

    private static final double TOLERANCE_PX = 1e-9;

    /** Adds (A_p_q, B_p_q) · u^p · v^q to the offset (u, v). */
    record Term(int p, int q, Point coefficients) {}

    Sip {
        terms = terms.stream().filter(term -> term.coefficients.length() != 0).toList();
    }

    static Sip of(HeaderValues cards) {
        double orderA = cards.number("A_ORDER");
        double orderB = cards.number("B_ORDER");
        if (Math.max(orderA, orderB) > HIGHEST_ORDER) {
            throw new FsqException("its SIP polynomial has an order above " + HIGHEST_ORDER);
        }
        List<Term> terms = new ArrayList<>();
        for (int order = 0; order <= HIGHEST_ORDER; order++) {
            for (int p = 0; p <= order; p++) {
                String powers = "_" + p + "_" + (order - p);
                double a = order <= orderA ? cards.number("A" + powers, 0) : 0;
                double b = order <= orderB ? cards.number("B" + powers, 0) : 0;
                terms.add(new Term(p, order - p, new Point(a + 0.0, b + 0.0)));
            }
        }
        return new Sip(terms);
    }

    Map<String, String> cards() {
        Map<String, String> cards = new LinkedHashMap<>();
        if (!terms.isEmpty()) {
            // Readers ignore a polynomial whose stated order is below 2.
            String order = Integer.toString(Math.max(2, order()));
            cards.put("A_ORDER", order);
            cards.put("B_ORDER", order);
        }
        for (Term term : terms) {
            cards.put("A_" + term.p + "_" + term.q, Double.toString(term.coefficients.x()));
            cards.put("B_" + term.p + "_" + term.q, Double.toString(term.coefficients.y()));
        }
        return cards;
    }

    Point correct(Point offset) {
        Point sum = offset;
        for (Term term : terms) {
            sum = sum.plus(term.coefficients.times(Math.pow(offset.x(), term.p) * Math.pow(offset.y(), term.q)));
        }
        return sum;
    }

    /** By Newton's method, since a header's AP and BP are only a fit. NaN far outside the image, where none exists. */
    Point distort(Point corrected) {
        return Affine.solve(this::correct, corrected, 1, TOLERANCE_PX);
    }

    /** The same distortion for other pixels, given the map from their offsets to ours. */
    Sip through(Affine map) {
        Affine back = map.inverse();
        List<Term> mapped = new ArrayList<>();
        for (int order = 0; order <= order(); order++) {
            for (int p = 0; p <= order; p++) {
                Point sum = Point.ORIGIN;
                for (Term term : terms) {
                    if (term.p + term.q == order) {
                        sum = sum.plus(term.coefficients.times(expand(term, map)[p]));
                    }
                }
                mapped.add(new Term(p, order - p, back.applyToOffset(sum).plus(Point.ORIGIN)));
            }
        }
        return new Sip(mapped);
    }

    private int order() {
        return terms.stream().mapToInt(term -> term.p + term.q).max().orElse(0);
    }

    /** The coefficients of (xx·u + xy·v)^p · (yx·u + yy·v)^q, by the power of u. */
    private static double[] expand(Term term, Affine map) {
        double[] product = new double[term.p + term.q + 1];
        product[0] = 1;
        for (int factor = 0; factor < term.p + term.q; factor++) {
            double ofU = factor < term.p ? map.xx() : map.yx();
            double ofV = factor < term.p ? map.xy() : map.yy();
            for (int power = factor + 1; power >= 0; power--) {
                product[power] = product[power] * ofV + (power > 0 ? product[power - 1] * ofU : 0);
            }
        }
        return product;
    }
}
