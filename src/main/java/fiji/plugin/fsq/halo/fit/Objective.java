package fiji.plugin.fsq.halo.fit;

import fiji.plugin.fsq.base.Cholesky;
import fiji.plugin.fsq.base.Vectors;
import fiji.plugin.fsq.halo.likelihood.Likelihood;
import fiji.plugin.fsq.halo.likelihood.NoiseModel;
import fiji.plugin.fsq.halo.likelihood.Residuals;
import fiji.plugin.fsq.halo.likelihood.RowNoise;
import fiji.plugin.fsq.halo.model.LensModel;
import fiji.plugin.fsq.halo.model.MassComponent;
import fiji.plugin.fsq.halo.model.Parameter;
import fiji.plugin.fsq.halo.model.Priors;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The cost of one model under one {@link RowNoise}, with its slopes. Parameters count in their deviates, and white means
 * multiplied by the inverse of the covariance's Cholesky factor. The scatter is free to shrink as the fit improves.
 */
final class Objective implements LeastSquares<Objective> {
    private final RowNoise noise;
    private final double freedom;
    private final LensModel model;
    private final List<Parameter> parameters;
    private final Residuals residuals;
    private final double[] whiteRows;
    private final double[] deviates;
    private final double squares;
    private double[][] whiteDerivatives;
    private double[] scaleOffsetSlopes;

    private Objective(RowNoise noise, double freedom, LensModel model) {
        this.noise = noise;
        this.freedom = freedom;
        this.model = model;
        parameters = model.parameters();
        residuals = new Residuals(noise, model);
        whiteRows = noise.covariance().whiten(residuals.rows());
        squares = Vectors.dot(whiteRows, whiteRows)
                + noise.likelihood().images().substructure().priorSquares();
        deviates = parameters.stream().mapToDouble(Parameter::deviate).toArray();
    }

    static Objective of(Likelihood likelihood, NoiseModel noise, LensModel model) {
        return new Objective(new RowNoise(likelihood, noise, model), noise.freedom(), model);
    }

    /** Another model under the same noise. */
    Objective at(LensModel other) {
        return new Objective(noise, freedom, other);
    }

    /** With the freedom at which these residuals suggest the noise model's own scatter. */
    Objective withScatterHeld() {
        return new Objective(noise, squares / Math.pow(noise.model().scatter(), 2), model);
    }

    @Override
    public Objective movedBy(double[] step) {
        return at(model.movedBy(step));
    }

    Likelihood likelihood() {
        return noise.likelihood();
    }

    RowNoise noise() {
        return noise;
    }

    Cholesky covariance() {
        return noise.covariance();
    }

    LensModel model() {
        return model;
    }

    Residuals residuals() {
        return residuals;
    }

    double[] whiteRows() {
        return whiteRows;
    }

    int parameterCount() {
        return deviates.length;
    }

    /** Of the white rows, with the scatter's prior. */
    double squares() {
        return squares;
    }

    /** One over the square of the scatter that these residuals suggest. */
    double precision() {
        return freedom / squares;
    }

    /** Those whose most likely strength, given these residuals, is less than the least that a galaxy has. */
    List<Integer> membersTooWeak() {
        double[] scores = covariance().unwhitenTransposed(whiteRows.clone());
        double perScore = Priors.MEMBER_SCATTER * Priors.MEMBER_SCATTER * residuals.jacobianScale() / model.memberB();
        double[][] memberRows = likelihood().memberRows();
        return IntStream.range(0, memberRows.length)
                .filter(k -> 1 + perScore * Vectors.dot(memberRows[k], scores) < Priors.LEAST_MEMBER_SHARE)
                .boxed()
                .toList();
    }

    double priorCost() {
        return Vectors.dot(deviates, deviates) + scaleOffset() * scaleOffset();
    }

    @Override
    public double cost() {
        return freedom * Math.log(squares) + priorCost();
    }

    @Override
    public double[] downhill() {
        return downhill(whiteRows, deviates, scaleOffset());
    }

    @Override
    public double[][] hessian() {
        double[][] derivatives = whiteDerivatives();
        double[][] columns = new double[deviates.length][deviates.length];
        for (int j = 0; j < columns.length; j++) {
            for (int i = j; i < columns.length; i++) {
                columns[j][i] = precision() * Vectors.dot(derivatives[i], derivatives[j])
                        + scaleOffsetSlopes[i] * scaleOffsetSlopes[j];
            }
            columns[j][j] += 1;
        }
        return columns;
    }

    /** Of the white rows, by each deviate. */
    synchronized double[][] whiteDerivatives() {
        if (whiteDerivatives == null) {
            List<Residuals.Change> changes = residuals.derivatives();
            whiteDerivatives = new double[deviates.length][];
            scaleOffsetSlopes = new double[deviates.length];
            for (int k = 0; k < deviates.length; k++) {
                double slope = parameters.get(k).slope();
                double[] column = changes.get(k).rows();
                Vectors.blend(column, slope, column, 0);
                whiteDerivatives[k] = column;
                scaleOffsetSlopes[k] = slope * changes.get(k).logScale() / logScaleSigma();
            }
            covariance().whiten(0, whiteDerivatives);
        }
        return whiteDerivatives;
    }

    /** As {@link #downhill()}, but from these white rows and offsets of the priors in place of the present ones. */
    double[] downhill(double[] white, double[] offsets, double scaleOffset) {
        double[] downhill = alongParameters(white);
        Arrays.setAll(downhill, k -> -precision() * downhill[k] - offsets[k] - scaleOffset * scaleOffsetSlopes[k]);
        return downhill;
    }

    /** A white vector's product with each parameter's white derivative. */
    double[] alongParameters(double[] white) {
        return Vectors.dots(whiteDerivatives(), white, 0);
    }

    /** Of the Jacobian's scale from its prior, in sigmas. */
    private double scaleOffset() {
        return Math.log(residuals.jacobianScale() / Priors.JACOBIAN_SCALE) / logScaleSigma();
    }

    /** It widens only with the profiles, so that the search weighs all lenses alike. */
    private double logScaleSigma() {
        return Priors.LOG_JACOBIAN_SCALE_SIGMA
                * model().components()
                        .get(0)
                        .profile()
                        .map(MassComponent.Profile::doubt)
                        .orElse(1.0);
    }
}
