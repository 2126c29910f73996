package fiji.plugin.fsq.picture.open;

import fiji.plugin.fsq.option.Option;
import fiji.plugin.fsq.option.OptionTable;
import fiji.plugin.fsq.option.ValueType;
import java.nio.file.Path;

/** The options for opening a picture. */
public final class OpenOptions {
    public static final Option<String> EXTENSION = Option.of(
            "extension",
            "Extension",
            "This extension of a FITS file is opened. Give its number, its name, or name,version. The default is SCI,"
                    + " or else the first image.",
            ValueType.text());
    public static final Option<Integer> PLANE = Option.of(
                    "plane", "Plane of a cube", "This plane of a FITS cube is opened.", ValueType.whole(1, 1_000_000))
            .withDefault("1");
    public static final Option<Cutout> CUTOUT = Option.of(
            "cutout",
            "Cutout x1:x2,y1:y2",
            "Only these FITS pixels are opened. They are counted from 1 at the lower left, and both ends are"
                    + " included.",
            ValueType.of("two rising ranges of pixels, such as 4501:5500,2001:3000", Cutout::ofPixels));
    public static final Option<Cutout> CUTOUT_SKY = Option.of(
            "cutout_sky",
            "Cutout RA,Dec,arcsec",
            "Only a square on the sky is opened. Give the RA and Dec of its middle in degrees, and its width in"
                    + " arcsec.",
            ValueType.of("RA and Dec in degrees and a width in arcsec, such as 3.588,-30.397,120", Cutout::onSky));
    public static final Option<Integer> BIN = Option.of(
                    "bin",
                    "Bin",
                    "This many FITS pixels along each axis are averaged into one.",
                    ValueType.whole(1, 1000))
            .withDefault("1");
    public static final Option<Stretch> STRETCH = Option.of(
                    "stretch",
                    "Stretch",
                    "A FITS or other raw image is displayed with this stretch. Its pixel values stay as they are.",
                    ValueType.choice(Stretch.class))
            .withDefault("asinh");

    public static final Option<Path> GREEN = Option.of(
            "green",
            "Green band",
            "This FITS image is shown in green, and the main one in red. Without it, green is the mean of red and"
                    + " blue.",
            ValueType.file());
    public static final Option<Path> BLUE = Option.of(
            "blue",
            "Blue band",
            "This FITS image is shown in blue. Without it, blue is the same as green.",
            ValueType.file());
    public static final Option<Double> COLOR_RANGE = Option.of(
                    "color_range",
                    "Color range (σ)",
                    "A pixel this many times brighter than the sky's noise would be white in a linear stretch. A smaller"
                            + " value shows fainter things.",
                    ValueType.number(1, 10_000))
            .withDefault("25");
    public static final Option<Double> COLOR_Q = Option.of(
                    "color_q",
                    "Softening Q",
                    "A larger value compresses the bright parts more, so that the cores of galaxies keep their color.",
                    ValueType.number(0.1, 100))
            .withDefault("8");

    public static final OptionTable FITS_ONLY = OptionTable.of(EXTENSION, CUTOUT, CUTOUT_SKY, BIN, PLANE, GREEN, BLUE);
    public static final OptionTable COLOR = OptionTable.of(COLOR_RANGE, COLOR_Q);
    public static final OptionTable ALL = FITS_ONLY.and(STRETCH).and(COLOR);

    private OpenOptions() {}
}
