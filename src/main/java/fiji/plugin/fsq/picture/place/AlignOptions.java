package fiji.plugin.fsq.picture.place;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.option.Option;
import fiji.plugin.fsq.option.OptionTable;
import fiji.plugin.fsq.option.OptionValues;
import fiji.plugin.fsq.option.ValueType;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The options for aligning a catalog on a picture. */
public final class AlignOptions {
    public static final Option<List<AlignmentPoint>> MATCH = Option.of(
            "match",
            "Matched points",
            "Three or more of the catalog's images lie at these points of the picture. Give each as x,y from the top"
                    + " left, with semicolons between them. Write 1.a@x,y to say which image a point is, or 0,0@x,y to say which"
                    + " catalog position.",
            ValueType.of("points such as 364,606; 1.b@337,534; 11.04,-4.49@590,699", AlignmentPoint::parseAll));
    public static final Option<Double> PIXEL_SCALE = Option.of(
            "pixel_scale",
            "Size of a pixel",
            "Alone, this many arcsec are a pixel of a catalog in pixels. With origin, one pixel of the picture has this size in"
                    + " the catalog's units. Give a number, or a ratio such as 50/1024.",
            ValueType.of("a number above 0, or a ratio such as 50/1024", AlignOptions::ratio));
    public static final Option<Point> ORIGIN = Option.of(
            "origin",
            "Origin x,y",
            "The catalog's (0, 0) lies at this point of the picture, in pixels from the top left as ImageJ shows"
                    + " them.",
            ValueType.point());
    public static final Option<AxisDirection> X_AXIS = Option.of(
                    "x_axis",
                    "+x points",
                    "The catalog's +x points this way on the picture. For a catalog on the sky, +x is west.",
                    ValueType.choice(AxisDirection.class))
            .withDefault("right");
    public static final Option<AxisDirection> Y_AXIS = Option.of(
                    "y_axis",
                    "+y points",
                    "The catalog's +y points this way on the picture. For a catalog on the sky, +y is north.",
                    ValueType.choice(AxisDirection.class))
            .withDefault("up");
    public static final Option<Double> ROTATION = Option.of(
                    "rotation",
                    "Rotation (degrees)",
                    "Both axes are then turned counter-clockwise by this many degrees.",
                    ValueType.number(-360, 360))
            .withDefault("0");

    public static final OptionTable TYPED = OptionTable.of(PIXEL_SCALE, ORIGIN, X_AXIS, Y_AXIS, ROTATION);
    public static final OptionTable ALL = OptionTable.of(MATCH).and(TYPED);

    private AlignOptions() {}

    /** The arcsec in a pixel of the catalog, if pixel_scale is given with nothing that would place a catalog. */
    public static Optional<Double> scaleAlone(OptionValues values) {
        return values.find(PIXEL_SCALE)
                .filter(scale -> ALL.options().stream()
                        .allMatch(option ->
                                option == PIXEL_SCALE || values.text(option).equals(option.defaultText())));
    }

    private static double ratio(String text) {
        String[] parts = text.split("/", 2);
        Function<String, Double> positive = ValueType.positive().parser();
        return positive.apply(parts[0]) / (parts.length == 2 ? positive.apply(parts[1]) : 1);
    }
}
