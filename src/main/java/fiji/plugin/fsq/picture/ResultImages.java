package fiji.plugin.fsq.picture;

import ij.ImagePlus;
import ij.gui.Plot;

/** Tells the maps and plots that an analysis made from observations, which can be clicked on. */
public final class ResultImages {
    private static final String KIND = "fsq.kind";

    private ResultImages() {}

    public static void markAs(ImagePlus image, String kind) {
        image.setProp(KIND, kind);
    }

    public static boolean isObservation(ImagePlus image) {
        return image.getProp(KIND) == null && image.getProperty(Plot.PROPERTY_KEY) == null;
    }
}
