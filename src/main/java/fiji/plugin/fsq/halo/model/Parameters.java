package fiji.plugin.fsq.halo.model;

import fiji.plugin.fsq.geometry.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The fit's parameters, in its own frame, for a source at the reference redshift.
 *
 * @param logMemberB of a member galaxy of the reference luminosity
 * @param lensRedshiftShift from the assumed one, where the cluster's redshift is unknown
 */
public record Parameters(Point shear, double logMemberB, double lensRedshiftShift, List<MassComponent> components) {
    /** The parameters before the components'. */
    public static final int SHARED = 4;

    public static final int LENS_REDSHIFT = 3;

    private static final double SAME_PLACE = 0.1;
    private static final double SAME_LOG_B = 0.3;

    /** Others of the same form. */
    public Parameters withValues(double[] values) {
        List<MassComponent> others = new ArrayList<>();
        int from = SHARED;
        for (MassComponent component : components) {
            others.add(component.withValues(values, from));
            from += component.size();
        }
        return new Parameters(new Point(values[0], values[1]), values[2], values[3], others);
    }

    public double[] values() {
        double[] values = {shear.x(), shear.y(), logMemberB, lensRedshiftShift};
        for (MassComponent component : components) {
            values = Arrays.copyOf(values, values.length + component.size());
            System.arraycopy(component.values(), 0, values, values.length - component.size(), component.size());
        }
        return values;
    }

    /** With every component changed. */
    public Parameters mapped(UnaryOperator<MassComponent> change) {
        return new Parameters(
                shear,
                logMemberB,
                lensRedshiftShift,
                components.stream().map(change).toList());
    }

    /** Whether two descents that reached these have run together. */
    public boolean isLike(Parameters other) {
        return components.size() == other.components.size()
                && components.stream()
                        .allMatch(component -> other.components.stream()
                                .anyMatch(twin -> twin.center().distanceTo(component.center()) < SAME_PLACE
                                        && Math.abs(twin.logB() - component.logB()) < SAME_LOG_B));
    }

    public Parameters with(MassComponent added) {
        List<MassComponent> more = new ArrayList<>(components);
        more.add(added);
        return new Parameters(shear, logMemberB, lensRedshiftShift, more);
    }

    public Parameters without(int component) {
        List<MassComponent> fewer = new ArrayList<>(components);
        fewer.remove(component);
        return new Parameters(shear, logMemberB, lensRedshiftShift, fewer);
    }
}
