package fiji.plugin.fsq.halo;

import java.util.ArrayList;
import java.util.List;

/**
 * How far a model leaves the images of each source apart in the source plane: the rows of t·θ − α(θ), over the focus.
 * The focus shrinks as a lens magnifies. Without it, a uniform sheet that maps all to one point would fit best.
 */
final class SourceResiduals {
    private static final double FOCUS_POWER = 1.2;
    private static final double STEP = 1e-5;

    private final ImageConstraints images;
    private final MassModel model;
    private final List<FieldSamples> parts = new ArrayList<>();
    private final FieldSamples total;
    private final FieldSamples logFocusGradient;
    private final double focus;
    private final double[] rows;

    /** To first order. */
    record Change(double[] rows, double logFocus) {}

    SourceResiduals(ImageConstraints images, MassModel model) {
        this.images = images;
        this.model = model;
        total = FieldSamples.zero(images.x().length);
        total.addShear(images.x(), images.y(), model.shear().x(), model.shear().y());
        total.add(images.memberField(), Math.exp(model.logMemberStrength()));
        for (MassComponent component : model.components()) {
            FieldSamples part = component.sample(images.x(), images.y(), true);
            parts.add(part);
            total.add(part, 1);
        }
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
        List<Change> changes = new ArrayList<>();
        for (int axis = 0; axis < 2; axis++) {
            FieldSamples shear = FieldSamples.zero(images.x().length);
            shear.addShear(images.x(), images.y(), 1 - axis, axis);
            changes.add(change(shear, 1));
        }
        changes.add(change(images.memberField(), Math.exp(model.logMemberStrength())));
        changes.add(new Change(byLensRedshift(), 0));
        for (int k = 0; k < parts.size(); k++) {
            for (int parameter = 0; parameter < MassComponent.PARAMETERS; parameter++) {
                changes.add(change(derivative(model.components().get(k), parts.get(k), parameter), 1));
            }
        }
        return changes;
    }

    /** As a multiple of this field is added to the lens. */
    Change change(FieldSamples added, double factor) {
        double logFocus = factor
                * (Cholesky.dot(logFocusGradient.x(), added.x())
                        + Cholesky.dot(logFocusGradient.y(), added.y())
                        + Cholesky.dot(logFocusGradient.xx(), added.xx())
                        + Cholesky.dot(logFocusGradient.xy(), added.xy())
                        + Cholesky.dot(logFocusGradient.yy(), added.yy()));
        double[] change = images.rowsOf(added.x(), added.y());
        double perDeflection = -factor / focus;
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

    /** A shift's and a core's deflections follow from the gradient, since scaling all lengths changes no deflection. */
    private FieldSamples derivative(MassComponent component, FieldSamples field, int parameter) {
        if (parameter == 2) {
            return field;
        }
        boolean ofShape = parameter == 3 || parameter == 4;
        FieldSamples nudged = component.nudged(parameter, STEP).sample(images.x(), images.y(), ofShape);
        nudged.add(field, -1);
        FieldSamples derivative = FieldSamples.zero(images.x().length);
        derivative.add(nudged, 1 / STEP);
        for (int i = 0; !ofShape && i < images.x().length; i++) {
            double dx = parameter < 2
                    ? 1 - parameter
                    : images.x()[i] - component.center().x();
            double dy = parameter < 2
                    ? parameter
                    : images.y()[i] - component.center().y();
            derivative.x()[i] = -field.xx()[i] * dx - field.xy()[i] * dy;
            derivative.y()[i] = -field.xy()[i] * dx - field.yy()[i] * dy;
        }
        return derivative;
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
