package fiji.plugin.fsq.halo.model;

import fiji.plugin.fsq.geometry.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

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

    public static Parameters of(double[] values) {
        List<MassComponent> components = new ArrayList<>();
        for (int from = SHARED; from < values.length; from += MassComponent.PARAMETERS) {
            components.add(MassComponent.of(values, from));
        }
        return new Parameters(new Point(values[0], values[1]), values[2], values[3], components);
    }

    public double[] values() {
        double[] values = Arrays.copyOf(
                new double[] {shear.x(), shear.y(), logMemberB, lensRedshiftShift},
                SHARED + MassComponent.PARAMETERS * components.size());
        for (int k = 0; k < components.size(); k++) {
            System.arraycopy(
                    components.get(k).values(),
                    0,
                    values,
                    SHARED + MassComponent.PARAMETERS * k,
                    MassComponent.PARAMETERS);
        }
        return values;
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
