package fiji.plugin.fsq.halo.measure;

import fiji.plugin.fsq.geometry.Covariance;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.lens.Derivatives;
import fiji.plugin.fsq.lens.Lens;
import java.util.function.Function;

/** The gradient of a convergence that is smoothed by a Gaussian, and its second derivatives, at one point. */
record Relief(Point slope, Covariance bend) {
    static final Relief FLAT = new Relief(Point.ORIGIN, Covariance.ZERO);

    /** Of a climb, in the Gaussian's σ. */
    private static final double LONGEST_STEP = 0.6;

    /** What is left after a Newton's step is about its square. */
    private static final double SETTLED = 0.02;

    private static final int MOST_STEPS = 60;

    static Relief of(Lens lens, Point at, double sigma) {
        Derivatives sum = new Derivatives();
        lens.addSmoothedTo(sum, at.x(), at.y(), sigma);
        return of(sum);
    }

    static Relief of(Derivatives sum) {
        return new Relief(new Point(sum.x(), sum.y()), new Covariance(sum.xx(), sum.xy(), sum.yy()));
    }

    /** The peak of a lens that is uphill from a start. */
    static Point peak(Lens lens, double sigma, Point start) {
        return peak(at -> of(lens, at, sigma), sigma, start);
    }

    static Point peak(Function<Point, Relief> relief, double sigma, Point start) {
        Point place = start;
        for (int count = 0; count < MOST_STEPS; count++) {
            Point step = relief.apply(place).uphill(LONGEST_STEP * sigma);
            place = place.plus(step);
            if (step.length() <= SETTLED * sigma) {
                break;
            }
        }
        return place;
    }

    Relief plus(Relief other, double factor) {
        return new Relief(slope.plus(other.slope.times(factor)), bend.plus(other.bend.times(factor)));
    }

    /** Newton's step, damped where the surface is not concave enough for it. */
    private Point uphill(double longest) {
        double mostBend = (bend.xx() + bend.yy()) / 2 + Math.hypot((bend.xx() - bend.yy()) / 2, bend.xy());
        double damping = Math.max(0, slope.length() / longest + mostBend);
        Point step = Covariance.round(1)
                .times(damping)
                .plus(bend.times(-1))
                .inverse()
                .apply(slope);
        return Double.isFinite(step.length()) ? step : Point.ORIGIN;
    }
}
