package fiji.plugin.fsq.halo.model;

import fiji.plugin.fsq.geometry.Point;
import java.util.List;
import java.util.Optional;

/** The Gaussian {@link Priors} of one catalog's {@link Parameters}, in their order. */
public record ParameterPrior(double centerSigma, double logMemberB) {
    private static final MassComponent.Profile USUAL_PROFILE =
            new MassComponent.Profile(Math.log(Priors.CUSP), Point.ORIGIN, 0);
    private static final MassComponent.Profile PROFILE_SIGMAS = new MassComponent.Profile(
            Priors.LOG_CUSP_SIGMA,
            new Point(Priors.CUSP_OFFSET_SIGMA, Priors.CUSP_OFFSET_SIGMA),
            Priors.ENVELOPE_SIGMA);

    /** No mass but the members'. */
    public Parameters empty() {
        return new Parameters(Point.ORIGIN, logMemberB, 0, List.of());
    }

    public static MassComponent usualAt(Point center) {
        return MassComponent.round(center, Priors.B, Priors.CORE);
    }

    /** The same mass, with the usual profiles, which are then free. */
    public static Parameters withProfiles(Parameters plain) {
        return plain.mapped(component -> component.withProfile(Optional.of(USUAL_PROFILE)));
    }

    /** For parameters of this form. */
    public double[] means(Parameters form) {
        return new Parameters(Point.ORIGIN, logMemberB, 0, form.components())
                .mapped(component ->
                        usualAt(Point.ORIGIN).withProfile(component.profile().map(own -> USUAL_PROFILE)))
                .values();
    }

    public double[] sigmas(Parameters form) {
        return new Parameters(
                        new Point(Priors.SHEAR_SIGMA, Priors.SHEAR_SIGMA),
                        Priors.LOG_MEMBER_B_SIGMA,
                        Priors.LENS_REDSHIFT_SIGMA,
                        form.components())
                .mapped(component -> new MassComponent(
                        new Point(centerSigma, centerSigma),
                        Priors.LOG_B_SIGMA,
                        new Point(Priors.ELLIPTICITY_SIGMA, Priors.ELLIPTICITY_SIGMA),
                        Priors.LOG_CORE_SIGMA,
                        component.profile().map(own -> PROFILE_SIGMAS)))
                .values();
    }
}
