package fiji.plugin.fsq.center;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.geometry.Square;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.SimplePointChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;

/** A local search inside the square. It uses no gradient, because δ has kinks where an angle folds at π. */
final class Downhill {
    private static final int MAX_ITERATIONS = 400;

    /** The simplex ends this much smaller than the accuracy, since along a valley it is shorter than its error. */
    private static final double MARGIN = 10;

    private Downhill() {}

    static Minimum from(Point start, double firstStep, ToDoubleFunction<Point> function, SearchArea area) {
        Square square = area.square();
        ObjectiveFunction walled = new ObjectiveFunction(offset -> {
            Point trial = start.plus(new Point(offset[0], offset[1]));
            Point inside = square.clamp(trial);
            return function.applyAsDouble(inside) * (1 + trial.distanceTo(inside) / square.radius());
        });
        double tolerance = Math.min(area.accuracy(), firstStep) / MARGIN;
        PointValuePair best = new SimplexOptimizer(new SimplePointChecker<>(-1, tolerance, MAX_ITERATIONS))
                .optimize(
                        MaxEval.unlimited(),
                        walled,
                        GoalType.MINIMIZE,
                        new InitialGuess(new double[2]),
                        new NelderMeadSimplex(2, firstStep));
        Point position = square.clamp(start.plus(new Point(best.getPoint()[0], best.getPoint()[1])));
        return new Minimum(position, function.applyAsDouble(position));
    }
}
