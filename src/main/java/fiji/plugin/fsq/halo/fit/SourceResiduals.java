package fiji.plugin.fsq.halo.fit;

import fiji.plugin.fsq.base.Vectors;
import fiji.plugin.fsq.halo.model.FieldSamples;
import fiji.plugin.fsq.halo.model.ModelField;
import fiji.plugin.fsq.halo.model.Parameters;
import java.util.List;

/**
 * How far a model leaves the images of each source apart in the source plane: the rows of t·θ − α(θ), over the scale g of the
 * Jacobian.
 * g shrinks as a lens magnifies. Without it, a uniform sheet that maps all to one point would fit best.
 */
public final class SourceResiduals {
    /** Above 1, so that a sheet which shrinks all residuals alike loses. */
    private static final double JACOBIAN_POWER = 1.2;

    private final ImageConstraints images;
    private final ModelField field;
    private final FieldSamples total;
    private final FieldSamples logScaleGradient;
    private final double jacobianScale;
    private final double[] rows;

    /** To first order. */
    record Change(double[] rows, double logScale) {}

    SourceResiduals(ImageConstraints images, Parameters parameters) {
        this.images = images;
        field = new ModelField(parameters, images.x(), images.y(), images.memberField());
        total = field.total();
        logScaleGradient = FieldSamples.zero(images.x().length);
        jacobianScale = findJacobianScale();
        rows = rowsOf(parameters);
    }

    private double[] rowsOf(Parameters parameters) {
        double[] residuals = images.rowsOf(total.x(), total.y());
        for (int s = 0; s < images.systems().size(); s++) {
            double ratio = images.distanceRatio(s).meanIn(parameters);
            for (int row = images.firstRow(s); row < images.firstRow(s + 1); row++) {
                residuals[row] = (ratio * images.separations()[row] - residuals[row]) / jacobianScale;
            }
        }
        return residuals;
    }

    public double jacobianScale() {
        return jacobianScale;
    }

    public double[] rows() {
        return rows.clone();
    }

    /** For each of {@link Parameters#values}. */
    List<Change> derivatives() {
        List<Change> changes = field.derivatives(this::change);
        changes.set(Parameters.LENS_REDSHIFT, new Change(byLensRedshift(), 0));
        return changes;
    }

    /** As this field is added to the lens. */
    Change change(FieldSamples added) {
        double logScale = Vectors.dot(logScaleGradient.x(), added.x())
                + Vectors.dot(logScaleGradient.y(), added.y())
                + Vectors.dot(logScaleGradient.xx(), added.xx())
                + Vectors.dot(logScaleGradient.xy(), added.xy())
                + Vectors.dot(logScaleGradient.yy(), added.yy());
        double[] change = images.rowsOf(added.x(), added.y());
        Vectors.blend(change, -1 / jacobianScale, rows, -logScale);
        return new Change(change, logScale);
    }

    private double[] byLensRedshift() {
        double[] change = new double[rows.length];
        for (int s = 0; s < images.systems().size(); s++) {
            for (int row = images.firstRow(s); row < images.firstRow(s + 1); row++) {
                change[row] = images.distanceRatio(s).perLensRedshift() * images.separations()[row] / jacobianScale;
            }
        }
        return change;
    }

    /** A power of the geometric mean, over the images, of √2 times the Frobenius norm of the lens's Jacobian. */
    private double findJacobianScale() {
        double share = JACOBIAN_POWER / images.x().length;
        double logSum = 0;
        for (int s = 0; s < images.systems().size(); s++) {
            logSum += addJacobians(images.firstImage(s), images.firstImage(s + 1), share);
        }
        return Math.exp(share * logSum / 2);
    }

    /** Of one system, at the t that suits this model best. At any other t, a sheet would not look like one. */
    private double addJacobians(int first, int end, double share) {
        double[] perX = images.ratioPerDeflection().x();
        double[] perY = images.ratioPerDeflection().y();
        double ratio = 0;
        for (int i = first; i < end; i++) {
            ratio += perX[i] * total.x()[i] + perY[i] * total.y()[i];
        }
        double logSum = 0;
        double perRatio = 0;
        for (int i = first; i < end; i++) {
            double xx = ratio - total.xx()[i];
            double yy = ratio - total.yy()[i];
            double squared = xx * xx + 2 * total.xy()[i] * total.xy()[i] + yy * yy;
            logSum += Math.log(2 * squared);
            logScaleGradient.xx()[i] = -share * xx / squared;
            logScaleGradient.xy()[i] = 2 * share * total.xy()[i] / squared;
            logScaleGradient.yy()[i] = -share * yy / squared;
            perRatio += share * (xx + yy) / squared;
        }
        for (int i = first; i < end; i++) {
            logScaleGradient.x()[i] = perRatio * perX[i];
            logScaleGradient.y()[i] = perRatio * perY[i];
        }
        return logSum;
    }
}
