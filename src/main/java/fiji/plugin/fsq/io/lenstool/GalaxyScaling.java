package fiji.plugin.fsq.io.lenstool;

import fiji.plugin.fsq.geometry.Point;

/** A potfile's rule: about the magnitude mag0, v_disp goes as L^(1/4), and core and cut, in arcsec, as L^(1/2). */
public record GalaxyScaling(double magnitude, double dispersion, double core, double cut) {
    /** Where a galaxy's deflection is compared with the rule's: about as far as its nearest lensed images lie. */
    private static final double COMPARED_AT_ARCSEC = 10;

    /** For a model in which no galaxy has a magnitude, so that only their differences matter. */
    static final GalaxyScaling USUAL = new GalaxyScaling(19, 180, 0.03, 10);

    public Piemd galaxy(Point center, double itsMagnitude) {
        double rootOfLight = Math.pow(10, -0.2 * (itsMagnitude - magnitude));
        return new Piemd(center, 0, 0, core * rootOfLight, cut * rootOfLight, dispersion * Math.sqrt(rootOfLight));
    }

    /** The magnitude at which the rule gives a galaxy that deflects as much as this one. */
    public double magnitudeOf(Piemd galaxy) {
        double wanted = galaxy.deflectionAt(COMPARED_AT_ARCSEC);
        double found = magnitude;
        // The deflection goes as a power of the light between 1/2 and 1, so each step at least halves the miss.
        for (int step = 0; step < 30; step++) {
            found -= 2.5 * Math.log10(wanted / galaxy(Point.ORIGIN, found).deflectionAt(COMPARED_AT_ARCSEC));
        }
        return found;
    }
}
