package fiji.plugin.fsq.halo.model;

import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.lens.Lens;
import fiji.plugin.fsq.lens.LensSum;
import java.util.List;

/** One part of a lens, in the fit's frame and for a source at the reference redshift. */
public interface Part {
    /** Of a parameter, for its slope. */
    double STEP = 1e-5;

    List<Parameter> parameters();

    /** With other values, in the order of {@link #parameters}. */
    Part withValues(double[] values);

    /** Its mass in another frame, which a similarity leads to. */
    List<? extends Lens> lenses(Affine map);

    default FieldSamples fieldAt(Sites sites) {
        return FieldSamples.of(new LensSum(lenses(Affine.IDENTITY)), sites);
    }

    /** Of its field, which is given, by one parameter. The caller must not change the result. */
    default FieldSamples slopeAt(Sites sites, FieldSamples field, int parameter) {
        return nudged(parameter).fieldAt(sites).becomeSlopeFrom(field, STEP);
    }

    default Part nudged(int parameter) {
        double[] values = parameters().stream().mapToDouble(Parameter::value).toArray();
        values[parameter] += STEP;
        return withValues(values);
    }
}
