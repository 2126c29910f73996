package fiji.plugin.fsq.halo.model;

import fiji.plugin.fsq.geometry.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** What a model does at some points, and how that changes with each of its parameters. */
public final class ModelField {
    private static final double STEP = 1e-5;

    private final Parameters parameters;
    private final double[] x;
    private final double[] y;
    private final FieldSamples members;
    private final List<FieldSamples> parts = new ArrayList<>();
    private final FieldSamples total;

    /** The members' field is that for a reference galaxy whose b is 1. */
    public ModelField(Parameters parameters, double[] x, double[] y, FieldSamples members) {
        this.parameters = parameters;
        this.x = x;
        this.y = y;
        this.members = members;
        total = FieldSamples.zero(x.length);
        total.addShear(x, y, parameters.shear().x(), parameters.shear().y());
        total.add(members, Math.exp(parameters.logMemberB()));
        for (MassComponent component : parameters.components()) {
            FieldSamples part = FieldSamples.zero(x.length);
            component.sample(x, y, true, part);
            parts.add(part);
            total.add(part, 1);
        }
    }

    public FieldSamples total() {
        return total;
    }

    /** A measure of the derivative by each of {@link Parameters#values}. They share one buffer, which the measure must not keep. */
    public <T> List<T> derivatives(Function<FieldSamples, T> measure) {
        FieldSamples buffer = FieldSamples.zero(x.length);
        List<T> measures = new ArrayList<>();
        for (int k = 0; k < Parameters.SHARED; k++) {
            buffer.clear();
            if (k < 2) {
                buffer.addShear(x, y, 1 - k, k);
            } else if (k != Parameters.LENS_REDSHIFT) {
                buffer.add(members, Math.exp(parameters.logMemberB()));
            }
            measures.add(measure.apply(buffer));
        }
        for (int k = 0; k < parts.size(); k++) {
            for (int parameter = 0; parameter < parameters.components().get(k).size(); parameter++) {
                measures.add(
                        measure.apply(derivative(parameters.components().get(k), parts.get(k), parameter, buffer)));
            }
        }
        return measures;
    }
    /** A shift's and a core's deflections follow from the gradient, since scaling all lengths changes no deflection. */
    private FieldSamples derivative(
            MassComponent component, FieldSamples field, int parameter, FieldSamples derivative) {
        if (parameter == MassComponent.LOG_B) {
            return field;
        }
        boolean ofShape = parameter > MassComponent.LOG_B && parameter != MassComponent.LOG_CORE;
        component.nudged(parameter, STEP).sample(x, y, ofShape, derivative);
        derivative.becomeSlopeFrom(field, 1 / STEP);
        if (parameter == MassComponent.LOG_CORE) {
            derivative.becomeDragOf(field, x, y, component.center().times(-1), 1);
        } else if (!ofShape) {
            derivative.becomeDragOf(field, x, y, new Point(1 - parameter, parameter), 0);
        }
        return derivative;
    }
}
