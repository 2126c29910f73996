package fiji.plugin.fsq.io.lenstool;

import fiji.plugin.fsq.geometry.Point;
import java.util.Optional;

/** A potfile's rule: about the magnitude mag0, v_disp goes as L^(1/4), and core and cut, in arcsec, as L^(1/2). */
public record GalaxyScaling(double magnitude, double dispersion, double core, double cut) {
    /** Where a galaxy's deflection is compared with the rule's: about as far as its nearest lensed images lie. */
    private static final double COMPARED_AT_ARCSEC = 10;

    /** For a model in which no galaxy has a magnitude, so that only their differences matter. */
    static final GalaxyScaling USUAL = new GalaxyScaling(19, 180, 0.03, 10);

    /** Empty if a value is missing. */
    static Optional<GalaxyScaling> of(double magnitude, double dispersion, double core, double cut) {
        boolean whole = !Double.isNaN(magnitude) && dispersion > 0 && cut > core;
        return whole ? Optional.of(new GalaxyScaling(magnitude, dispersion, core, cut)) : Optional.empty();
    }

    public Piemd galaxy(Point center, double itsMagnitude) {
        double rootOfLight = Math.pow(10, -0.2 * (itsMagnitude - magnitude));
        return new Piemd(center, 0, 0, core * rootOfLight, cut * rootOfLight, dispersion * Math.sqrt(rootOfLight));
    }

    /** The magnitude at which the rule gives a galaxy that deflects as much as this one. */
    public double magnitudeOf(Piemd galaxy) {
        double wanted = deflection(galaxy);
        double found = magnitude;
        // The deflection goes as a power of the light between 1/2 and 1, so each step at least halves the miss.
        for (int step = 0; step < 30; step++) {
            found -= 2.5 * Math.log10(wanted / deflection(galaxy(Point.ORIGIN, found)));
        }
        return found;
    }

    /** Of its round twin. */
    private static double deflection(Piemd galaxy) {
        Piemd round = Piemd.round(galaxy.core(), galaxy.cut(), galaxy.dispersion());
        return round.lens().at(new Point(COMPARED_AT_ARCSEC, 0)).deflectionX();
    }
}
