package fiji.plugin.fsq.halo.fit;

import fiji.plugin.fsq.base.Cholesky;
import java.util.Optional;

/**
 * Levenberg and Marquardt's method, as far as it has come. Unlike a library's, it can be stopped and resumed, which lets the
 * search race its starts.
 *
 * @param <T> the kind of cost
 * @param damping relative to the largest element of the Hessian's diagonal
 */
public record Descent<T extends LeastSquares<T>>(T reached, double damping) {
    private static final double FIRST_DAMPING = 1e-3;
    private static final int MOST_REFUSALS = 8;

    public static <T extends LeastSquares<T>> Descent<T> from(T start) {
        return new Descent<>(start, FIRST_DAMPING);
    }

    double cost() {
        return reached.cost();
    }

    /** Stops early once a nearly undamped step lowers the cost by less than {@code leastGain}. */
    public Descent<T> continued(int mostSteps, double leastGain) {
        Descent<T> present = this;
        for (int step = 0; step < mostSteps; step++) {
            Optional<Descent<T>> next = present.step();
            if (next.isEmpty()) {
                break;
            }
            double gain = present.cost() - next.get().cost();
            present = next.get();
            if (gain < leastGain && present.damping < FIRST_DAMPING / 100) {
                break;
            }
        }
        return present;
    }

    /** Empty if no damping lowers the cost. */
    private Optional<Descent<T>> step() {
        double[][] hessian = reached.hessian();
        double[] downhill = reached.downhill();
        double stiffest = 0;
        for (int k = 0; k < hessian.length; k++) {
            stiffest = Math.max(stiffest, hessian[k][k]);
        }
        double tried = damping;
        for (int refusals = 0; refusals < MOST_REFUSALS; refusals++) {
            T next = reached.movedBy(damped(hessian, tried * stiffest).solve(downhill.clone()));
            if (next.cost() < cost()) {
                return Optional.of(new Descent<>(next, refusals == 0 ? tried / 8 : tried / 2));
            }
            tried = Math.max(5 * tried, 0.3 / stiffest);
        }
        return Optional.empty();
    }

    private static Cholesky damped(double[][] hessian, double added) {
        double[][] columns = new double[hessian.length][];
        for (int k = 0; k < columns.length; k++) {
            columns[k] = hessian[k].clone();
            columns[k][k] += added;
        }
        return Cholesky.of(columns);
    }
}
