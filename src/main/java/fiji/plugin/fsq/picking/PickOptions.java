package fiji.plugin.fsq.picking;

import fiji.plugin.fsq.analysis.CenterOptions;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.GivenPart;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.MemberGalaxy;
import fiji.plugin.fsq.catalog.edit.CatalogDraft;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.option.Option;
import fiji.plugin.fsq.option.ValueType;
import fiji.plugin.fsq.picture.place.AlignOptions;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the steps of picking take. Positions are the image's own FITS pixels. */
public final class PickOptions {
    public static final Option<Double> X = Option.of(
            "x", "x", "The position in FITS pixels: 1 is the middle of the first column.", ValueType.number());
    public static final Option<Double> Y =
            Option.of("y", "y", "The position in FITS pixels: 1 is the middle of the lowest row.", ValueType.number());
    public static final Option<Double> SNAP = Option.of(
                    "snap",
                    "Snap",
                    "Moves the position to the centroid of a source within this many pixels; 0 leaves it.",
                    ValueType.number(0, 1000))
            .withDefault("0");
    public static final Option<String> SYSTEM = Option.of("system", "System", "The system's name.", ValueType.text());
    public static final Option<Integer> IMAGE = Option.of(
            "image",
            "Image",
            "Which of the system's images, counted from 1 in the order in which they were added.",
            ValueType.whole(1, Integer.MAX_VALUE));
    public static final Option<String> NAME = Option.of("name", "Name", "The system's new name.", ValueType.text());
    public static final Option<Boolean> ENABLED =
            Option.of("enabled", "On", "Whether the fits use the system: true or false.", ValueType.flag());
    public static final Option<OptionalDouble> REDSHIFT =
            Option.of("redshift", "Redshift", "A number, or none.", orNone(ValueType.number(0.001, 20)));

    public static final Option<OptionalDouble> SCALE = Option.of(
            "scale", "Pixel scale", "The arcsec in a pixel, or none.", orNone(AlignOptions.PIXEL_SCALE.type()));

    public static final Option<Boolean> PHOTOMETRIC =
            Option.flag("photometric", "Photometric", "Whether the redshift is only an estimate.", false);
    public static final Option<OptionalDouble> GALAXY_REDSHIFT = Option.of(
            REDSHIFT.name(),
            "Redshift",
            "Only a galaxy in front of the cluster or behind it needs one.",
            REDSHIFT.type());
    public static final Option<Double> REDSHIFT_ERROR =
            Option.of("z_error", "Redshift's error", "One σ of the redshift.", ValueType.number(1e-6, 10));
    public static final Option<OptionalDouble> POSITION_ERROR = Option.of(
            "position_error_arcsec",
            "Error of its place (″)",
            "One σ along each axis, in arcsec.",
            orNone(ValueType.number(1e-4, 100)));
    public static final Option<OptionalDouble> DELAY = Option.of(
            "delay_days",
            "Delay",
            "The days by which the image arrives after the one that the delays count from, or none.",
            orNone(ValueType.number(-1e6, 1e6)));
    public static final Option<Double> DELAY_ERROR =
            Option.of("delay_error_days", "Delay's error", "One σ of the delay, in days.", ValueType.number(1e-4, 1e6));
    public static final Option<OptionalDouble> HUBBLE = Option.of(
            "hubble",
            "H0",
            "In km/s/Mpc, or none to have it fitted to measured delays.",
            orNone(CenterOptions.HUBBLE.type()));

    public static final Option<GivenPart.Kind> KIND = Option.of(
            "kind", "Kind", "Whether the part is a halo or a galaxy.", ValueType.choice(GivenPart.Kind.class));
    public static final Option<List<Integer>> ORDER = Option.of(
            "order",
            "Arrival order",
            "Each image's place in arrival time, such as 2,4,1,3, or infer.",
            ValueType.of("infer, or a comma list such as 2,4,1,3", PickOptions::ranks));
    public static final Option<List<ImageSystem>> POINTS = Option.of(
            "points",
            "Points",
            "Whole systems, each as name: x,y x,y x,y, separated by semicolons.",
            ValueType.of("systems such as [1: 10,20 30,41.5; 2: 7,8 90,12]", PickOptions::systems));

    public static final Option<Double> MAGNITUDE = Option.of(
            "mag",
            "Magnitude",
            "The galaxy's magnitude, on the scale of the other members'.",
            ValueType.number(-50, 50));
    public static final Option<List<MemberGalaxy>> GALAXIES = Option.of(
            "galaxies",
            "Galaxies",
            "Member galaxies, each as x,y,magnitude,list or x,y,magnitude,picture, separated by spaces.",
            ValueType.of("galaxies such as [10,20,18.5,list 30,41.5,21,picture]", PickOptions::parseGalaxies));

    public static final Option<String> WARNINGS =
            Option.of("warnings", "Warnings", "What was wrong with the galaxies' list, a line each.", ValueType.text());

    public static final Option<Path> FILE = Option.of("file", "File", "A list of member galaxies.", ValueType.file());

    public static final Option<Integer> SUGGESTION = Option.of(
            "suggestion", "Suggestion", "Its place in the ranking, from 1.", ValueType.whole(1, Integer.MAX_VALUE));

    private PickOptions() {}

    /** To a thousandth of a pixel, which is finer than the mouse at any zoom. */
    public static String coordinate(double pixels) {
        return Text.significant(Math.rint(pixels * 1000) / 1000, 12);
    }

    /** As {@link #POINTS} reads them. Their names must hold no colon or semicolon. */
    public static String points(List<ImageSystem> systems) {
        return systems.stream()
                .map(system -> system.positions().stream()
                        .map(point -> coordinate(point.x()) + "," + coordinate(point.y()))
                        .collect(Collectors.joining(" ", system.name() + ": ", "")))
                .collect(Collectors.joining("; "));
    }

    /** As {@link #GALAXIES} reads them, with each number written by the given rule. */
    static String galaxies(List<MemberGalaxy> members, DoubleFunction<String> number) {
        return members.stream()
                .map(member -> String.join(
                        ",",
                        number.apply(member.position().x()),
                        number.apply(member.position().y()),
                        number.apply(member.magnitude()),
                        Text.key(member.origin())))
                .collect(Collectors.joining(" "));
    }

    private static ValueType<OptionalDouble> orNone(ValueType<Double> number) {
        return ValueType.of(
                number.expected() + ", or none",
                text -> text.equalsIgnoreCase("none")
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(number.parser().apply(text)));
    }

    private static List<MemberGalaxy> parseGalaxies(String text) {
        return text.isEmpty()
                ? List.of()
                : Stream.of(text.split("\\s+")).map(PickOptions::galaxy).toList();
    }

    private static MemberGalaxy galaxy(String text) {
        String[] parts = text.split(",", -1);
        if (parts.length != 4) {
            throw new IllegalArgumentException();
        }
        Function<String, Double> number = ValueType.number().parser();
        return new MemberGalaxy(
                new Point(number.apply(parts[0]), number.apply(parts[1])),
                number.apply(parts[2]),
                MemberGalaxy.Origin.valueOf(parts[3].toUpperCase(Locale.ROOT)));
    }

    private static List<Integer> ranks(String text) {
        return text.equalsIgnoreCase("infer")
                ? List.of()
                : Stream.of(text.split(",", -1))
                        .map(String::strip)
                        .map(Integer::valueOf)
                        .toList();
    }

    private static List<ImageSystem> systems(String text) {
        return Stream.of(text.split(";")).map(PickOptions::system).toList();
    }

    private static ImageSystem system(String text) {
        String[] parts = text.split(":", -1);
        if (parts.length != 2 || parts[0].isBlank()) {
            throw new IllegalArgumentException();
        }
        return CatalogDraft.systemAt(
                parts[0].strip(),
                Stream.of(parts[1].strip().split("\\s+"))
                        .map(ValueType.point().parser())
                        .toList());
    }
}
