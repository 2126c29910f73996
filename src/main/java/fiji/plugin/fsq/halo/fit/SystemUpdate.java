package fiji.plugin.fsq.halo.fit;

import fiji.plugin.fsq.base.Cholesky;
import fiji.plugin.fsq.geometry.Covariance;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.model.Priors;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * What one round learns of one system: its distance ratio, and how far to trust its images and its redshift.
 *
 * @param ratioSquares the part of the rows' weighted squares that the shift of its distance ratio takes
 * @param ratioFreedom the share of that ratio's prior variance that the images remove
 */
public record SystemUpdate(
        SystemEvidence evidence,
        double distanceRatio,
        double distanceRatioError,
        double ratioSquares,
        double ratioFreedom,
        Reweighting reweighting) {
    private static final double INFLATION_STEP = 2;

    /** So that rounding does not choose between the two images of a pair. */
    private static final double TIE = 1e-6;

    /** Another inflation for one image or one redshift, and what it gains in −2 ln(evidence). */
    record Reweighting(boolean ofImage, int index, double inflation, double gain) {
        void applyTo(double[] imageInflations, double[] redshiftInflations) {
            (ofImage ? imageInflations : redshiftInflations)[index] = inflation;
        }
    }

    /** An image's residual, had the fit not seen it, in the units of the rows. */
    public Point leftOutResidual(int place) {
        SystemEvidence.Projection image = evidence.ofImage(place);
        return image.information().inverse().apply(image.score());
    }

    /** The covariance of {@link #leftOutResidual}, in units of the scatter's square. */
    public Covariance leftOutCovariance(int place) {
        return evidence.ofImage(place).information().inverse();
    }

    static SystemUpdate of(Objective objective, Cholesky parameterPrecision, int system) {
        ImageConstraints images = objective.images();
        SystemEvidence evidence = SystemEvidence.of(objective, parameterPrecision, system);
        SystemEvidence.Projection ofRatio = evidence.along(
                Arrays.copyOfRange(images.separations(), images.firstRow(system), images.firstRow(system + 1)));
        double variance = objective.noise().ratioVariance(images, system)
                * objective.noise().redshiftInflations()[system];
        double shift = variance * ofRatio.score().x();
        double learned = Math.min(1, variance * ofRatio.information().xx());
        double scale = objective.residuals().jacobianScale();
        return new SystemUpdate(
                evidence,
                images.distanceRatio(system).meanIn(objective.parameters()) - shift * scale,
                scale * Math.sqrt(variance * (1 - learned) / objective.precision()),
                shift * shift / variance,
                learned,
                bestReweighting(objective, system, evidence, ofRatio));
    }

    /** One wrong image makes all of its system look wrong, so a round changes only the inflation that gains most. */
    private static Reweighting bestReweighting(
            Objective objective, int system, SystemEvidence evidence, SystemEvidence.Projection ofRatio) {
        ImageConstraints images = objective.images();
        NoiseModel noise = objective.noise();
        Reweighting best = improved(
                new Reweighting(false, system, noise.redshiftInflations()[system], 0),
                ofRatio,
                noise.ratioVariance(images, system),
                Priors.WRONG_RATIO_SIGMA / images.distanceRatio(system).sigma());
        double ownSigma = Math.sqrt(Priors.OWN_VARIANCE / objective.precision());
        for (int image = images.firstImage(system); image < images.firstImage(system + 1); image++) {
            Reweighting other = improved(
                    new Reweighting(true, image, noise.imageInflations()[image], 0),
                    evidence.ofImage(image - images.firstImage(system)),
                    Priors.OWN_VARIANCE,
                    Priors.WRONG_IMAGE_SIGMA / ownSigma);
            best = other.gain > best.gain + TIE ? other : best;
        }
        return best;
    }

    private static Reweighting improved(
            Reweighting present, SystemEvidence.Projection evidence, double usualVariance, double mostSigmas) {
        DoubleUnaryOperator cost = present.ofImage ? NoiseModel::imageCost : NoiseModel::redshiftCost;
        Reweighting best = present;
        for (double inflation = 1; inflation <= Math.max(1, mostSigmas * mostSigmas); inflation *= INFLATION_STEP) {
            double gain = cost.applyAsDouble(present.inflation)
                    - cost.applyAsDouble(inflation)
                    - evidence.costOfAdding(usualVariance * (inflation - present.inflation));
            if (gain > best.gain) {
                best = new Reweighting(present.ofImage, present.index, inflation, gain);
            }
        }
        return best;
    }
}
