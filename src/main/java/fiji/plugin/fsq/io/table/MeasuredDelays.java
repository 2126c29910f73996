package fiji.plugin.fsq.io.table;

import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.LensedImage;
import java.util.List;

/** Tells the user which of a system's delays, of which some have errors, cannot serve as measurements. */
public final class MeasuredDelays {
    private MeasuredDelays() {}

    /** Several zeros without an error stand for unknown delays, since only one image can be the one to count from. */
    static ImageSystem withoutDoubtfulZeros(ImageSystem system, CatalogRows remarks) {
        List<LensedImage> zeros =
                system.images().stream().filter(LensedImage::isZeroOfDelays).toList();
        if (zeros.size() < 2) {
            return system;
        }
        zeros.forEach(image -> remarks.warnOn(
                image.line(),
                "Several images of a system have a delay of 0 and no error, on %s, so none was used. Keep the 0 of the"
                        + " image that the others count from, and leave the other cells empty."));
        return system.withImages(system.images().stream()
                .map(image -> image.isZeroOfDelays() ? image.withoutDelay() : image)
                .toList());
    }

    public static void check(ImageSystem system, CatalogRows remarks) {
        List<LensedImage> measured =
                system.images().stream().filter(LensedImage::hasMeasuredDelay).toList();
        if (measured.isEmpty()) {
            return;
        }
        int first = measured.get(0).line();
        if (!system.isTimed()) {
            remarks.warnOn(
                    first,
                    "The measured delay on %s has nothing to count from, and was not used. Give the image that it"
                            + " counts from a delay of 0 and no error.");
        } else if (system.images().stream().noneMatch(image -> image.delay().orElse(Double.NaN) == 0)) {
            remarks.noteOn(
                    first,
                    "No image has a delay of 0 in the system on %s, so only the differences of its delays were used.");
        }
        system.images().stream()
                .filter(image -> image.delay().isPresent() && !image.hasMeasuredDelay() && !image.isZeroOfDelays())
                .forEach(image -> remarks.warnOn(
                        image.line(), "The delay on %s has no error, so it only tells the order, and is not fitted."));
    }
}
