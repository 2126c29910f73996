package fiji.plugin.fsq.simulation;

import fiji.plugin.fsq.lens.IsothermalProfile;
import fiji.plugin.fsq.lens.NfwProfile;
import fiji.plugin.fsq.lens.RadialProfile;
import java.util.List;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** The kinds of halo; in lower case, the values of the option {@code profile}. */
public enum HaloProfile {
    /** An NFW halo around an isothermal central galaxy. */
    NFW,
    /** An isothermal potential with a small core. */
    ISOTHERMAL;

    /** Of the Einstein radius. */
    private static final double CORE = 0.02;

    /** The central galaxy's share of the mass within the Einstein radius. */
    static final double GALAXY_SHARE = 0.15;

    /** The parts of a round halo with this Einstein radius, each with its mass times {@code share}. */
    List<RadialProfile> parts(double einsteinRadius, double share, MockTruth truth) {
        double isothermalB = share * einsteinRadius * Math.hypot(1, CORE);
        if (this == ISOTHERMAL) {
            return List.of(new IsothermalProfile(isothermalB, CORE * einsteinRadius));
        }
        DoubleFunction<NfwProfile> ofLogMass =
                logMass -> NfwProfile.of(Math.pow(10, logMass), truth.concentration(), truth.plane());
        NfwProfile whole = ofLogMass.apply(new BrentSolver(1e-12)
                .solve(
                        200,
                        logMass -> ofLogMass.apply(logMass).meanConvergence(einsteinRadius) - (1 - GALAXY_SHARE),
                        5,
                        20));
        RadialProfile dark = new NfwProfile(share * whole.kappaS(), whole.scaleRadius());
        return truth.galaxyOffset().isPresent()
                ? List.of(dark)
                : List.of(dark, new IsothermalProfile(GALAXY_SHARE * isothermalB, CORE * einsteinRadius));
    }
}
