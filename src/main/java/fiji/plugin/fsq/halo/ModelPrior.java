package fiji.plugin.fsq.halo;

import fiji.plugin.fsq.geometry.Point;
import java.util.Collections;
import java.util.List;

/** Gaussian priors on the parameters of a {@link MassModel}, in the fit's frame. */
record ModelPrior(double centerSpread, double logMemberStrength) {
    /** Clusters are neither uniform sheets nor far above the critical density: see {@link SourceResiduals}. */
    static final double FOCUS = 1.2;

    static final double LOG_FOCUS_SPREAD = 0.15;

    private static final double SHEAR = 0.04;
    private static final double LOG_MEMBER_SPREAD = Math.log(2);
    private static final double LENS_REDSHIFT = 0.15;
    private static final double STRENGTH = 0.8;
    private static final double LOG_STRENGTH_SPREAD = 1;
    private static final double ELLIPTICITY = 0.3;
    private static final double CORE = 0.17;
    private static final double LOG_CORE_SPREAD = 0.4;

    /** No mass but the members'. */
    MassModel empty() {
        return new MassModel(Point.ORIGIN, logMemberStrength, 0, List.of());
    }

    static MassComponent usualAt(Point center) {
        return MassComponent.round(center, STRENGTH, CORE);
    }

    double[] means(int components) {
        return new MassModel(Point.ORIGIN, logMemberStrength, 0, Collections.nCopies(components, usualAt(Point.ORIGIN)))
                .values();
    }

    double[] spreads(int components) {
        MassComponent spread = new MassComponent(
                new Point(centerSpread, centerSpread),
                LOG_STRENGTH_SPREAD,
                new Point(ELLIPTICITY, ELLIPTICITY),
                LOG_CORE_SPREAD);
        return new MassModel(
                        new Point(SHEAR, SHEAR),
                        LOG_MEMBER_SPREAD,
                        LENS_REDSHIFT,
                        Collections.nCopies(components, spread))
                .values();
    }
}
