package fiji.plugin.fsq.picture;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.option.Option;
import fiji.plugin.fsq.option.OptionTable;
import fiji.plugin.fsq.option.ValueType;
import fiji.plugin.fsq.picture.open.Cutout;
import fiji.plugin.fsq.picture.open.Stretch;
import fiji.plugin.fsq.picture.place.AlignmentPoint;
import fiji.plugin.fsq.picture.place.AxisDirection;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;

/** The options for opening a picture, and for aligning a catalog on it. */
public final class PictureOptions {
    public static final Option<String> EXTENSION = Option.of(
            "extension",
            "Extension",
            "The FITS extension, by number, name or name,version; by default SCI, or else the first image.",
            ValueType.text());
    public static final Option<Integer> PLANE = Option.of(
                    "plane", "Plane of a cube", "Which plane of a FITS cube is opened.", ValueType.whole(1, 1_000_000))
            .withDefault("1");
    public static final Option<Cutout> CUTOUT = Option.of(
            "cutout",
            "Cutout x1:x2,y1:y2",
            "The FITS pixels to open, counted from 1 at the lower left, ends included; by default all.",
            ValueType.of("two rising ranges of pixels, such as 4501:5500,2001:3000", Cutout::ofPixels));
    public static final Option<Cutout> CUTOUT_SKY = Option.of(
            "cutout_sky",
            "Cutout RA,Dec,arcsec",
            "A square cutout by its middle, in degrees, and its width in arcsec.",
            ValueType.of("RA and Dec in degrees and a width in arcsec, such as 3.588,-30.397,120", Cutout::onSky));
    public static final Option<Integer> BIN = Option.of(
                    "bin", "Bin", "Averages this many FITS pixels along each axis into one.", ValueType.whole(1, 1000))
            .withDefault("1");
    public static final Option<Stretch> STRETCH = Option.of(
                    "stretch",
                    "Stretch",
                    "How the values of a FITS, .mas or other raw image are displayed; they stay as they are.",
                    ValueType.choice(Stretch.class))
            .withDefault("asinh");

    public static final Option<Path> GREEN = Option.of(
            "green",
            "Green band",
            "A FITS image for green; the image is then red. By default green is the mean of red and blue.",
            ValueType.file());
    public static final Option<Path> BLUE =
            Option.of("blue", "Blue band", "A FITS image for blue; by default the green one.", ValueType.file());
    public static final Option<Double> COLOR_RANGE = Option.of(
                    "color_range",
                    "Color range (σ)",
                    "The brightness, in the sky's noise, that a linear stretch of the bands would show as white.",
                    ValueType.number(1, 10_000))
            .withDefault("25");
    public static final Option<Double> COLOR_Q = Option.of(
                    "color_q",
                    "Softening Q",
                    "How strongly the asinh stretch of the bands compresses what is bright.",
                    ValueType.number(0.1, 100))
            .withDefault("8");

    public static final Option<List<AlignmentPoint>> MATCH = Option.of(
            "match",
            "Matched points",
            "Three or more of the catalog's images on the picture, as x,y from the top left, separated by semicolons;"
                    + " 1.a@x,y says which image a point is, and 0,0@x,y which catalog position.",
            ValueType.of("points such as 364,606; 1.b@337,534; 11.04,-4.49@590,699", AlignmentPoint::parseAll));
    public static final Option<Double> PIXEL_SCALE = Option.of(
            "pixel_scale",
            "Catalog units per pixel",
            "The size of a picture pixel in catalog units (arcsec for most), as a number or a ratio such as 50/1024.",
            ValueType.of("a number above 0, or a ratio such as 50/1024", PictureOptions::ratio));
    public static final Option<Point> ORIGIN = Option.of(
            "origin",
            "Origin x,y",
            "Where the catalog's (0, 0) lies on the picture, in pixels from the top left as ImageJ shows them.",
            ValueType.point());
    public static final Option<AxisDirection> X_AXIS = Option.of(
                    "x_axis",
                    "+x points",
                    "Where the catalog's +x (west, for a sky catalog) points on the picture.",
                    ValueType.choice(AxisDirection.class))
            .withDefault("right");
    public static final Option<AxisDirection> Y_AXIS = Option.of(
                    "y_axis",
                    "+y points",
                    "Where the catalog's +y (north, for a sky catalog) points on the picture.",
                    ValueType.choice(AxisDirection.class))
            .withDefault("up");
    public static final Option<Double> ROTATION = Option.of(
                    "rotation",
                    "Rotation (degrees)",
                    "Turns both axes counter-clockwise on the picture, in degrees.",
                    ValueType.number(-360, 360))
            .withDefault("0");

    public static final OptionTable FITS_ONLY = OptionTable.of(EXTENSION, CUTOUT, CUTOUT_SKY, BIN, PLANE, GREEN, BLUE);
    public static final OptionTable COLOR = OptionTable.of(COLOR_RANGE, COLOR_Q);
    public static final OptionTable OPEN =
            FITS_ONLY.and(OptionTable.of(STRETCH)).and(COLOR);
    public static final OptionTable TYPED = OptionTable.of(PIXEL_SCALE, ORIGIN, X_AXIS, Y_AXIS, ROTATION);
    public static final OptionTable ALIGN = OptionTable.of(MATCH).and(TYPED);

    public static final OptionTable ALL = OPEN.and(ALIGN);

    private PictureOptions() {}

    private static double ratio(String text) {
        String[] parts = text.split("/", 2);
        Function<String, Double> positive = ValueType.positive().parser();
        return positive.apply(parts[0]) / (parts.length == 2 ? positive.apply(parts[1]) : 1);
    }
}
