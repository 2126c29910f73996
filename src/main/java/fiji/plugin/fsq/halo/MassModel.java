package fiji.plugin.fsq.halo;

import fiji.plugin.fsq.geometry.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The fit's parameters, in its own frame, for a source at the reference redshift.
 *
 * @param logMemberStrength of a member galaxy of the reference luminosity
 * @param lensRedshiftShift from the assumed one, where the cluster's redshift is unknown
 */
record MassModel(Point shear, double logMemberStrength, double lensRedshiftShift, List<MassComponent> components) {
    /** The parameters before the components'. */
    static final int SHARED = 4;

    static final int LENS_REDSHIFT = 3;

    static MassModel of(double[] values) {
        List<MassComponent> components = new ArrayList<>();
        for (int from = SHARED; from < values.length; from += MassComponent.PARAMETERS) {
            components.add(MassComponent.of(values, from));
        }
        return new MassModel(new Point(values[0], values[1]), values[2], values[3], components);
    }

    double[] values() {
        double[] values = Arrays.copyOf(
                new double[] {shear.x(), shear.y(), logMemberStrength, lensRedshiftShift},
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

    MassModel with(MassComponent added) {
        List<MassComponent> more = new ArrayList<>(components);
        more.add(added);
        return new MassModel(shear, logMemberStrength, lensRedshiftShift, more);
    }

    MassModel without(int component) {
        List<MassComponent> fewer = new ArrayList<>(components);
        fewer.remove(component);
        return new MassModel(shear, logMemberStrength, lensRedshiftShift, fewer);
    }
}
