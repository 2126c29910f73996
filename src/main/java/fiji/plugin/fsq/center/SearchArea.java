package fiji.plugin.fsq.center;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.geometry.Spread;
import fiji.plugin.fsq.geometry.Square;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimplePointChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;

/**
 * Where a center is looked for.
 *
 * @param accuracy the precision wanted, in catalog units
 */
public record SearchArea(Square square, double accuracy) {
    private static final double DEFAULT_ACCURACY = 1e-5;
    private static final double MARGIN = 1.1;
    private static final int MOST_SIMPLEX_STEPS = 400;

    /** The simplex ends this much smaller than the accuracy, since along a valley it is shorter than its error. */
    private static final double SIMPLEX_MARGIN = 10;

    /** A square that holds all the images, however the catalog is turned, about their mean or the given middle. */
    public static SearchArea holding(List<Point> images, Optional<Point> around) {
        Spread spread = images.isEmpty() ? new Spread(Point.ORIGIN, 0, 0) : Spread.of(images);
        Point middle = around.orElse(spread.mean());
        double reach = spread.reach() + middle.distanceTo(spread.mean());
        // Fewer than two images have no spread, and no fit; the square then only has to be one that can be drawn.
        return new SearchArea(new Square(middle, reach > 0 ? MARGIN * reach : 1), DEFAULT_ACCURACY * spread.rms());
    }

    /** The minimum below a start, by Nelder and Mead's simplex. It uses no gradient, because δ has kinks where an angle folds at π. */
    Minimum descend(Point start, double firstStep, ToDoubleFunction<Point> function) {
        ObjectiveFunction inTheSquare = new ObjectiveFunction(xy -> {
            Point trial = new Point(xy[0], xy[1]);
            Point inside = square.clamp(trial);
            // Outside the square, the function rises from its value on the edge.
            return function.applyAsDouble(inside) * (1 + trial.distanceTo(inside) / square.radius());
        });
        double[] best = new SimplexOptimizer(
                        new SimplePointChecker<>(0, Math.min(accuracy, firstStep) / SIMPLEX_MARGIN, MOST_SIMPLEX_STEPS))
                .optimize(
                        inTheSquare,
                        GoalType.MINIMIZE,
                        MaxEval.unlimited(),
                        new InitialGuess(new double[] {start.x(), start.y()}),
                        new NelderMeadSimplex(new double[][] {{0, 0}, {firstStep, 0}, {0, firstStep}}))
                .getPoint();
        Point position = square.clamp(new Point(best[0], best[1]));
        return new Minimum(position, function.applyAsDouble(position));
    }

    /** Whether a minimum here may be only the square's lowest point, with lower ones outside. */
    public boolean isOnEdge(Point point) {
        return square.depthOf(point) <= Math.max(Math.min(accuracy, square.radius() * 1e-2), square.radius() * 1e-9);
    }
}
