package fiji.plugin.fsq.io.lenstool;

import fiji.plugin.fsq.io.text.LineCells;
import java.util.Optional;

/**
 * A list of galaxies that a .par file names.
 *
 * @param named the line {@code filein}
 * @param redshift NaN if the file gives none
 * @param scaling of its galaxies, with the middle of the limits, where a value is fitted
 * @param holdsHalos whether its rule makes group-sized halos of its rows, and not galaxies
 */
public record Potfile(LineCells named, double redshift, Optional<GalaxyScaling> scaling, boolean holdsHalos) {
    private static final int UNIFORM = 1;

    /** Empty if it is switched off. */
    static Optional<Potfile> of(ParBlock block) {
        LineCells named =
                block.find("filein").orElseThrow(() -> block.error("this potfile has no filein. Add the line."));
        if (ParBlock.number(named, 1) == 0) {
            return Optional.empty();
        }
        double redshift = block.number("z_lens").orElse(Double.NaN);
        double kpc = Potential.kpcPerArcsec(redshift);
        double core = block.radius("core", "corekpc", kpc).orElse(0);
        double magnitude = block.number("mag0").orElse(Double.NaN);
        double dispersion = block.find("sigma").map(Potfile::middle).orElse(0.0);
        double cut = block.find("cutkpc")
                .map(limits -> middle(limits) / kpc)
                .or(() -> block.find("cut").map(Potfile::middle))
                .orElse(0.0);
        boolean holdsHalos = core * kpc >= Potential.HALO_CORE_KPC;
        Optional<GalaxyScaling> scaling =
                holdsHalos ? Optional.empty() : GalaxyScaling.of(magnitude, dispersion, core, cut);
        return Optional.of(new Potfile(named, redshift, scaling, holdsHalos));
    }

    /** A flag, and then a value, two bounds, or a mean and a width. */
    private static double middle(LineCells limits) {
        double first = ParBlock.number(limits, 2);
        return ParBlock.number(limits, 1) == UNIFORM ? (first + ParBlock.number(limits, 3)) / 2 : first;
    }
}
