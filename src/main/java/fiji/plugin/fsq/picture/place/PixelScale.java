package fiji.plugin.fsq.picture.place;

import ij.ImagePlus;
import ij.measure.Calibration;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** The size of a picture's pixels on the sky, kept as ImageJ's own calibration, which Analyze > Set Scale sets too. */
final class PixelScale {
    private static final Map<String, Double> ARCSEC_BY_UNIT = Map.of(
            "arc-?s|arc-?sec(ond)?s?|asec|as|″|\"|''", 1.0,
            "mas|milli-?arc-?sec(ond)?s?", 1e-3,
            "arc-?min(ute)?s?|amin|′|'", 60.0,
            "deg(ree)?s?|°", 3600.0,
            "rad(ian)?s?", Math.toDegrees(3600));

    /** Far below what would bend the angles between images noticeably. */
    private static final double MOST_OBLONG = 1e-3;

    private PixelScale() {}

    /** Empty unless the unit is an angle, and the pixels are square. */
    static OptionalDouble arcsecOf(ImagePlus image) {
        return isSquare(image) ? width(image) : OptionalDouble.empty();
    }

    static Optional<String> warning(ImagePlus image) {
        return Optional.of(
                        image.getTitle()
                                + " is calibrated with pixels that are not square, so its scale is not used, and"
                                + " they bend the angles between images. Resize it to square pixels, or use Analyze > Set Scale.")
                .filter(unused -> width(image).isPresent() && !isSquare(image));
    }

    static void set(ImagePlus image, OptionalDouble arcsec) {
        Calibration calibration = image.getCalibration().copy();
        calibration.pixelWidth = arcsec.orElse(1);
        calibration.pixelHeight = calibration.pixelWidth;
        calibration.setUnit(arcsec.isPresent() ? "arcsec" : "pixel");
        calibration.setYUnit(null);
        // A global calibration would hide this one.
        image.setIgnoreGlobalCalibration(true);
        image.setCalibration(calibration);
        image.changes = true;
        image.repaintWindow();
    }

    private static OptionalDouble width(ImagePlus image) {
        Calibration calibration = image.getCalibration();
        String unit = calibration.getUnit().replace(" ", "").toLowerCase(Locale.ROOT);
        return ARCSEC_BY_UNIT.entrySet().stream()
                .filter(known -> unit.matches(known.getKey()))
                .mapToDouble(known -> known.getValue() * Math.abs(calibration.pixelWidth))
                .filter(arcsec -> arcsec > 0)
                .findFirst();
    }

    private static boolean isSquare(ImagePlus image) {
        Calibration calibration = image.getCalibration();
        return Math.abs(Math.abs(calibration.pixelHeight / calibration.pixelWidth) - 1) < MOST_OBLONG;
    }
}
