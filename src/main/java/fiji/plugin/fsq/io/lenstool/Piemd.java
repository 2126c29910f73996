package fiji.plugin.fsq.io.lenstool;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.lens.Cosmology;
import fiji.plugin.fsq.lens.EllipticalShape;
import fiji.plugin.fsq.lens.Lens;
import fiji.plugin.fsq.lens.TruncatedEllipsoid;
import fiji.plugin.fsq.lens.TruncatedSphere;

/**
 * A potential of Lenstool's profile 81. Lengths are in arcsec, with x west and y north.
 *
 * @param ellipticity (a² − b²)/(a² + b²), for the axes a and b
 * @param angleDeg of the major axis, counter-clockwise from +x
 * @param dispersion Lenstool's v_disp, in km/s
 */
public record Piemd(Point center, double ellipticity, double angleDeg, double core, double cut, double dispersion) {
    public static final int PROFILE = 81;

    private static final double ARCSEC_PER_SQUARED_KM_PER_S =
            3600 * Math.toDegrees(6 * Math.PI) / (Cosmology.LIGHT_KM_PER_S * Cosmology.LIGHT_KM_PER_S);

    /** At the origin. */
    static Piemd round(double core, double cut, double dispersion) {
        return new Piemd(Point.ORIGIN, 0, 0, core, cut, dispersion);
    }

    /** The dispersion at which b = 6π (v_disp/c)² is this many arcsec. */
    public static double dispersionOf(double b) {
        return Math.sqrt(b / ARCSEC_PER_SQUARED_KM_PER_S);
    }

    /** Whether it is of a cluster or a group. A galaxy may have a fitted core of some kpc, or a wide cut, but not both. */
    boolean isLargeHalo(double kpcPerArcsec) {
        double coreKpc = core * kpcPerArcsec;
        double cutKpc = cut * kpcPerArcsec;
        return coreKpc >= 20 || coreKpc >= 8 && cutKpc >= 100 || cutKpc >= 500 && dispersion >= 250;
    }

    public Piemd sized(double newCore, double newCut, double newDispersion) {
        return new Piemd(center, ellipticity, angleDeg, newCore, newCut, newDispersion);
    }

    /** With so many times its mass. */
    Piemd times(double weight) {
        return sized(core, cut, dispersion * Math.sqrt(weight));
    }

    /** As it acts at D_ls/D_s = 1. */
    public Lens lens() {
        double b = ARCSEC_PER_SQUARED_KM_PER_S * dispersion * dispersion;
        if (ellipticity == 0) {
            return new TruncatedSphere(center, b * cut / (cut - core), core, cut);
        }
        double axisRatio = Math.sqrt((1 - ellipticity) / (1 + ellipticity));
        return TruncatedEllipsoid.of(EllipticalShape.of(center, axisRatio, Math.toRadians(angleDeg)), b, core, cut);
    }
}
