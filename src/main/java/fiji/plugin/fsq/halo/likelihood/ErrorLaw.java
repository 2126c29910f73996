package fiji.plugin.fsq.halo.likelihood;

import fiji.plugin.fsq.halo.model.Priors;
import java.util.function.DoubleUnaryOperator;

/** How an error is spread. The fit can integrate out only Gaussians, so each round takes the one that suits the data best. */
public interface ErrorLaw {
    Trust suiting(Testimony testimony);

    /** That for the next round. */
    default Trust after(Trust present, Testimony testimony) {
        return suiting(testimony);
    }

    /** What turns −2 ln(evidence) under this Gaussian into that under the law. */
    double cost(Trust trust, Testimony testimony);

    /** Whether another Gaussian than the usual one says that a datum is doubted, and so competes with other doubts. */
    boolean isDoubt();

    /** A Gaussian that no round doubts. It is inflated only for a delay that is simply wrong. */
    record Normal() implements ErrorLaw {
        @Override
        public Trust after(Trust present, Testimony testimony) {
            return present;
        }

        @Override
        public Trust suiting(Testimony testimony) {
            return new Trust(0, 1);
        }

        @Override
        public double cost(Trust trust, Testimony testimony) {
            return trust.inflation() > 1 ? Priors.WRONG_DELAY_COST : 0;
        }

        @Override
        public boolean isDoubt() {
            return false;
        }
    }

    /**
     * Student's t, as a Gaussian whose variance is inflated at a cost. It may also be simply wrong, which caps that cost.
     *
     * @param widest the σ of an error that is simply wrong
     */
    record Student(double wrongCost, double widest) implements ErrorLaw {
        private static final double INFLATION_STEP = 2;

        @Override
        public Trust suiting(Testimony testimony) {
            return new Trust(0, bestInflation(inflation -> testimony.costUnder(new Trust(0, inflation))));
        }

        @Override
        public double cost(Trust trust, Testimony testimony) {
            return costOf(trust.inflation());
        }

        @Override
        public boolean isDoubt() {
            return true;
        }

        public double costOf(double inflation) {
            return Math.min(wrongCost, Priors.TAIL_DEGREES * (Math.log(inflation) + 1 / inflation - 1));
        }

        /** Given the cost of the data under each. */
        public double bestInflation(DoubleUnaryOperator dataCost) {
            double best = 1;
            double least = dataCost.applyAsDouble(1);
            for (double inflation = INFLATION_STEP; inflation <= widest * widest; inflation *= INFLATION_STEP) {
                double cost = costOf(inflation) + dataCost.applyAsDouble(inflation);
                if (cost < least) {
                    least = cost;
                    best = inflation;
                }
            }
            return best;
        }
    }
}
