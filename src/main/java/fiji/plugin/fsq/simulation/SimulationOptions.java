package fiji.plugin.fsq.simulation;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.option.Option;
import fiji.plugin.fsq.option.OptionTable;
import fiji.plugin.fsq.option.ValueType;

/** The one table of options for simulating clusters. Lengths are in pixels of the simulated picture. */
public final class SimulationOptions {
    public static final Option<Integer> QUADS = Option.of(
                    "quads", "Quads", "How many quads each cluster has.", ValueType.whole(1, 50_000))
            .withDefault("13");
    public static final Option<Integer> COUNT = Option.of(
                    "count", "Clusters", "How many clusters are made.", ValueType.whole(1, 10_000))
            .withDefault("1");
    public static final Option<Double> SUBSTRUCTURE = Option.of(
                    "substructure",
                    "Share of mass in subhalos",
                    "The subhalos' share of the mass within two Einstein radii; 0 gives a smooth cluster.",
                    ValueType.number(0, 0.5))
            .withDefault("0.05");
    public static final Option<Long> SEED = Option.of(
                    "seed",
                    "Random seed",
                    "Fixes the clusters, and every parameter that is not chosen.",
                    ValueType.seed())
            .withDefault("1");
    public static final Option<Boolean> IMAGES = Option.of(
                    "images",
                    "Write pictures",
                    "Also write each cluster as a FITS image and a color PNG, and its catalog in sky coordinates.",
                    ValueType.flag())
            .withDefault("false");
    public static final Option<Double> ELLIPTICITY = Option.of(
            "ellipticity",
            "Ellipticity",
            "One minus the axis ratio of the main halo; by default drawn from 0.05 to 0.2, and 2.5 times that for a mass.",
            ValueType.number(0, 0.4));
    public static final Option<Double> ANGLE = Option.of(
            "angle",
            "Major axis (degrees)",
            "The main halo's major axis, in degrees counter-clockwise from +x; by default drawn.",
            ValueType.number(-360, 360));
    public static final Option<Point> CENTER = Option.of(
            "center",
            "Center x,y",
            "The main halo's center in pixels; by default drawn 15 to 45 pixels from the picture's middle.",
            ValueType.point()
                    .where(
                            "a point x,y in the picture of " + MockField.WIDTH + " × " + MockField.HEIGHT + " pixels",
                            MockField::contains));
    public static final Option<Double> EINSTEIN_RADIUS = Option.of(
            "einstein_radius",
            "Einstein radius (px)",
            "The main halo's Einstein radius in pixels, for a source at redshift 2; by default drawn from 120 to 150, and less with more halos.",
            ValueType.number(20, 250));
    public static final Option<HaloProfile> PROFILE = Option.of(
                    "profile",
                    "Halo profile",
                    "An NFW halo with a central galaxy, or an isothermal one with a small core.",
                    ValueType.choice(HaloProfile.class))
            .withDefault("nfw");
    public static final Option<Double> CONCENTRATION = Option.of(
            "concentration",
            "Concentration",
            "The concentration of NFW halos; by default drawn from 4 to 8.",
            ValueType.number(2, 20));
    public static final Option<Double> REDSHIFT = Option.of(
            "redshift",
            "Cluster redshift",
            "The cluster's redshift; by default drawn from 0.25 to 0.55.",
            ValueType.number(0.05, 1));
    public static final Option<Double> PIXEL_SCALE = Option.of(
                    "pixel_scale", "Arcsec per pixel", "The size of a pixel in arcsec.", ValueType.number(0.01, 0.5))
            .withDefault("0.1");
    public static final Option<Integer> SUBHALOS = Option.of(
                    "subhalos",
                    "Subhalos",
                    "How many subhalos share the substructure's mass.",
                    ValueType.whole(1, 1000))
            .withDefault("50");
    public static final Option<Double> COMPACTNESS = Option.of(
            "compactness",
            "Subhalo compactness",
            "From 0, extended subhalos, to 1, compact ones; by default drawn.",
            ValueType.number(0, 1));
    public static final Option<Double> SECOND_HALO = Option.of(
                    "second_halo",
                    "Second halo",
                    "The Einstein radius of a second halo, as a share of the main halo's; 0 gives none.",
                    ValueType.number()
                            .where("0, or a number from 0.05 to 1", share -> share == 0 || share >= 0.05 && share <= 1))
            .withDefault("0");
    public static final Option<Double> SECOND_DISTANCE = Option.of(
            "second_distance",
            "Its distance",
            "The second halo's distance in Einstein radii of the main halo; by default drawn from 1.5 to 2.5.",
            ValueType.number(0.1, 5));
    public static final Option<Double> SHEAR = Option.of(
                    "shear",
                    "External shear",
                    "The strength of an external shear, whose direction is drawn.",
                    ValueType.number(0, 0.2))
            .withDefault("0");
    public static final Option<Double> NOISE = Option.of(
                    "noise",
                    "Position noise (px)",
                    "The standard deviation, in pixels, of the error added to each image's x and y.",
                    ValueType.number(0, 20))
            .withDefault("0");
    public static final Option<Double> SEPARATION = Option.of(
                    "separation",
                    "Least separation (px)",
                    "Keeps the quads' images this many pixels apart, and half as far from member galaxies.",
                    ValueType.number(0, 100))
            .withDefault("0");

    public static final Option<Double> MAX_MAGNIFICATION = Option.of(
            "max_magnification",
            "Highest magnification",
            "Leaves out quads with an image magnified more than this, which would be a long arc; by default none.",
            ValueType.number().where("a number of at least 2", most -> most >= 2));

    public static final Option<Integer> SYSTEMS = Option.of(
            "systems",
            "Or systems of any kind",
            "How many systems of two or more images each cluster has, in place of quads.",
            ValueType.whole(1, 5000));
    public static final Option<Integer> HALOS = Option.of(
                    "halos",
                    "Halos",
                    "How many halos each cluster has at least; their places and sizes are drawn.",
                    ValueType.whole(1, 4))
            .withDefault("1");
    public static final Option<Flattened> ELLIPTICAL = Option.of(
                    "elliptical",
                    "Elliptical",
                    "Whether the halos' potential or their mass is elliptical.",
                    ValueType.choice(Flattened.class))
            .withDefault("potential");
    public static final Option<Integer> MEMBER_GALAXIES = Option.of(
                    "member_galaxies",
                    "Member galaxies",
                    "How many member galaxies have mass, and are listed with their magnitudes.",
                    ValueType.whole(0, 1000))
            .withDefault("0");
    public static final Option<Boolean> CENTRAL_IMAGES = Option.of(
                    "central_images", "List central images", "Whether the central images are listed.", ValueType.flag())
            .withDefault("true");
    public static final Option<Double> FAINT_LIMIT = Option.of(
            "faint_limit",
            "Faint limit",
            "Each source needs a magnification drawn from 0 to this; its fainter images are missing.",
            ValueType.number(0, 20));
    public static final Option<Double> UNKNOWN_REDSHIFTS = Option.of(
                    "unknown_redshifts",
                    "Unknown redshifts",
                    "The share of systems without a redshift.",
                    ValueType.number(0, 1))
            .withDefault("0");
    public static final Option<Double> WRONG_REDSHIFTS = Option.of(
                    "wrong_redshifts",
                    "Wrong redshifts",
                    "The share of systems whose redshift is far too low.",
                    ValueType.number(0, 1))
            .withDefault("0");
    public static final Option<Double> WRONG_IMAGES = Option.of(
                    "wrong_images",
                    "Wrong images",
                    "The share of systems with one misplaced image.",
                    ValueType.number(0, 1))
            .withDefault("0");

    /** The few that most users need, which dialogs show first. */
    public static final OptionTable COMMON = OptionTable.of(QUADS, SYSTEMS, HALOS, COUNT, SUBSTRUCTURE, SEED, IMAGES);

    public static final OptionTable ALL = COMMON.and(OptionTable.of(
            ELLIPTICITY,
            ANGLE,
            CENTER,
            EINSTEIN_RADIUS,
            PROFILE,
            CONCENTRATION,
            REDSHIFT,
            PIXEL_SCALE,
            SUBHALOS,
            COMPACTNESS,
            SECOND_HALO,
            SECOND_DISTANCE,
            SHEAR,
            NOISE,
            SEPARATION,
            MAX_MAGNIFICATION,
            ELLIPTICAL,
            MEMBER_GALAXIES,
            CENTRAL_IMAGES,
            FAINT_LIMIT,
            UNKNOWN_REDSHIFTS,
            WRONG_REDSHIFTS,
            WRONG_IMAGES));

    private SimulationOptions() {}
}
