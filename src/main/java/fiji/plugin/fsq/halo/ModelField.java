package fiji.plugin.fsq.halo;

import java.util.ArrayList;
import java.util.List;

/** What a model does at some points, and how that changes with each of its parameters. */
final class ModelField {
    private static final double STEP = 1e-5;

    private final MassModel model;
    private final double[] x;
    private final double[] y;
    private final FieldSamples members;
    private final List<FieldSamples> parts = new ArrayList<>();
    private final FieldSamples total;

    /** The members' field is that for a reference galaxy of strength 1. */
    ModelField(MassModel model, double[] x, double[] y, FieldSamples members) {
        this.model = model;
        this.x = x;
        this.y = y;
        this.members = members;
        total = FieldSamples.zero(x.length);
        total.addShear(x, y, model.shear().x(), model.shear().y());
        total.add(members, Math.exp(model.logMemberStrength()));
        for (MassComponent component : model.components()) {
            FieldSamples part = component.sample(x, y, true);
            parts.add(part);
            total.add(part, 1);
        }
    }

    FieldSamples total() {
        return total;
    }

    /** For each of {@link MassModel#values}. */
    List<FieldSamples> derivatives() {
        List<FieldSamples> derivatives = new ArrayList<>();
        for (int k = 0; k < MassModel.SHARED; k++) {
            derivatives.add(FieldSamples.zero(x.length));
        }
        derivatives.get(0).addShear(x, y, 1, 0);
        derivatives.get(1).addShear(x, y, 0, 1);
        derivatives.get(2).add(members, Math.exp(model.logMemberStrength()));
        for (int k = 0; k < parts.size(); k++) {
            for (int parameter = 0; parameter < MassComponent.PARAMETERS; parameter++) {
                derivatives.add(derivative(model.components().get(k), parts.get(k), parameter));
            }
        }
        return derivatives;
    }
    /** A shift's and a core's deflections follow from the gradient, since scaling all lengths changes no deflection. */
    private FieldSamples derivative(MassComponent component, FieldSamples field, int parameter) {
        if (parameter == 2) {
            return field;
        }
        boolean ofShape = parameter == 3 || parameter == 4;
        FieldSamples nudged = component.nudged(parameter, STEP).sample(x, y, ofShape);
        nudged.add(field, -1);
        FieldSamples derivative = FieldSamples.zero(x.length);
        derivative.add(nudged, 1 / STEP);
        for (int i = 0; !ofShape && i < x.length; i++) {
            double dx =
                    parameter < 2 ? 1 - parameter : x[i] - component.center().x();
            double dy = parameter < 2 ? parameter : y[i] - component.center().y();
            derivative.x()[i] = -field.xx()[i] * dx - field.xy()[i] * dy;
            derivative.y()[i] = -field.xy()[i] * dx - field.yy()[i] * dy;
        }
        return derivative;
    }
}
