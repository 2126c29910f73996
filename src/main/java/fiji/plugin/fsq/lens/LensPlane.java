package fiji.plugin.fsq.lens;

import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * Ties a lens's angles to physical units.
 *
 * @param sourceRedshift that of the source for which the lens's models are stated
 * @param arcsecPerUnit the size of the models' unit of angle
 */
public record LensPlane(Cosmology cosmology, double redshift, double sourceRedshift, double arcsecPerUnit) {
    /** No lensed source is known beyond this redshift. */
    public static final double FARTHEST = 15;

    private static final double SECONDS_PER_DAY = 86_400;

    /** How many times stronger the lens acts on a source at this redshift; 0 in front of the lens. */
    public double efficiency(double otherRedshift) {
        return otherRedshift > redshift ? dlsOverDs(otherRedshift) / dlsOverDs(sourceRedshift) : 0;
    }

    /**
     * How many times more a mass at another redshift bends a source's light than it would in this plane: 0 if the source lies in
     * front of it. The source is given by this plane's efficiency for it. In a flat universe D_ls/D_s is 1 − χ_l/χ_s.
     */
    public double weightOf(double massRedshift, double efficiency) {
        double depth = (1 + massRedshift)
                * cosmology.distance(0, massRedshift)
                / ((1 + redshift) * cosmology.distance(0, redshift));
        double own = efficiency * dlsOverDs(sourceRedshift);
        return own > 0 ? Math.max(0, 1 - depth * (1 - own)) / own : 0;
    }

    /** The days of delay for one unit of arrival time, as the solver gives it for a source at this redshift. */
    public double daysPerSquareUnit(double otherRedshift) {
        double mpc = (1 + redshift) * mpcPerUnit() * radPerUnit() / dlsOverDs(otherRedshift);
        return mpc * Cosmology.KM_PER_MPC / Cosmology.LIGHT_KM_PER_S / SECONDS_PER_DAY;
    }

    /** The redshift of the source on which the lens has this efficiency; at most {@link #FARTHEST}. */
    public double redshiftAt(double efficiency) {
        double wanted = efficiency * dlsOverDs(sourceRedshift);
        return wanted >= dlsOverDs(FARTHEST)
                ? FARTHEST
                : new BrentSolver(1e-6).solve(200, other -> dlsOverDs(other) - wanted, redshift, FARTHEST);
    }

    /** In km/s: that of the isothermal sphere with this b, which is stated for {@link #sourceRedshift}. */
    public double velocityDispersion(double b) {
        return Cosmology.LIGHT_KM_PER_S * Math.sqrt(b * radPerUnit() / dlsOverDs(sourceRedshift) / (4 * Math.PI));
    }

    /** In solar masses: that of a square unit at a convergence of 1. */
    public double massPerSquareUnit() {
        return criticalSurfaceDensity() * mpcPerUnit() * mpcPerUnit();
    }

    public double kpcPerUnit() {
        return 1000 * mpcPerUnit();
    }

    /** In solar masses per Mpc². */
    double criticalSurfaceDensity() {
        double distance = cosmology.distance(0, redshift) * dlsOverDs(sourceRedshift);
        return Cosmology.LIGHT_KM_PER_S * Cosmology.LIGHT_KM_PER_S / (4 * Math.PI * Cosmology.GRAVITY * distance);
    }

    double mpcPerUnit() {
        return cosmology.distance(0, redshift) * radPerUnit();
    }

    private double radPerUnit() {
        return Math.toRadians(arcsecPerUnit / 3600);
    }

    /** D_ls/D_s. */
    public double dlsOverDs(double otherRedshift) {
        return cosmology.distance(redshift, otherRedshift) / cosmology.distance(0, otherRedshift);
    }
}
