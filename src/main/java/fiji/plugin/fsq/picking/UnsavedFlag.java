package fiji.plugin.fsq.picking;

import ij.ImageListenerAdapter;
import ij.ImagePlus;
import ij.process.ImageProcessor;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/** Has ImageJ ask before it closes an image, or quits, while the image holds clicks that are in no file. */
final class UnsavedFlag extends ImageListenerAdapter {
    private static final Pattern KEEPS_PROPERTIES = Pattern.compile("(?i).*\\.(tiff?|zip)");

    private final ImagePlus image;
    private boolean raised;
    /** All but the catalog, when it was last known to be saved. */
    private OptionalInt savedRest = OptionalInt.empty();

    UnsavedFlag(ImagePlus image) {
        this.image = image;
    }

    synchronized boolean isRaised() {
        return raised && image.changes;
    }

    /** Call it before the edit reaches the image's properties. */
    synchronized void raise() {
        if (!isRaised()) {
            savedRest = image.changes || image.getStackSize() > 1 ? OptionalInt.empty() : OptionalInt.of(rest());
            ImagePlus.removeImageListener(this);
            if (image.getWindow() != null) {
                ImagePlus.addImageListener(this);
            }
        }
        raised = true;
        image.changes = true;
    }

    /** The catalog is in a file. ImageJ still asks if anything else has changed, as it has only the one flag. */
    synchronized void lower() {
        if (raised && savedRest.isPresent() && savedRest.getAsInt() == rest()) {
            image.changes = false;
        }
        raised = false;
    }

    /** ImageJ takes an image for saved also as a PNG, JPEG or FITS, which hold no clicks. */
    @Override
    public synchronized void imageSaved(ImagePlus saved) {
        if (saved == image && raised) {
            raised = !KEEPS_PROPERTIES.matcher(image.getTitle()).matches();
            image.changes |= raised;
        }
    }

    @Override
    public void imageClosed(ImagePlus closed) {
        if (closed == image) {
            ImagePlus.removeImageListener(this);
        }
    }

    private int rest() {
        Map<?, ?> properties = new HashMap<>(image.getImageProperties());
        properties.keySet().removeAll(List.of(StoredPicks.ABOUT, StoredPicks.CATALOG));
        ImageProcessor pixels = image.getProcessor();
        int hash = properties.hashCode();
        for (int i = 0; i < pixels.getPixelCount(); i++) {
            hash = 31 * hash + pixels.get(i);
        }
        return hash;
    }
}
