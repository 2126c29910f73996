package fiji.plugin.fsq.simulation;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.option.Option;
import fiji.plugin.fsq.option.OptionTable;
import fiji.plugin.fsq.option.ValueType;

/** The one table of options for simulating clusters. Lengths are in pixels of the simulated picture. */
public final class SimulationOptions {
    public static final Option<Integer> QUADS = Option.of(
                    "quads", "Quads", "Each cluster has this many quads.", ValueType.whole(1, 50_000))
            .withDefault("13");
    public static final Option<Integer> COUNT = Option.of(
                    "count", "Clusters", "This many clusters are made.", ValueType.whole(1, 10_000))
            .withDefault("1");
    public static final Option<Double> SUBSTRUCTURE = Option.of(
                    "substructure",
                    "Share of mass in subhalos",
                    "Subhalos hold this share of the mass within two Einstein radii. With 0 the cluster is smooth.",
                    ValueType.number(0, 0.5))
            .withDefault("0.05");
    public static final Option<Long> SEED = Option.of(
                    "seed",
                    "Random seed",
                    "The same seed gives the same clusters. It decides every parameter that you do not give.",
                    ValueType.seed())
            .withDefault("1");
    public static final Option<Boolean> IMAGES = Option.flag(
            "images",
            "Write pictures",
            "Each cluster is also written as a FITS image and a color PNG, with its catalog in sky coordinates.",
            false);
    public static final Option<Double> ELLIPTICITY = Option.of(
            "ellipticity",
            "Ellipticity",
            "The main halo's axis ratio is one minus this. By default it is drawn from 0.05 to 0.2, or 2.5 times that"
                    + " with elliptical=mass.",
            ValueType.number(0, 0.4));
    public static final Option<Double> ANGLE = Option.of(
            "angle",
            "Major axis (degrees)",
            "The main halo's major axis lies this many degrees counter-clockwise from +x. By default it is random.",
            ValueType.number(-360, 360));
    public static final Option<Point> CENTER = Option.of(
            "center",
            "Center x,y",
            "The main halo is centered on this pixel. By default it lies 15 to 45 pixels from the middle of the"
                    + " picture.",
            ValueType.point()
                    .where(
                            "a point x,y in the picture of " + MockField.WIDTH + " × " + MockField.HEIGHT + " pixels",
                            MockField::contains));
    public static final Option<Double> EINSTEIN_RADIUS = Option.of(
            "einstein_radius",
            "Einstein radius (px)",
            "The main halo has this Einstein radius in pixels, for a source at redshift 2, or twice the cluster's if"
                    + " that is more. By default it is drawn from 120 to 150, and is less with more halos.",
            ValueType.number(20, 250));
    public static final Option<HaloProfile> PROFILE = Option.of(
                    "profile",
                    "Halo profile",
                    "The main halo is an NFW halo with a central galaxy, or an isothermal one with a small core.",
                    ValueType.choice(HaloProfile.class))
            .withDefault("nfw");
    public static final Option<Double> CONCENTRATION = Option.of(
            "concentration",
            "Concentration",
            "NFW halos have this concentration. By default it is drawn from 4 to 8.",
            ValueType.number(2, 20));
    public static final Option<Double> REDSHIFT = Option.of(
            "redshift",
            "Cluster redshift",
            "The cluster lies at this redshift. By default it is drawn from 0.25 to 0.55.",
            ValueType.number(0.05, 2));
    public static final Option<Double> PIXEL_SCALE = Option.of(
                    "pixel_scale", "Arcsec per pixel", "A pixel is this many arcsec wide.", ValueType.number(0.01, 0.5))
            .withDefault("0.1");
    public static final Option<Integer> SUBHALOS = Option.of(
                    "subhalos",
                    "Subhalos",
                    "This many subhalos share the mass of the substructure.",
                    ValueType.whole(1, 1000))
            .withDefault("50");
    public static final Option<Double> COMPACTNESS = Option.of(
            "compactness",
            "Subhalo compactness",
            "The subhalos are extended at 0 and compact at 1. By default it is random.",
            ValueType.number(0, 1));
    public static final Option<Double> SECOND_HALO = Option.of(
                    "second_halo",
                    "Second halo",
                    "A second halo has this share of the main halo's Einstein radius. With 0 there is none.",
                    ValueType.number()
                            .where("0, or a number from 0.05 to 1", share -> share == 0 || share >= 0.05 && share <= 1))
            .withDefault("0");
    public static final Option<Double> SECOND_DISTANCE = Option.of(
            "second_distance",
            "Its distance",
            "The second halo lies this many Einstein radii from the main one. By default it is drawn from 1.5 to 2.5.",
            ValueType.number(0.1, 6));
    public static final Option<Double> SHEAR = Option.of(
                    "shear",
                    "External shear",
                    "An external shear of this strength is added, in a random direction.",
                    ValueType.number(0, 0.2))
            .withDefault("0");
    public static final Option<Double> NOISE = Option.of(
                    "noise",
                    "Position noise (px)",
                    "A random error with this standard deviation, in pixels, is added to each image's x and y.",
                    ValueType.number(0, 20))
            .withDefault("0");
    public static final Option<Double> SEPARATION = Option.of(
                    "separation",
                    "Least separation (px)",
                    "The images of quads stay this many pixels apart, and half as far from member galaxies.",
                    ValueType.number(0, 100))
            .withDefault("0");

    public static final Option<Double> MAX_MAGNIFICATION = Option.of(
            "max_magnification",
            "Highest magnification",
            "A quad is left out if one of its images is magnified more than this, and so would be a long arc. By"
                    + " default there is no limit.",
            ValueType.number().where("a number of at least 2", most -> most >= 2));

    public static final Option<Integer> SYSTEMS = Option.of(
            "systems",
            "Or systems of any kind",
            "Each cluster has this many systems of two or more images, in place of quads.",
            ValueType.whole(1, 5000));
    public static final Option<Integer> HALOS = Option.of(
                    "halos",
                    "Halos",
                    "Each cluster has at least this many halos, whose places and sizes are random.",
                    ValueType.whole(1, 4))
            .withDefault("1");
    public static final Option<Flattened> ELLIPTICAL = Option.of(
                    "elliptical",
                    "Elliptical",
                    "The halos are elliptical either in their potential or in their mass.",
                    ValueType.choice(Flattened.class))
            .withDefault("potential");
    public static final Option<Integer> MEMBER_GALAXIES = Option.of(
                    "member_galaxies",
                    "Member galaxies",
                    "This many member galaxies have mass, and are listed with their magnitudes.",
                    ValueType.whole(0, 1000))
            .withDefault("0");
    public static final Option<Double> GALAXY_OFFSET = Option.of(
            "galaxy_offset",
            "Central galaxy's offset (px)",
            "Each halo's central galaxy becomes a listed member, and lies this many pixels off the halo's center. By default it is part of the halo.",
            ValueType.number(0, 100));
    public static final Option<Integer> BRIGHT_SATELLITES = Option.of(
                    "bright_satellites",
                    "Bright satellites",
                    "This many more members are nearly as bright as the central galaxy, but have no halo.",
                    ValueType.whole(0, 10))
            .withDefault("0");
    public static final Option<Integer> INTERLOPERS = Option.of(
                    "interlopers",
                    "Interlopers",
                    "This many galaxies that are about as bright as the central one are listed as members, but have next to no mass.",
                    ValueType.whole(0, 10))
            .withDefault("0");
    public static final Option<Double> NEAREST_SOURCE = Option.of(
                    "nearest_source",
                    "Nearest source",
                    "The sources lie at least this far behind the cluster, in redshift.",
                    ValueType.number(0.1, 2))
            .withDefault("0.6");
    public static final Option<Boolean> CENTRAL_IMAGES =
            Option.flag("central_images", "List central images", "The faint central images are listed too.", true);
    public static final Option<Double> FAINT_LIMIT = Option.of(
            "faint_limit",
            "Faint limit",
            "Each source gets a limit drawn from 0 to this, and its images that are magnified less are missing from"
                    + " the catalog.",
            ValueType.number(0, 20));
    public static final Option<Double> UNKNOWN_REDSHIFTS = Option.of(
                    "unknown_redshifts",
                    "Unknown redshifts",
                    "This share of the systems has no redshift.",
                    ValueType.number(0, 1))
            .withDefault("0");
    public static final Option<Double> WRONG_REDSHIFTS = Option.of(
                    "wrong_redshifts",
                    "Wrong redshifts",
                    "This share of the systems has a redshift that is far too low.",
                    ValueType.number(0, 1))
            .withDefault("0");
    public static final Option<Double> WRONG_IMAGES = Option.of(
                    "wrong_images",
                    "Wrong images",
                    "This share of the systems has one misplaced image.",
                    ValueType.number(0, 1))
            .withDefault("0");

    public static final Option<Integer> TIMED_SYSTEMS = Option.of(
                    "timed_systems",
                    "Systems with measured delays",
                    "This many systems have measured delays, as lensed supernovae do. They are the first with three images or more.",
                    ValueType.whole(0, 100))
            .withDefault("0");
    public static final Option<Double> DELAY_ERROR = Option.of(
                    "delay_error",
                    "Their error (days)",
                    "A measured delay has this standard deviation, in days.",
                    ValueType.number(0.001, 10_000))
            .withDefault("5");
    public static final Option<Double> HUBBLE = Option.of(
                    "hubble", "True H0", "The universe expands at this rate, in km/s/Mpc.", ValueType.number(30, 150))
            .withDefault("70");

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
            GALAXY_OFFSET,
            BRIGHT_SATELLITES,
            INTERLOPERS,
            NEAREST_SOURCE,
            CENTRAL_IMAGES,
            FAINT_LIMIT,
            UNKNOWN_REDSHIFTS,
            WRONG_REDSHIFTS,
            WRONG_IMAGES,
            TIMED_SYSTEMS,
            DELAY_ERROR,
            HUBBLE));

    private SimulationOptions() {}
}
