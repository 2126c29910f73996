package fiji.plugin.fsq.catalog;

/**
 * The flat ΛCDM universe for which kpc and masses are given.
 *
 * @param hubble H0 in km/s/Mpc
 * @param holdsHubble whether the user chose it. If not, measured delays have an H0 of their own, which is fitted.
 */
public record StatedCosmology(double hubble, double omegaMatter, boolean holdsHubble) {
    public static final StatedCosmology USUAL = new StatedCosmology(70, 0.3, false);

    public StatedCosmology holdingHubbleAt(double chosen) {
        return new StatedCosmology(chosen, omegaMatter, true);
    }

    public StatedCosmology withOmegaMatter(double chosen) {
        return new StatedCosmology(hubble, chosen, holdsHubble);
    }
}
