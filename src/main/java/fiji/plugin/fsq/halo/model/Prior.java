package fiji.plugin.fsq.halo.model;

import org.apache.commons.math3.util.FastMath;

/** What is expected of one parameter, as a rising map from a unit normal number, its deviate, to its value. The fit works in deviates. */
public interface Prior {
    double valueAt(double deviate);

    double deviateOf(double value);

    /** Of the value by the deviate. */
    double slopeAt(double deviate);

    /** The usual kind. */
    record Gaussian(double mean, double sigma) implements Prior {
        @Override
        public double valueAt(double deviate) {
            return mean + sigma * deviate;
        }

        @Override
        public double deviateOf(double value) {
            return (value - mean) / sigma;
        }

        @Override
        public double slopeAt(double deviate) {
            return sigma;
        }
    }

    /** Like a Gaussian within one σ, but 10 σ off is only as unlikely as 3 σ are for that. */
    record HeavyTailed(double median, double sigma) implements Prior {
        @Override
        public double valueAt(double deviate) {
            return median + sigma * Math.sinh(deviate);
        }

        @Override
        public double deviateOf(double value) {
            return FastMath.asinh((value - median) / sigma);
        }

        @Override
        public double slopeAt(double deviate) {
            return sigma * Math.cosh(deviate);
        }
    }

    /**
     * A positive value between two ends.
     *
     * @param logOdds the prior of ln(s/(1 − s)), where s is its share of the way between them in the logarithm
     */
    record Bounded(double least, double most, Prior logOdds) implements Prior {
        /** It keeps the ends out of reach of rounding. */
        private static final double MOST_LOG_ODDS = 12;

        /** With heavy tails, and near its median like a log-normal with this σ. */
        static Bounded about(double least, double median, double most, double logSigma) {
            double below = Math.log(median / least);
            double above = Math.log(most / median);
            return new Bounded(
                    least, most, new HeavyTailed(Math.log(below / above), logSigma / below + logSigma / above));
        }

        @Override
        public double valueAt(double deviate) {
            return least * Math.pow(most / least, shareAt(deviate));
        }

        @Override
        public double deviateOf(double value) {
            return logOdds.deviateOf(Math.log(Math.log(value / least) / Math.log(most / value)));
        }

        @Override
        public double slopeAt(double deviate) {
            double share = shareAt(deviate);
            return valueAt(deviate) * Math.log(most / least) * share * (1 - share) * logOdds.slopeAt(deviate);
        }

        private double shareAt(double deviate) {
            return 1 / (1 + Math.exp(-Math.max(-MOST_LOG_ODDS, Math.min(MOST_LOG_ODDS, logOdds.valueAt(deviate)))));
        }
    }
}
