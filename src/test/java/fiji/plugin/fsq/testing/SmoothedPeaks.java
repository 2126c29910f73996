package fiji.plugin.fsq.testing;

import fiji.plugin.fsq.geometry.Covariance;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.lens.Lens;
import java.util.HashMap;
import java.util.Map;

/**
 * The peak of any lens's convergence, smoothed by a Gaussian G. That is half the potential convolved with ∇²G, which is summed
 * over a lattice here, so that it shares nothing with the closed forms of the halo fit.
 */
public final class SmoothedPeaks {
    /** In the Gaussian's σ, as are all offsets. */
    private static final double SPACING = 0.4;

    private static final int REACH = 16;
    private static final double LONGEST_STEP = 0.5;

    private SmoothedPeaks() {}

    /** The one that is uphill from a start. */
    public static Point of(Lens lens, double sigma, Point start) {
        double level = lens.potential(start);
        Map<Point, Double> potentials = new HashMap<>();
        Point place = Point.ORIGIN;
        for (int count = 0; count < 100; count++) {
            Point slope = Point.ORIGIN;
            Covariance bend = Covariance.ZERO;
            Point middle = new Point(Math.rint(place.x() / SPACING), Math.rint(place.y() / SPACING));
            for (int row = -REACH; row <= REACH; row++) {
                for (int column = -REACH; column <= REACH; column++) {
                    Point node = middle.plus(new Point(column, row)).times(SPACING);
                    Point offset = node.minus(place);
                    double squared = offset.dot(offset);
                    double weight = Math.exp(-squared / 2)
                            * potentials.computeIfAbsent(
                                    node, any -> lens.potential(start.plus(node.times(sigma))) - level);
                    slope = slope.plus(offset.times(weight * (squared - 4)));
                    bend = bend.plus(Covariance.round(1).times(weight * (squared - 4)))
                            .plus(Covariance.along(offset).times(weight * (6 - squared)));
                }
            }
            double leastBend = (bend.xx() + bend.yy()) / 2 - Math.hypot((bend.xx() - bend.yy()) / 2, bend.xy());
            double damping = Math.max(0, slope.length() / LONGEST_STEP - leastBend);
            Point step = bend.plus(Covariance.round(1).times(damping)).inverse().apply(slope);
            place = place.plus(step);
            if (step.length() < 1e-4) {
                break;
            }
        }
        return start.plus(place.times(sigma));
    }
}
