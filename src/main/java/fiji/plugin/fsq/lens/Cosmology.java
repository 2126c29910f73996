package fiji.plugin.fsq.lens;

import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * A flat ΛCDM universe without radiation. Lengths are in Mpc and masses in solar masses.
 *
 * @param hubble H0 in km/s/Mpc
 */
public record Cosmology(double hubble, double omegaMatter) {
    public static final Cosmology STANDARD = new Cosmology(70, 0.3);

    public static final double LIGHT_KM_PER_S = 299_792.458;
    static final double KM_PER_MPC = 3.085677581491367e19;

    /** G in Mpc·(km/s)² per solar mass, from the IAU's nominal GM of the Sun. */
    static final double GRAVITY = 1.3271244e11 / KM_PER_MPC;

    private static final GaussIntegrator OVER_UNIT_INTERVAL = new GaussIntegratorFactory().legendre(16, 0, 1);

    /** The angular diameter distance from the nearer redshift to the farther. */
    public double distance(double nearRedshift, double farRedshift) {
        // In t = 1/√(1 + z) the integrand is so smooth that one Gauss rule serves all redshifts.
        double far = 1 / Math.sqrt(1 + farRedshift);
        double span = 1 / Math.sqrt(1 + nearRedshift) - far;
        double integral = OVER_UNIT_INTERVAL.integrate(share -> {
            double t = far + share * span;
            double cube = t * t * t;
            return 2 * span / Math.sqrt(omegaMatter + (1 - omegaMatter) * cube * cube);
        });
        return LIGHT_KM_PER_S / hubble * integral / (1 + farRedshift);
    }

    double criticalDensity(double redshift) {
        double expansion = omegaMatter * Math.pow(1 + redshift, 3) + 1 - omegaMatter;
        return 3 * hubble * hubble * expansion / (8 * Math.PI * GRAVITY);
    }
}
