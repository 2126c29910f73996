package fiji.plugin.fsq.io.lenstool;

import fiji.plugin.fsq.io.text.LineCells;
import fiji.plugin.fsq.lens.Cosmology;
import java.util.Optional;

/**
 * A list of galaxies that a .par file names, and the rule that gives them their masses.
 *
 * @param named the line {@code filein}
 * @param redshift NaN if the file gives none
 * @param cosmology the file's, in which its kpc are meant
 * @param reference its galaxy of magnitude mag0, with the middle of the limits where a value is fitted; 0 where none is given
 * @param dispersionSlope v_disp goes as L to the power of 1 over this
 * @param cutSlope the cut goes as L to the power of 2 over this
 * @param holdsHalos whether its rule makes group-sized halos of its rows, and not galaxies
 */
record Potfile(
        LineCells named,
        int type,
        double redshift,
        Cosmology cosmology,
        GalaxyScaling reference,
        double dispersionSlope,
        double cutSlope,
        boolean holdsHalos) {
    private static final double USUAL_MAG0 = 17;
    private static final double USUAL_SLOPE = 4;

    /** Empty if it names no file, or is switched off. */
    static Optional<Potfile> of(ParBlock block, Cosmology cosmology) {
        return block.find("filein")
                .filter(named -> ParBlock.number(named, 1) != 0)
                .map(named -> of(block, named, cosmology));
    }

    /** Unlike in a potential, a radius in arcsec beats one in kpc. */
    private static Potfile of(ParBlock block, LineCells named, Cosmology cosmology) {
        double redshift = block.number("z_lens").orElse(Double.NaN);
        double kpc = Potential.kpcPerArcsec(redshift, cosmology);
        double core = block.number("core").orElse(0);
        double cut = middle(block, "cut", 0);
        GalaxyScaling reference = new GalaxyScaling(
                block.number("mag0").orElse(USUAL_MAG0),
                middle(block, "sigma", 0),
                core > 0 ? core : block.number("corekpc").orElse(0) / kpc,
                cut > 0 ? cut : middle(block, "cutkpc", 0) / kpc);
        return new Potfile(
                named,
                (int) ParBlock.number(named, 1),
                redshift,
                cosmology,
                reference,
                middle(block, "vdslope", USUAL_SLOPE),
                middle(block, "slope", USUAL_SLOPE),
                // Its v_disp does not count, since mag0 may be far brighter than its rows.
                Piemd.round(reference.core(), reference.cut(), 0).isLargeHalo(kpc));
    }

    private static double middle(ParBlock block, String keyword, double usual) {
        return block.limit(keyword)
                .map(Limit::middle)
                .filter(value -> value > 0)
                .orElse(usual);
    }

    /** Whether its rows are {@code type x y e theta core cut v_disp z}, and not {@code id x y a b theta mag lum}. */
    boolean statesMasses() {
        return type == 2 || type == 4;
    }

    /** Whether its last column is a redshift. */
    boolean statesRedshifts() {
        return type == 2 || type >= 4;
    }

    /** Whether it should have the logarithm of a stellar mass in place of the magnitude. */
    boolean statesStellarMasses() {
        return type == 5 || type == 7;
    }

    /** With the usual slopes; empty if a value is missing, or its rows are no galaxies with magnitudes. */
    Optional<GalaxyScaling> scaling() {
        return holdsHalos() || statesMasses()
                ? Optional.empty()
                : GalaxyScaling.of(reference.magnitude(), reference.dispersion(), reference.core(), reference.cut());
    }

    /** The magnitude at which the common rule gives the mass that this one gives. */
    double magnitudeIn(GalaxyScaling common, double magnitude) {
        GalaxyScaling own = scaling().orElse(common);
        if (own.equals(common) && dispersionSlope == USUAL_SLOPE && cutSlope == USUAL_SLOPE) {
            return magnitude;
        }
        double light = Math.pow(10, -0.4 * (magnitude - own.magnitude()));
        double cut = own.cut() * Math.pow(light, 2 / cutSlope);
        return common.magnitudeOf(Piemd.round(
                Math.min(cut / 2, own.core() * Math.sqrt(light)),
                cut,
                own.dispersion() * Math.pow(light, 1 / dispersionSlope)));
    }
}
