package fiji.plugin.fsq.analysis;

import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.OrderMode;
import fiji.plugin.fsq.center.ErrorModel;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.fit.HaloFitter;
import fiji.plugin.fsq.halo.measure.Smoothing;
import fiji.plugin.fsq.option.Option;
import fiji.plugin.fsq.option.OptionTable;
import fiji.plugin.fsq.option.ValueType;
import fiji.plugin.fsq.sky.SkyPosition;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;

/** The one table of options for finding a center. */
public final class CenterOptions {
    public static final Option<MethodChoice> METHOD = Option.of(
                    "method",
                    "Methods",
                    "Each of these gets a row of results.csv, in this order. auto runs fsq, potential and, for halos.csv, the halo fit; all adds witt.",
                    MethodChoice.TYPE)
            .withDefault("auto");
    public static final Option<Double> LENS_REDSHIFT = Option.of(
            "lens_redshift",
            "Cluster's redshift",
            "Kpc, masses and delays need this redshift of the cluster. By default it is the catalog's.",
            ValueType.number(0.001, 5));
    public static final Option<MemberSource> MEMBERS = Option.of(
                    "members",
                    "Member galaxies",
                    "The halo fit gives mass to the galaxies in this list, or on the picture. auto takes the catalog's,"
                            + " or else the picture's if they help. With FILE,picture the picture adds the bright ones that the list lacks.",
                    MemberSource.TYPE)
            .withDefault("auto");
    public static final Option<Path> TARGETS = Option.of(
            "targets", "Targets", "The magnification is found at each position of this table.", ValueType.file());
    public static final Option<Path> PARTS = Option.of(
            "parts",
            "Halos and galaxies by hand",
            "Each row of this table puts a halo or frees a galaxy, as its column kind says.",
            ValueType.file());

    public static final Option<Double> HUBBLE = Option.of(
            "hubble",
            "H0 (km/s/Mpc)",
            "H0 is held at this value. By default it is 70 or a .par file's, and measured delays fit their own.",
            ValueType.number(20, 200));

    public static final Option<Double> OMEGA_M = Option.of(
            "omega_m",
            "Ωm",
            "The flat universe has this density of matter, by default 0.3 or a .par file's.",
            ValueType.number(0.01, 1));

    public static final Option<Boolean> SUGGEST = Option.of(
                    "suggest",
                    "Suggest images and systems",
                    "The picture is searched for missing images and new systems, which go into suggestions.csv.",
                    ValueType.flag())
            .withDefault("false");
    public static final Option<OptionalInt> HALO_COUNT = Option.of(
                    "halo_count",
                    "Halos",
                    "The halo fit uses this many halos.",
                    ValueType.of(
                            "auto, or a whole number from 1 to " + HaloFitter.MOST_HALOS, CenterOptions::haloCount))
            .withDefault("auto");

    public static final Option<Boolean> TIES = Option.of(
                    "ties",
                    "Start halos on bright members",
                    "The halo fit also tries a halo on each of the brightest members.",
                    ValueType.flag())
            .withDefault("true");
    public static final Option<Double> SMOOTHING_KPC = Option.of(
            "smoothing_kpc",
            "Smoothing (kpc)",
            "A center is the peak of the mass after a Gaussian smoothing with this σ. The default is "
                    + Text.significant(Smoothing.CENTER_KPC, 2) + " kpc, and "
                    + Text.significant(Smoothing.DARK_KPC, 2)
                    + " for the dark peak, or less for a small lens.",
            ValueType.number(0.1, 200));
    public static final Option<Double> SOURCE_REDSHIFT = Option.of(
            "source_redshift",
            "Maps' source redshift",
            "Maps and critical curves hold for this redshift. The default is 2, or twice the cluster's if that is more.",
            ValueType.number(0.01, 20));
    public static final Option<Integer> SAMPLE_COUNT = Option.of(
                    "sample_count",
                    "Posterior samples",
                    "This many lenses are drawn for samples.csv.",
                    ValueType.whole(1, 100_000))
            .withDefault("200");
    public static final Option<Integer> PEAK_DRAWS = Option.of(
            "peak_draws",
            "Lenses for the ellipses",
            "The halos' ellipses are measured on this many drawn lenses, by default 500 to 6,000. Fewer depend"
                    + " more on the seed.",
            ValueType.whole(100, 100_000));
    public static final Option<ErrorModel> ERRORS = Option.of(
                    "errors",
                    "Error ellipses",
                    "Only calibrated error ellipses allow for substructure.",
                    ValueType.choice(ErrorModel.class))
            .withDefault("calibrated");

    public static final Option<OrderMode> ORDER = Option.of(
                    "order",
                    "Arrival order",
                    "A quad's arrival order is read from the file or inferred from its positions. auto prefers the file.",
                    ValueType.choice(OrderMode.class))
            .withDefault("auto");

    public static final Option<String> EXCLUDE = Option.of(
            "exclude",
            "Exclude systems",
            "These systems, separated by commas, are left out of every fit.",
            ValueType.text());

    public static final Option<Point> MARK = Option.of(
            "mark",
            "Compare with x,y",
            "The center is compared with this x,y in the catalog's units.",
            ValueType.point());

    public static final Option<SkyPosition> MARK_SKY = Option.of(
            "mark_sky",
            "Compare with RA,Dec",
            "The center is compared with this RA,Dec in degrees.",
            ValueType.of("RA and Dec in degrees, as ra,dec", CenterOptions::skyPosition));

    public static final Option<Double> RADIUS = Option.of(
            "radius",
            "Search radius",
            "The search and the δ map cover a square of this half-width, in the catalog's units. By default the images decide.",
            ValueType.positive());

    public static final Option<Point> AROUND = Option.of(
            "around",
            "Search around x,y",
            "That square is centered on this x,y, by default the images' mean.",
            ValueType.point());

    public static final Option<Double> STEP = Option.of(
            "step", "Map step", "The δ map's pixels are this far apart, by default radius/250.", ValueType.positive());

    public static final Option<Double> ACCURACY = Option.of(
            "accuracy",
            "Accuracy",
            "The search stops at this precision, by default 1e-5 of the images' spread.",
            ValueType.positive());

    public static final Option<Integer> SUBSET_COUNT = Option.of(
                    "subset_count",
                    "Subsets",
                    "The center is found again from this many random subsets of the quads.",
                    ValueType.whole(3, 10_000))
            .withDefault("30");

    public static final Option<Integer> SUBSET_SIZE = Option.of(
                    "subset_size", "Quads in a subset", "Each subset has this many quads.", ValueType.whole(3, 100_000))
            .withDefault("10");

    public static final Option<Long> SEED = Option.of(
                    "seed",
                    "Random seed",
                    "The same seed gives the same results, on any number of cores.",
                    ValueType.seed())
            .withDefault("1");

    public static final Option<String> FORMAT = Option.of(
                    "format",
                    "Catalog format",
                    "The catalog is read in this format, such as lenstool, ds9 or table.",
                    ValueType.text())
            .withDefault("auto");
    public static final Option<String> CLUSTER = Option.of(
            "cluster",
            "Cluster",
            "Only this cluster is read from a table of several. By default a batch takes each in turn.",
            ValueType.text());

    public static final Option<String> COLUMNS = Option.of(
            "columns",
            "Columns",
            "The catalog's columns hold these, as in system,-,ra,dec,z; a dash skips one. By default its header says.",
            ValueType.text());

    public static final Option<String> MEMBER_COLUMNS = Option.of(
            "member_columns",
            "Members' columns",
            "The members' columns hold these, as in id,ra,dec,-,mag or mag:F814W.",
            ValueType.text());

    public static final Option<String> TARGET_COLUMNS = Option.of(
            "target_columns",
            "Targets' columns",
            "The targets' columns hold these, as in id,ra,dec,-,z or z:4.",
            ValueType.text());

    public static final Option<String> PART_COLUMNS = Option.of(
            "part_columns",
            "Parts' columns",
            "The parts' columns hold these, as in kind,ra,dec,-,mag.",
            ValueType.text());

    public static final Option<List<OutputKind>> SAVE = Option.of(
                    "save",
                    "Save",
                    "These kinds of file are written; all leaves out lenstool and range.",
                    OutputKind.TYPE)
            .withDefault("all");

    public static final Option<Boolean> VERBOSE = Option.of(
                    "verbose",
                    "Log each step",
                    "Each step is logged, and the terminal shows every warning and note.",
                    ValueType.flag())
            .withDefault("false");

    /** The few that most users need, which dialogs show first. */
    public static final OptionTable COMMON = OptionTable.of(METHOD, LENS_REDSHIFT, MEMBERS, ERRORS, ORDER, EXCLUDE);

    /** Left over from another catalog, these would change a result without any warning. */
    public static final OptionTable OF_ONE_CATALOG = OptionTable.of(
            LENS_REDSHIFT,
            MEMBERS,
            TARGETS,
            PARTS,
            HUBBLE,
            OMEGA_M,
            HALO_COUNT,
            EXCLUDE,
            MARK,
            MARK_SKY,
            AROUND,
            FORMAT,
            COLUMNS,
            MEMBER_COLUMNS,
            TARGET_COLUMNS,
            PART_COLUMNS,
            SourceOptions.RECONSTRUCT,
            SourceOptions.PSF,
            CLUSTER);

    public static final OptionTable ALL = COMMON.and(OptionTable.of(
                    HALO_COUNT,
                    PARTS,
                    TIES,
                    HUBBLE,
                    OMEGA_M,
                    SMOOTHING_KPC,
                    SOURCE_REDSHIFT,
                    TARGETS,
                    SUGGEST,
                    SAMPLE_COUNT,
                    PEAK_DRAWS,
                    MARK,
                    MARK_SKY,
                    RADIUS,
                    AROUND,
                    STEP,
                    ACCURACY,
                    SUBSET_COUNT,
                    SUBSET_SIZE,
                    SEED,
                    FORMAT,
                    COLUMNS,
                    MEMBER_COLUMNS,
                    TARGET_COLUMNS,
                    PART_COLUMNS,
                    CLUSTER,
                    SAVE,
                    VERBOSE))
            .and(SourceOptions.ALL)
            .and(FigureOptions.ALL);

    private CenterOptions() {}

    private static OptionalInt haloCount(String text) {
        return text.equalsIgnoreCase("auto")
                ? OptionalInt.empty()
                : OptionalInt.of(
                        ValueType.whole(1, HaloFitter.MOST_HALOS).parser().apply(text));
    }

    private static SkyPosition skyPosition(String text) {
        Point degrees = ValueType.point().parser().apply(text);
        if (Math.abs(degrees.y()) > 90) {
            throw new IllegalArgumentException();
        }
        return new SkyPosition(degrees.x(), degrees.y());
    }
}
