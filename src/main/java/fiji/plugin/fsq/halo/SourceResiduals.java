package fiji.plugin.fsq.halo;

import java.util.List;

/**
 * How far a model leaves the images of each source apart in the source plane: the rows of t·θ − α(θ), over the focus.
 * The focus shrinks as a lens magnifies. Without it, a uniform sheet that maps all to one point would fit best.
 */
final class SourceResiduals {
    private static final double FOCUS_POWER = 1.2;

    private final ImageConstraints images;
    private final ModelField field;
    private final FieldSamples total;
    private final FieldSamples logFocusGradient;
    private final double focus;
    private final double[] rows;

    /** To first order. */
    record Change(double[] rows, double logFocus) {}

    SourceResiduals(ImageConstraints images, MassModel model) {
        this.images = images;
        field = new ModelField(model, images.x(), images.y(), images.memberField());
        total = field.total();
        logFocusGradient = FieldSamples.zero(images.x().length);
        focus = findFocus();
        rows = images.rowsOf(total.x(), total.y());
        for (int s = 0; s < images.systems().size(); s++) {
            double distance = images.distance(s).meanIn(model);
            for (int row = images.firstRow(s); row < images.firstRow(s + 1); row++) {
                rows[row] = (distance * images.separations()[row] - rows[row]) / focus;
            }
        }
    }

    double focus() {
        return focus;
    }

    double[] rows() {
        return rows.clone();
    }

    /** For each of {@link MassModel#values}. */
    List<Change> derivatives() {
        List<Change> changes = field.derivatives(this::change);
        changes.set(MassModel.LENS_REDSHIFT, new Change(byLensRedshift(), 0));
        return changes;
    }

    /** As this field is added to the lens. */
    Change change(FieldSamples added) {
        double logFocus = Cholesky.dot(logFocusGradient.x(), added.x())
                + Cholesky.dot(logFocusGradient.y(), added.y())
                + Cholesky.dot(logFocusGradient.xx(), added.xx())
                + Cholesky.dot(logFocusGradient.xy(), added.xy())
                + Cholesky.dot(logFocusGradient.yy(), added.yy());
        double[] change = images.rowsOf(added.x(), added.y());
        double perDeflection = -1 / focus;
        for (int row = 0; row < change.length; row++) {
            change[row] = perDeflection * change[row] - logFocus * rows[row];
        }
        return new Change(change, logFocus);
    }

    private double[] byLensRedshift() {
        double[] change = new double[rows.length];
        for (int s = 0; s < images.systems().size(); s++) {
            for (int row = images.firstRow(s); row < images.firstRow(s + 1); row++) {
                change[row] = images.distance(s).perLensRedshift() * images.separations()[row] / focus;
            }
        }
        return change;
    }

    /** A power of the geometric mean, over the images, of √2 times the Frobenius norm of the lens's Jacobian. */
    private double findFocus() {
        double share = FOCUS_POWER / images.x().length;
        double logSum = 0;
        for (int s = 0; s < images.systems().size(); s++) {
            logSum += addFocus(images.firstImage(s), images.firstImage(s + 1), share);
        }
        return Math.exp(share * logSum / 2);
    }

    /** Of one system, at the t that suits this model best. At any other t, a sheet would not look like one. */
    private double addFocus(int first, int end, double share) {
        double[] perX = images.distancePerDeflection().x();
        double[] perY = images.distancePerDeflection().y();
        double distance = 0;
        for (int i = first; i < end; i++) {
            distance += perX[i] * total.x()[i] + perY[i] * total.y()[i];
        }
        double logSum = 0;
        double perDistance = 0;
        for (int i = first; i < end; i++) {
            double xx = distance - total.xx()[i];
            double yy = distance - total.yy()[i];
            double squared = xx * xx + 2 * total.xy()[i] * total.xy()[i] + yy * yy;
            logSum += Math.log(2 * squared);
            logFocusGradient.xx()[i] = -share * xx / squared;
            logFocusGradient.xy()[i] = 2 * share * total.xy()[i] / squared;
            logFocusGradient.yy()[i] = -share * yy / squared;
            perDistance += share * (xx + yy) / squared;
        }
        for (int i = first; i < end; i++) {
            logFocusGradient.x()[i] = perDistance * perX[i];
            logFocusGradient.y()[i] = perDistance * perY[i];
        }
        return logSum;
    }
}
