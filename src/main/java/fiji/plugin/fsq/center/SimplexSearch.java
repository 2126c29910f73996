package fiji.plugin.fsq.center;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.geometry.Square;
import java.util.function.ToDoubleFunction;

/**
 * Nelder and Mead's simplex search, inside the square. It uses no gradient, because δ has kinks where an angle folds at
 * π. Commons Math has it for any dimension, but compiling that took a tenth of a short batch.
 */
final class SimplexSearch {
    private static final int MAX_ITERATIONS = 400;

    /** The simplex ends this much smaller than the accuracy, since along a valley it is shorter than its error. */
    private static final double MARGIN = 10;

    private final ToDoubleFunction<Point> function;
    private final Square square;
    private Minimum best;
    private Minimum middle;
    private Minimum worst;

    private SimplexSearch(ToDoubleFunction<Point> function, Square square) {
        this.function = function;
        this.square = square;
    }

    static Minimum from(Point start, double firstStep, ToDoubleFunction<Point> function, SearchArea area) {
        SimplexSearch search = new SimplexSearch(function, area.square());
        search.order(
                search.at(start),
                search.at(start.plus(new Point(firstStep, 0))),
                search.at(start.plus(new Point(0, firstStep))));
        double tolerance = Math.min(area.accuracy(), firstStep) / MARGIN;
        for (int iteration = 0; iteration < MAX_ITERATIONS && search.size() > tolerance; iteration++) {
            search.step();
        }
        Point position = area.square().clamp(search.best.position());
        return new Minimum(position, function.applyAsDouble(position));
    }

    private void step() {
        Point pivot = between(best.position(), middle.position(), 0.5);
        Minimum reflected = at(between(pivot, worst.position(), -1));
        if (reflected.value() < best.value()) {
            Minimum expanded = at(between(pivot, worst.position(), -2));
            order(best, middle, expanded.value() < reflected.value() ? expanded : reflected);
        } else if (reflected.value() < middle.value()) {
            order(best, middle, reflected);
        } else {
            Minimum better = reflected.value() < worst.value() ? reflected : worst;
            Minimum contracted = at(between(pivot, better.position(), 0.5));
            if (contracted.value() < better.value()) {
                order(best, middle, contracted);
            } else {
                order(best, at(pivot), at(between(best.position(), worst.position(), 0.5)));
            }
        }
    }

    private void order(Minimum one, Minimum two, Minimum three) {
        Minimum low = one.value() <= two.value() ? one : two;
        Minimum high = one.value() <= two.value() ? two : one;
        best = three.value() < low.value() ? three : low;
        worst = three.value() < high.value() ? high : three;
        Minimum notLowest = three.value() < low.value() ? low : three;
        middle = three.value() < high.value() ? notLowest : high;
    }

    private double size() {
        return Math.max(
                best.position().distanceTo(middle.position()), best.position().distanceTo(worst.position()));
    }

    /** Outside the square the function rises from its value on the edge. */
    private Minimum at(Point trial) {
        Point inside = square.clamp(trial);
        return new Minimum(trial, function.applyAsDouble(inside) * (1 + trial.distanceTo(inside) / square.radius()));
    }

    private static Point between(Point from, Point to, double share) {
        return from.plus(to.minus(from).times(share));
    }
}
