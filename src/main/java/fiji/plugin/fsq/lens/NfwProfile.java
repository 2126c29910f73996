package fiji.plugin.fsq.lens;

/**
 * The halo of Navarro, Frenk and White, in projection.
 *
 * @param kappaS ρs·rs over the critical surface density
 */
public record NfwProfile(double kappaS, double scaleRadius) implements RadialProfile {
    /** The convergence diverges at the center, though the deflection vanishes; this keeps both numbers. */
    private static final double SMALLEST_X = 1e-100;

    /** Within this of x² = 1 the closed forms lose digits, and a series takes over. */
    private static final double SERIES_RANGE = 0.01;

    /** The mass, in solar masses, is that within the radius that holds 200 times the critical density. */
    public static NfwProfile of(double mass200, double concentration, LensPlane plane) {
        double meanDensity = 200 * plane.cosmology().criticalDensity(plane.redshift());
        double scaleMpc = Math.cbrt(mass200 / (4 * Math.PI / 3 * meanDensity)) / concentration;
        double massFactor = Math.log1p(concentration) - concentration / (1 + concentration);
        double surfaceDensity = mass200 / (4 * Math.PI * scaleMpc * scaleMpc * massFactor);
        return new NfwProfile(surfaceDensity / plane.criticalSurfaceDensity(), scaleMpc / plane.mpcPerUnit());
    }

    @Override
    public double potential(double radius) {
        double x = scaled(radius);
        double log = Math.log(2 / x);
        double shape;
        if (x < 1) {
            double small = Math.log1p(-x * x / (2 + 2 * Math.sqrt(1 - x * x)));
            shape = -small * (2 * log + small);
        } else {
            double arc = Math.atan(Math.sqrt(x * x - 1));
            shape = log * log + arc * arc;
        }
        return 2 * kappaS * scaleRadius * scaleRadius * shape;
    }

    @Override
    public double meanConvergence(double radius) {
        double x = scaled(radius);
        double enclosed;
        if (x < 0.1) {
            // The same as below, without the difference of two large logarithms.
            double root = Math.sqrt(1 - x * x);
            double deficit = x * x / (1 + root);
            enclosed = (deficit * Math.log(2 / x) + Math.log1p(-deficit / 2)) / root;
        } else {
            enclosed = Math.log(x / 2) + 1 + (1 - x * x) * column(x);
        }
        return 4 * kappaS * enclosed / (x * x);
    }

    @Override
    public double convergence(double radius) {
        return 2 * kappaS * column(scaled(radius));
    }

    @Override
    public double thirdDerivativeBound(double radius) {
        return 3 * kappaS / (radius * (1 + radius / (2 * scaleRadius)));
    }

    private double scaled(double radius) {
        return Math.max(radius / scaleRadius, SMALLEST_X);
    }

    /** The surface density over 2·ρs·rs. */
    private static double column(double x) {
        double u = 1 - x * x;
        if (Math.abs(u) < SERIES_RANGE) {
            double sum = 0;
            for (int denominator = 17; denominator >= 3; denominator -= 2) {
                sum = sum * u + 1.0 / denominator;
            }
            return sum;
        }
        double root = Math.sqrt(Math.abs(u));
        double arc = u > 0 ? Math.log((1 + root) / x) : Math.atan(root);
        return (arc / root - 1) / u;
    }
}
