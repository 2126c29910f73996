package fiji.plugin.fsq.halo;

import java.util.Arrays;
import java.util.List;

/**
 * A model under one {@link NoiseModel}, and the descent from it by Levenberg and Marquardt's method. Parameters count
 * in spreads of their priors. The scatter is free to shrink as the fit improves.
 */
final class WeightedModel {
    private static final double FIRST_DAMPING = 1e-3;
    private static final int MOST_REFUSALS = 8;

    private final ImageConstraints images;
    private final NoiseModel noise;
    private final Cholesky covariance;
    private final MassModel model;
    private final SourceResiduals residuals;
    private final double[] whiteRows;
    private final double[] spreads;
    private final double[] offsets;
    private final double squares;
    /** Relative to the stiffest parameter; it is handed on, so that a descent can be resumed. */
    private double damping = FIRST_DAMPING;

    private double[][] whiteDerivatives;
    private double[] focusSlopes;

    WeightedModel(ImageConstraints images, NoiseModel noise, MassModel model) {
        this(images, noise, noise.covariance(images), model);
    }

    private WeightedModel(ImageConstraints images, NoiseModel noise, Cholesky covariance, MassModel model) {
        this.images = images;
        this.noise = noise;
        this.covariance = covariance;
        this.model = model;
        residuals = new SourceResiduals(images, model);
        whiteRows = covariance.whiten(residuals.rows());
        squares = Cholesky.dot(whiteRows, whiteRows) + NoiseModel.PRIOR_SQUARES;
        spreads = images.prior().spreads(model.components().size());
        offsets = model.values();
        double[] means = images.prior().means(model.components().size());
        Arrays.setAll(offsets, k -> (offsets[k] - means[k]) / spreads[k]);
    }

    /** Another model under the same noise. */
    WeightedModel at(MassModel other) {
        return new WeightedModel(images, noise, covariance, other);
    }

    ImageConstraints images() {
        return images;
    }

    NoiseModel noise() {
        return noise;
    }

    Cholesky covariance() {
        return covariance;
    }

    MassModel model() {
        return model;
    }

    SourceResiduals residuals() {
        return residuals;
    }

    double[] whiteRows() {
        return whiteRows;
    }

    double[] spreads() {
        return spreads;
    }

    /** Of the white rows, with the scatter's prior. */
    double squares() {
        return squares;
    }

    /** One over the square of the scatter that these residuals suggest. */
    double precision() {
        return noise.freedom() / squares;
    }

    double priorCost() {
        return Cholesky.dot(offsets, offsets) + focusOffset() * focusOffset();
    }

    /** −2 ln(posterior), but for a constant. */
    double cost() {
        return noise.freedom() * Math.log(squares) + priorCost();
    }

    synchronized double[][] whiteDerivatives() {
        if (whiteDerivatives == null) {
            List<SourceResiduals.Change> changes = residuals.derivatives();
            whiteDerivatives = new double[spreads.length][];
            focusSlopes = new double[spreads.length];
            for (int k = 0; k < spreads.length; k++) {
                double[] column = covariance.whiten(changes.get(k).rows());
                whiteDerivatives[k] = column;
                focusSlopes[k] = spreads[k] * changes.get(k).logFocus() / ModelPrior.LOG_FOCUS_SPREAD;
                for (int row = 0; row < column.length; row++) {
                    column[row] *= spreads[k];
                }
            }
        }
        return whiteDerivatives;
    }

    /** How the logarithm of the focus grows with a parameter. */
    double logFocusSlope(int parameter) {
        whiteDerivatives();
        return focusSlopes[parameter] * ModelPrior.LOG_FOCUS_SPREAD;
    }

    /** The inverse of the parameters' covariance, as the lower parts of its columns. */
    double[][] curvature() {
        double[][] derivatives = whiteDerivatives();
        double[][] columns = new double[spreads.length][spreads.length];
        for (int j = 0; j < columns.length; j++) {
            for (int i = j; i < columns.length; i++) {
                columns[j][i] =
                        precision() * Cholesky.dot(derivatives[i], derivatives[j]) + focusSlopes[i] * focusSlopes[j];
            }
            columns[j][j] += 1;
        }
        return columns;
    }

    /** What the parameters can take up of a white vector: its product with each one's white derivative. */
    double[] alongParameters(double[] white) {
        double[][] derivatives = whiteDerivatives();
        double[] products = new double[derivatives.length];
        Arrays.setAll(products, k -> Cholesky.dot(derivatives[k], white));
        return products;
    }

    /** Stops early once a step gains less than this. */
    WeightedModel descend(int mostSteps, double leastGain) {
        WeightedModel reached = this;
        for (int step = 0; step < mostSteps; step++) {
            WeightedModel before = reached;
            reached = before.step();
            if (reached == before
                    || before.cost() - reached.cost() < leastGain && reached.damping < FIRST_DAMPING / 100) {
                break;
            }
        }
        return reached;
    }

    private double focusOffset() {
        return Math.log(residuals.focus() / ModelPrior.FOCUS) / ModelPrior.LOG_FOCUS_SPREAD;
    }

    private WeightedModel step() {
        double[][] curvature = curvature();
        double[] downhill = alongParameters(whiteRows);
        Arrays.setAll(downhill, k -> -precision() * downhill[k] - offsets[k] - focusOffset() * focusSlopes[k]);
        double stiffest = 0;
        for (int k = 0; k < curvature.length; k++) {
            stiffest = Math.max(stiffest, curvature[k][k]);
        }
        double tried = damping;
        for (int refusals = 0; refusals < MOST_REFUSALS; refusals++) {
            WeightedModel next = at(moved(curvature, downhill, tried * stiffest));
            if (next.cost() < cost()) {
                next.damping = refusals == 0 ? tried / 8 : tried / 2;
                return next;
            }
            tried = Math.max(5 * tried, 0.3 / stiffest);
        }
        return this;
    }

    private MassModel moved(double[][] curvature, double[] downhill, double stiffening) {
        double[][] damped = new double[curvature.length][];
        for (int k = 0; k < damped.length; k++) {
            damped[k] = curvature[k].clone();
            damped[k][k] += stiffening;
        }
        Cholesky factor = new Cholesky(damped);
        double[] step = factor.unwhitenTransposed(factor.whiten(downhill.clone()));
        double[] values = model.values();
        Arrays.setAll(values, k -> values[k] + spreads[k] * step[k]);
        return MassModel.of(values);
    }
}
