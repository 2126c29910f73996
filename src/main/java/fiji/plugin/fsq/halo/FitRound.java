package fiji.plugin.fsq.halo;

import fiji.plugin.fsq.base.Parallel;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.halo.SystemEvidence.Projection;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** A model at the end of one round: its evidence by Laplace's approximation, and the noise for the next round. */
final class FitRound {
    private static final double LEAST_SCATTER = 0.002;
    private static final double DOUBT_STEP = 2;
    /** In the fit's unit: a wrong image may lie anywhere. */
    private static final double LARGEST_IMAGE_ERROR = 1;

    private static final double LARGEST_DISTANCE_ERROR = 1;
    private static final int STEPS = 20;
    private static final double LEAST_GAIN = 0.05;

    private final WeightedModel fit;
    private final Cholesky curvature;
    private final double[] distances;
    private final double[] distanceErrors;
    private final double[] imageDoubts;
    private final double[] redshiftDoubts;
    private final NoiseModel next;
    private final double score;
    private final double spareRows;

    private double distanceSquares;
    private double distanceFreedom;
    private double gainByDoubts;

    /** Another doubt for one image or redshift, and what it would gain in −2 ln(evidence). */
    private record Revision(double[] doubts, int index, double doubt, double gain) {}

    FitRound(WeightedModel fit) {
        this.fit = fit;
        ImageConstraints images = fit.images();
        curvature = new Cholesky(fit.curvature());
        distances = new double[images.systems().size()];
        distanceErrors = new double[distances.length];
        imageDoubts = fit.noise().imageDoubts().clone();
        redshiftDoubts = fit.noise().redshiftDoubts().clone();
        List<SystemEvidence> evidence = Parallel.map(
                IntStream.range(0, distances.length).boxed().toList(),
                "",
                Progress.NONE,
                system -> new SystemEvidence(fit, curvature, system));
        for (int s = 0; s < distances.length; s++) {
            review(s, evidence.get(s));
        }
        spareRows = Math.max(0, images.rows() - effectiveParameters() - distanceFreedom);
        double freedom = spareRows + NoiseModel.PRIOR_ROWS;
        double squares = Math.max(NoiseModel.PRIOR_SQUARES, fit.squares() - distanceSquares);
        double variance = Math.max(LEAST_SCATTER * LEAST_SCATTER, squares / freedom);
        double distanceCost =
                distanceSquares / (fit.noise().scatter() * fit.noise().scatter());
        next = new NoiseModel(
                Math.sqrt(variance),
                fit.residuals().focus(),
                squares / variance + distanceCost,
                imageDoubts,
                redshiftDoubts);
        double used = fit.noise().scatter() * fit.noise().scatter();
        // Exact for the scatter that was used; the part that substructure makes is then moved to the new one.
        score = (images.rows() + NoiseModel.PRIOR_ROWS) * Math.log(used)
                + freedom * Math.log(variance / used)
                + squares / variance
                + distanceCost
                + fit.covariance().logDeterminant()
                + fit.priorCost()
                + curvature.logDeterminant()
                + fit.noise().cost();
    }

    static FitRound from(WeightedModel start) {
        return new FitRound(start.descend(STEPS, LEAST_GAIN));
    }

    /** After more rounds, until the noise stays as it is. */
    FitRound settled(int mostRounds) {
        FitRound round = this;
        for (int count = 0; count < mostRounds && !round.isSettled(); count++) {
            round = from(round.reweighted());
        }
        return round;
    }

    WeightedModel reweighted() {
        return new WeightedModel(fit.images(), next, fit.model());
    }

    WeightedModel fit() {
        return fit;
    }

    MassModel model() {
        return fit.model();
    }

    /** The factor of the inverse covariance of the parameters, which count in spreads of their priors. */
    Cholesky curvature() {
        return curvature;
    }

    NoiseModel next() {
        return next;
    }

    /** The system's t, as the images and its redshift together give it. */
    double distance(int system) {
        return distances[system];
    }

    /** Of a system's t. */
    double distanceError(int system) {
        return distanceErrors[system];
    }

    /** The rows that are left to check the fit by, after those that parameters and unknown redshifts take. */
    double spareRows() {
        return spareRows;
    }

    /** −2 ln(evidence), but for a constant. */
    double score() {
        return score;
    }

    private boolean isSettled() {
        return gainByDoubts < 1
                && Math.abs(Math.log(next.scatter() / fit.noise().scatter())) < 0.05
                && Math.abs(Math.log(next.focus() / fit.noise().focus())) < 0.05;
    }

    private double effectiveParameters() {
        double count = 0;
        for (int k = 0; k < curvature.size(); k++) {
            double[] unit = new double[curvature.size()];
            unit[k] = 1;
            count += 1 - Cholesky.dot(curvature.whiten(unit), unit);
        }
        return count;
    }

    /** One wrong image makes all of its system look wrong, so a round revises only the doubt that gains most. */
    private void review(int system, SystemEvidence evidence) {
        ImageConstraints images = fit.images();
        Projection ofDistance = evidence.along(
                Arrays.copyOfRange(images.separations(), images.firstRow(system), images.firstRow(system + 1)));
        double usual = fit.noise().distanceVariance(images, system);
        estimateDistance(system, ofDistance, usual * redshiftDoubts[system]);
        Revision best = revision(
                redshiftDoubts,
                system,
                ofDistance,
                usual,
                LARGEST_DISTANCE_ERROR / images.distance(system).spread(),
                NoiseModel::redshiftCost);
        double ownError = Math.sqrt(Substructure.OWN_VARIANCE / fit.precision());
        for (int image = images.firstImage(system); image < images.firstImage(system + 1); image++) {
            Revision other = revision(
                    imageDoubts,
                    image,
                    evidence.ofImage(image - images.firstImage(system)),
                    Substructure.OWN_VARIANCE,
                    LARGEST_IMAGE_ERROR / ownError,
                    NoiseModel::imageCost);
            best = other.gain > best.gain + 1e-6 ? other : best;
        }
        best.doubts[best.index] = best.doubt;
        gainByDoubts += best.gain;
    }

    private void estimateDistance(int system, Projection evidence, double variance) {
        double shift = variance * evidence.pull().x();
        double learned = Math.min(1, variance * evidence.information().xx());
        double focus = fit.residuals().focus();
        distances[system] = fit.images().distance(system).meanIn(fit.model()) - shift * focus;
        distanceErrors[system] = focus * Math.sqrt(variance * (1 - learned) / fit.precision());
        distanceSquares += shift * shift / variance;
        distanceFreedom += learned;
    }

    private static Revision revision(
            double[] doubts,
            int index,
            Projection evidence,
            double usual,
            double mostErrors,
            DoubleUnaryOperator cost) {
        double present = doubts[index];
        Revision best = new Revision(doubts, index, present, 0);
        for (double doubt = 1; doubt <= Math.max(1, mostErrors * mostErrors); doubt *= DOUBT_STEP) {
            double gain = cost.applyAsDouble(present)
                    - cost.applyAsDouble(doubt)
                    - evidence.costOfAdding(usual * (doubt - present));
            if (gain > best.gain) {
                best = new Revision(doubts, index, doubt, gain);
            }
        }
        return best;
    }
}
