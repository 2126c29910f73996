package fiji.plugin.fsq.halo.measure;

import java.util.OptionalDouble;

/**
 * The σ of the Gaussians at which a halo's center and its dark peak are defined, in catalog units.
 *
 * @param usual the center's, had the user asked for none
 */
public record Smoothing(double ofCenter, double ofDark, double usual) {
    /** Any wider, and a neighboring halo draws the peak toward itself. */
    public static final double CENTER_KPC = 10;

    /** Without the galaxies a cored halo's top is flat, and a narrower peak would wander over it. */
    public static final double DARK_KPC = 25;

    /** The fit's unit is taken to be so long where kpc are unknown, as in a typical cluster. */
    private static final double TYPICAL_UNIT_KPC = 110;

    /** A smaller lens is smoothed as if the fit's unit were so long. */
    private static final double SHORTEST_UNIT_KPC = 62.5;

    /** In the fit's unit: outside this range a smoothing would find nothing but noise, or nothing at all. */
    private static final double LEAST = 0.02;

    private static final double MOST = 1;

    /** For a fit with this unit, which is so many kpc if that is known. What the user asks for holds for both peaks. */
    static Smoothing of(double unit, OptionalDouble unitKpc, OptionalDouble askedKpc) {
        double kpc = Math.max(SHORTEST_UNIT_KPC, unitKpc.orElse(TYPICAL_UNIT_KPC));
        double usual = unit * Math.max(LEAST, CENTER_KPC / kpc);
        if (unitKpc.isPresent() && askedKpc.isPresent()) {
            double asked = unit * Math.max(LEAST, Math.min(MOST, askedKpc.getAsDouble() / unitKpc.getAsDouble()));
            return new Smoothing(asked, asked, usual);
        }
        return new Smoothing(usual, unit * Math.max(LEAST, DARK_KPC / kpc), usual);
    }
}
