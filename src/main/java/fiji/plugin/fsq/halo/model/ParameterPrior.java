package fiji.plugin.fsq.halo.model;

import fiji.plugin.fsq.geometry.Point;
import java.util.Collections;
import java.util.List;

/** The Gaussian {@link Priors} of one catalog's {@link Parameters}, in their order. */
public record ParameterPrior(double centerSigma, double logMemberB) {
    /** No mass but the members'. */
    public Parameters empty() {
        return new Parameters(Point.ORIGIN, logMemberB, 0, List.of());
    }

    public static MassComponent usualAt(Point center) {
        return MassComponent.round(center, Priors.B, Priors.CORE);
    }

    public double[] means(int components) {
        return new Parameters(Point.ORIGIN, logMemberB, 0, Collections.nCopies(components, usualAt(Point.ORIGIN)))
                .values();
    }

    public double[] sigmas(int components) {
        MassComponent ofEach = new MassComponent(
                new Point(centerSigma, centerSigma), Priors.LOG_B_SIGMA,
                new Point(Priors.ELLIPTICITY_SIGMA, Priors.ELLIPTICITY_SIGMA), Priors.LOG_CORE_SIGMA);
        return new Parameters(
                        new Point(Priors.SHEAR_SIGMA, Priors.SHEAR_SIGMA),
                        Priors.LOG_MEMBER_B_SIGMA,
                        Priors.LENS_REDSHIFT_SIGMA,
                        Collections.nCopies(components, ofEach))
                .values();
    }
}
