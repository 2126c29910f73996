package fiji.plugin.fsq.halo.model;

/**
 * Where the fit's findings turn into verdicts. Lengths are in the fit's unit, about an Einstein radius, and a cost is
 * −2 ln(evidence).
 */
public final class Thresholds {
    /** One more component must lower the cost by this, which is odds of 7 to 1. */
    public static final double COMPONENT_GAIN = 4;

    /** Where the strengths of clumps are compared: far enough out that a core matters little. */
    public static final double STRENGTH_RADIUS = 0.75;

    /** Of the images' rms distance from their mean: the radius within which the main halo holds the most mass. */
    public static final double MASS_RADIUS_PER_SPREAD = 0.5;

    /** Nearer than this, two components, or the peaks that they climb to, only shape the profile of one clump. */
    public static final double HALOS_APART = 0.45;

    /** Of the main halo's strength. A weaker clump is a group or a galaxy, and makes no merger. */
    public static final double HALO_SHARE = 0.25;

    /** The same for a clump with no fixed place, whose strength trades against its distance. */
    public static final double UNPLACED_HALO_SHARE = 0.5;

    /** Of a center's formal error. With more, a clump is only mass that the lens feels. */
    public static final double PLACED_ERROR = 0.3;

    /** Where the images alone fix a center to this, its tie to a galaxy is released. */
    public static final double RELEASED_ERROR = 0.12;

    /** A halo that the user put somewhere counts as placed by the images if its 68% ellipse is within this share of the user's error. They then have four fifths of the weight. */
    public static final double GIVEN_ERROR_SHARE = 0.68;

    /** A clump makes images only this far out, in units of its strength. */
    public static final double IMAGE_REACH = 2;

    /** Two systems are of one group if their middles are nearer than this, in their mean diameter or at least the unit. */
    public static final double GROUPS_APART = 1.2;

    /** A clump is lopsided if a component this far from its strongest one has this share of that one's strength. */
    public static final double LOPSIDED_APART = HALOS_APART / 2;

    public static final double LOPSIDED_SHARE = 0.5;

    /** The parameters of one halo in a shear. With no more constraints than that, a second halo could not show. */
    public static final int CONSTRAINTS_OF_ONE_HALO = 8;

    /** About ten triples give so many. With no more, members can stand in for a second halo. */
    public static final int FEW_CONSTRAINTS = 40;

    /** Members that raise the cost by this do harm: odds of 20 to 1, which Kass and Raftery (1995) call strong. */
    public static final double HARMFUL_MEMBERS_COST = 6;

    /** A freed galaxy takes the place of a member that lies this near. */
    public static final double SAME_GALAXY_ARCSEC = 1;

    /** Over the speed of light: 6,000 km/s. A galaxy whose redshift differs from the cluster's by less lies in it. */
    public static final double MEMBER_SPEED = 0.02;

    /** A model that costs this much more than the best has a hundredth of its weight, and is no rival to it. */
    public static final double RIVAL_COST = 9;

    /** A rival with a second halo that costs less than this more than the best model cannot be ruled out. */
    public static final double OPEN_RIVAL_COST = 4;

    /** Nor can a second halo, if it would not have shown at more than this share of the places near the main one. */
    public static final double SOME_HIDDEN_SHARE = 0.1;

    /** Beyond this share, such a halo is likely enough to make every center unsafe. */
    public static final double MUCH_HIDDEN_SHARE = 0.2;

    /** A rival counts only where the scatter σ is above this, as it is when the substructure stands in for a missed halo. */
    public static final double ROUGH_SCATTER = 0.02;

    /**
     * Excluded systems are real if adding them lowers the cost by this for each of their rows. Images that were placed at
     * random would leave it about as it is.
     */
    public static final double REAL_GAIN_PER_ROW = 1.5;

    /** An image is named as doubtful once its own error has grown to so many times the substructure's deflection. */
    public static final double DOUBTFUL_IMAGE_ERROR = 5;

    /** A redshift is named as doubtful if the images put the distance ratio so many σ from it. */
    public static final double DOUBTFUL_SIGMAS = 4;

    /** In units of the center's usual smoothing: a halo's central galaxy lies within this distance of its center. */
    public static final double CENTRAL_GALAXY_REACH = 1.2;

    /** One that is so much brighter than the reference galaxy may lie as far off as the second number, in the same unit. */
    public static final double DOMINANT_MAGNITUDES = 1.4;

    public static final double DOMINANT_GALAXY_REACH = 2.75;

    /**
     * It also outshines every member within {@link #STRENGTH_RADIUS}, unless it is dominant, and is among the brightest of all: so many for each halo. A
     * list without such a member plainly lacks it.
     */
    public static final int CENTRAL_GALAXY_RANKS = 2;

    /** A halo is named as unsure if it has a peak of its own in a smaller share of the drawn lenses. */
    public static final double SURE_PEAK = 0.84;

    /** Of the farthest image's distance. A mass within a larger radius would rest on the profile's form alone. */
    public static final double MASS_REACH = 2;

    /** Of the images' mean distance from the center. A 68% ellipse that is longer says next to nothing. */
    public static final double VAGUE_ELLIPSE = 0.5;

    /** Of the same distance. A model whose left-out images miss by more is a poor one. */
    public static final double POOR_MISS = 0.15;

    /** The FSQ needs no mass model, which is worth an ellipse this many times the halo fit's. */
    public static final double WORTH_OF_NO_MODEL = 1.5;

    /** Of the Einstein radius, a few kpc: an FSQ ellipse this small is worth quoting, however small the halo fit's. */
    public static final double PRECISE_ENOUGH = 0.02;

    private Thresholds() {}
}
