package fiji.plugin.fsq.picture.open;

import fiji.plugin.fsq.base.FsqException;
import ij.IJ;
import ij.ImagePlus;
import java.util.function.Supplier;

/** An image for which File > Revert reads the file as FSQ did. ImageJ's own readers would not get the same pixels. */
final class ReopenableImage extends ImagePlus {
    private final Supplier<ImagePlus> opener;

    ReopenableImage(ImagePlus opened, Supplier<ImagePlus> opener) {
        super(opened.getTitle(), opened.getProcessor());
        this.opener = opener;
        setProperty("Info", opened.getInfoProperty());
        setProperties(opened.getPropertiesAsArray());
        ColorBands.of(opened).ifPresent(bands -> bands.keepIn(this));
    }

    /** The picks stay. */
    @Override
    public void revert() {
        if (changes
                && getWindow() != null
                && !IJ.isMacro()
                && !IJ.showMessageWithCancel(
                        "Revert?", "Read the pixels of " + getTitle() + " again? Its systems stay.")) {
            return;
        }
        try {
            ImagePlus fresh = opener.get();
            setProcessor(fresh.getProcessor());
            ColorBands.of(fresh).ifPresent(bands -> bands.keepIn(this));
            updateAndDraw();
        } catch (FsqException e) {
            IJ.error("Revert", e.getMessage());
        }
    }
}
