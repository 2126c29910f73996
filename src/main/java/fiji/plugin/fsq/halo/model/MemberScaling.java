package fiji.plugin.fsq.halo.model;

import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.lens.Lens;
import java.util.List;

/** The strength of all members together, as the b of the reference galaxy. */
public record MemberScaling(double logB, double expectedLogB) implements Part {
    public double b() {
        return Math.exp(logB);
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(Parameter.gaussian(logB, expectedLogB, Priors.LOG_MEMBER_B_SIGMA));
    }

    @Override
    public MemberScaling withValues(double[] values) {
        return new MemberScaling(values[0], expectedLogB);
    }

    /** None, since each member strays from the scaling, and so a whole lens lists them one by one. */
    @Override
    public List<Lens> lenses(Affine map) {
        return List.of();
    }

    @Override
    public FieldSamples fieldAt(Sites sites) {
        FieldSamples field = FieldSamples.zero(sites.count());
        field.add(sites.members(), b());
        return field;
    }

    @Override
    public FieldSamples slopeAt(Sites sites, FieldSamples field, int parameter) {
        return field;
    }
}
