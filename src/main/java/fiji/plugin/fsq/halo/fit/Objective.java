package fiji.plugin.fsq.halo.fit;

import fiji.plugin.fsq.base.Cholesky;
import fiji.plugin.fsq.base.Vectors;
import fiji.plugin.fsq.halo.model.Parameters;
import fiji.plugin.fsq.halo.model.Priors;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The cost of one set of parameters under one {@link NoiseModel}, with its slopes. Parameters count in sigmas of their
 * priors, and white means multiplied by the inverse of the covariance's Cholesky factor. The scatter is free to shrink as
 * the fit improves.
 */
public final class Objective {
    private final ImageConstraints images;
    private final NoiseModel noise;
    private final Cholesky covariance;
    private final Parameters parameters;
    private final SourceResiduals residuals;
    private final double[] whiteRows;
    private final double[] priorSigmas;
    private final double[] priorOffsets;
    private final double squares;

    private double[][] whiteDerivatives;
    private double[] scaleOffsetSlopes;

    private Objective(ImageConstraints images, NoiseModel noise, Cholesky covariance, Parameters parameters) {
        this.images = images;
        this.noise = noise;
        this.covariance = covariance;
        this.parameters = parameters;
        residuals = new SourceResiduals(images, parameters);
        whiteRows = covariance.whiten(residuals.rows());
        squares = Vectors.dot(whiteRows, whiteRows) + NoiseModel.PRIOR_SQUARES;
        priorSigmas = images.prior().sigmas(parameters);
        priorOffsets = parameters.values();
        double[] means = images.prior().means(parameters);
        Arrays.setAll(priorOffsets, k -> (priorOffsets[k] - means[k]) / priorSigmas[k]);
    }

    static Objective of(ImageConstraints images, NoiseModel noise, Parameters parameters) {
        return new Objective(images, noise, noise.covariance(images), parameters);
    }

    /** Other parameters under the same noise. */
    public Objective at(Parameters other) {
        return new Objective(images, noise, covariance, other);
    }

    /** With the freedom at which these residuals suggest the noise model's own scatter. */
    Objective withScatterHeld() {
        NoiseModel held = new NoiseModel(
                noise.scatter(),
                noise.jacobianScale(),
                squares / (noise.scatter() * noise.scatter()),
                noise.imageInflations(),
                noise.redshiftInflations());
        return new Objective(images, held, covariance, parameters);
    }

    /** After a step that counts in the priors' sigmas. */
    public Objective movedBy(double[] step) {
        double[] values = parameters.values();
        Arrays.setAll(values, k -> values[k] + priorSigmas[k] * step[k]);
        return at(parameters.withValues(values));
    }

    public ImageConstraints images() {
        return images;
    }

    public NoiseModel noise() {
        return noise;
    }

    public Cholesky covariance() {
        return covariance;
    }

    public Parameters parameters() {
        return parameters;
    }

    public SourceResiduals residuals() {
        return residuals;
    }

    public double[] whiteRows() {
        return whiteRows;
    }

    public double[] priorSigmas() {
        return priorSigmas;
    }

    /** Of the white rows, with the scatter's prior. */
    double squares() {
        return squares;
    }

    /** One over the square of the scatter that these residuals suggest. */
    public double precision() {
        return noise.freedom() / squares;
    }

    /** Those whose most likely strength, given these residuals, is less than the least that a galaxy has. */
    List<Integer> membersTooWeak() {
        double[] scores = covariance.unwhitenTransposed(whiteRows.clone());
        double perScore = Priors.MEMBER_SCATTER
                * Priors.MEMBER_SCATTER
                * residuals.jacobianScale()
                / Math.exp(parameters.logMemberB());
        return IntStream.range(0, images.memberRows().length)
                .filter(k -> 1 + perScore * Vectors.dot(images.memberRows()[k], scores) < Priors.LEAST_MEMBER_SHARE)
                .boxed()
                .toList();
    }

    double priorCost() {
        return Vectors.dot(priorOffsets, priorOffsets) + scaleOffset() * scaleOffset();
    }

    /** −2 ln(posterior), but for a constant. */
    double cost() {
        return noise.freedom() * Math.log(squares) + priorCost();
    }

    /** Minus half the gradient of the cost. */
    double[] downhill() {
        return downhill(whiteRows, priorOffsets, scaleOffset());
    }

    /** Half the cost's second derivatives after Gauss and Newton, as the lower parts of the matrix's columns. */
    double[][] hessian() {
        double[][] derivatives = whiteDerivatives();
        double[][] columns = new double[priorSigmas.length][priorSigmas.length];
        for (int j = 0; j < columns.length; j++) {
            for (int i = j; i < columns.length; i++) {
                columns[j][i] = precision() * Vectors.dot(derivatives[i], derivatives[j])
                        + scaleOffsetSlopes[i] * scaleOffsetSlopes[j];
            }
            columns[j][j] += 1;
        }
        return columns;
    }

    /** Of the white rows, by each parameter. */
    public synchronized double[][] whiteDerivatives() {
        if (whiteDerivatives == null) {
            List<SourceResiduals.Change> changes = residuals.derivatives();
            whiteDerivatives = new double[priorSigmas.length][];
            scaleOffsetSlopes = new double[priorSigmas.length];
            for (int k = 0; k < priorSigmas.length; k++) {
                double[] column = covariance.whiten(changes.get(k).rows());
                whiteDerivatives[k] = column;
                scaleOffsetSlopes[k] = priorSigmas[k] * changes.get(k).logScale() / Priors.LOG_JACOBIAN_SCALE_SIGMA;
                Vectors.blend(column, priorSigmas[k], column, 0);
            }
        }
        return whiteDerivatives;
    }

    /** As {@link #downhill}, but from these white rows and offsets of the priors in place of the present ones. */
    public double[] downhill(double[] white, double[] offsets, double scaleOffset) {
        double[] downhill = alongParameters(white);
        Arrays.setAll(downhill, k -> -precision() * downhill[k] - offsets[k] - scaleOffset * scaleOffsetSlopes[k]);
        return downhill;
    }

    /** A white vector's product with each parameter's white derivative. */
    public double[] alongParameters(double[] white) {
        return Vectors.dots(whiteDerivatives(), white, 0);
    }

    /** Of the Jacobian's scale from its prior, in sigmas. */
    private double scaleOffset() {
        return Math.log(residuals.jacobianScale() / Priors.JACOBIAN_SCALE) / Priors.LOG_JACOBIAN_SCALE_SIGMA;
    }
}
