package fiji.plugin.fsq.analysis;

import fiji.plugin.fsq.catalog.OrderMode;
import fiji.plugin.fsq.center.ErrorModel;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.fit.HaloFitter;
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
                    "The estimators, a row each; the first is the headline. auto is fsq,potential, and like all it adds the halo fit without a row.",
                    MethodChoice.TYPE)
            .withDefault("auto");
    public static final Option<Double> LENS_REDSHIFT = Option.of(
            "lens_redshift",
            "Cluster's redshift",
            "Gives kpc and masses; by default that of the catalog or the clicks, if any.",
            ValueType.number(0.001, 5));
    public static final Option<MemberSource> MEMBERS = Option.of(
            "members",
            "Member galaxies",
            "For the halo fit: Lenstool's potfile, or a table with positions and magnitudes. Give picture to find them on the image, or FILE,picture to add the bright ones that a list lacks.",
            MemberSource.TYPE);
    public static final Option<Path> TARGETS = Option.of(
            "targets",
            "Targets",
            "A table of positions, with redshifts or else at source_redshift, whose magnifications are wanted.",
            ValueType.file());
    public static final Option<OptionalInt> HALO_COUNT = Option.of(
                    "halo_count",
                    "Halos",
                    "How many halos to fit.",
                    ValueType.of(
                            "auto, or a whole number from 1 to " + HaloFitter.MOST_HALOS, CenterOptions::haloCount))
            .withDefault("auto");

    public static final Option<Double> SOURCE_REDSHIFT = Option.of(
            "source_redshift",
            "Maps' source redshift",
            "For the mass maps and curves; by default 2, or twice the cluster's if that is more.",
            ValueType.number(0.01, 20));
    public static final Option<Integer> SAMPLE_COUNT = Option.of(
                    "sample_count",
                    "Posterior samples",
                    "How many are drawn for samples.csv.",
                    ValueType.whole(1, 100_000))
            .withDefault("200");
    public static final Option<ErrorModel> ERRORS = Option.of(
                    "errors",
                    "Error ellipses",
                    "How the ellipses are found; only calibrated ones include the shift by substructure.",
                    ValueType.choice(ErrorModel.class))
            .withDefault("calibrated");

    public static final Option<OrderMode> ORDER = Option.of(
                    "order",
                    "Arrival order",
                    "Take arrival order from the file, infer it from positions, or take it where the file has it.",
                    ValueType.choice(OrderMode.class))
            .withDefault("auto");

    public static final Option<String> EXCLUDE =
            Option.of("exclude", "Exclude systems", "A comma list of the systems to leave out.", ValueType.text());

    public static final Option<Point> MARK = Option.of(
            "mark",
            "Compare with x,y",
            "A point in catalog units, such as the brightest galaxy, whose offset from the center is reported.",
            ValueType.point());

    public static final Option<SkyPosition> MARK_SKY = Option.of(
            "mark_sky",
            "Compare with RA,Dec",
            "The same as mark, in degrees on the sky.",
            ValueType.of("RA and Dec in degrees, as ra,dec", CenterOptions::skyPosition));

    public static final Option<Double> RADIUS = Option.of(
            "radius",
            "Search radius",
            "Half-width of the square that is searched and mapped, in catalog units; by default from the images' spread.",
            ValueType.positive());

    public static final Option<Point> AROUND = Option.of(
            "around",
            "Search around x,y",
            "The square's middle; by default the mean of the images.",
            ValueType.point());

    public static final Option<Double> STEP =
            Option.of("step", "Map step", "Spacing of the δ map; by default radius/250.", ValueType.positive());

    public static final Option<Double> ACCURACY = Option.of(
            "accuracy",
            "Accuracy",
            "Precision of the center, in catalog units; by default 1e-5 of the images' spread.",
            ValueType.positive());

    public static final Option<Integer> SUBSET_COUNT = Option.of(
                    "subset_count", "Subsets", "How many random subsets are drawn.", ValueType.whole(3, 10_000))
            .withDefault("30");

    public static final Option<Integer> SUBSET_SIZE = Option.of(
                    "subset_size", "Quads in a subset", "How many quads each subset has.", ValueType.whole(3, 100_000))
            .withDefault("10");

    public static final Option<Long> SEED = Option.of(
                    "seed", "Random seed", "Fixes all randomness, on any number of threads.", ValueType.seed())
            .withDefault("1");

    public static final Option<String> FORMAT = Option.of(
                    "format",
                    "Catalog format",
                    "The catalog's format, such as ims, lenstool, ds9 or table; auto detects it from the content.",
                    ValueType.text())
            .withDefault("auto");
    public static final Option<String> CLUSTER = Option.of(
            "cluster",
            "Cluster",
            "Which cluster of a table of several; a batch otherwise takes each.",
            ValueType.text());

    public static final Option<String> COLUMNS = Option.of(
            "columns",
            "Columns",
            "What a table's columns hold, from the left, such as system,-,ra,dec,z; by default its header says.",
            ValueType.text());

    public static final Option<List<OutputKind>> SAVE = Option.of(
                    "save", "Save", "Which files are written.", ValueType.choices(OutputKind.class))
            .withDefault("all");

    public static final Option<Boolean> VERBOSE = Option.of(
                    "verbose", "Log each step", "Log each step.", ValueType.flag())
            .withDefault("false");

    /** The few that most users need, which dialogs show first. */
    public static final OptionTable COMMON = OptionTable.of(METHOD, LENS_REDSHIFT, MEMBERS, ERRORS, ORDER, EXCLUDE);

    /** Left over from another catalog, these would change a result without any warning. */
    public static final OptionTable OF_ONE_CATALOG = OptionTable.of(
            LENS_REDSHIFT, MEMBERS, TARGETS, HALO_COUNT, EXCLUDE, MARK, MARK_SKY, AROUND, FORMAT, COLUMNS, CLUSTER);

    public static final OptionTable ALL = COMMON.and(OptionTable.of(
                    HALO_COUNT,
                    SOURCE_REDSHIFT,
                    TARGETS,
                    SAMPLE_COUNT,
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
                    CLUSTER,
                    SAVE,
                    VERBOSE))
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
