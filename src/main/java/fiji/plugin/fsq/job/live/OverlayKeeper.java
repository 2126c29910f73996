package fiji.plugin.fsq.job.live;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.draw.ReportOverlay;
import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.job.feedback.FailureReporter;
import fiji.plugin.fsq.picture.place.Observation;
import fiji.plugin.fsq.picture.place.PixelFingerprint;
import ij.IJ;
import ij.ImageListenerAdapter;
import ij.ImagePlus;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Keeps what is drawn on an image true when its pixels are cropped, flipped, turned or scaled. */
public final class OverlayKeeper extends ImageListenerAdapter {
    private static final String PROPERTY = "fsq.kept";
    private static final OverlayKeeper LISTENER = new OverlayKeeper();

    /** How to draw one group of ROIs again, and how the pixels lay when it was drawn. */
    private record Drawing(String group, Optional<Affine> change, PixelFingerprint fingerprint, Runnable redraw) {}

    private record Drawings(int imageId, Map<String, Drawing> byGroup) {}

    private OverlayKeeper() {}

    /** After a change the group is taken off the image, and then drawn again if the change is known. */
    static void keep(ImagePlus image, String group, Runnable redraw) {
        PixelFingerprint fingerprint = PixelFingerprint.of(image.getProcessor());
        drawingsOn(image).put(group, new Drawing(group, Observation.of(image).change(), fingerprint, redraw));
        synchronized (LISTENER) {
            if (FailureReporter.canBeSeen() && !ImagePlus.getListeners().contains(LISTENER)) {
                ImagePlus.addImageListener(LISTENER);
            }
        }
    }

    /** For a caller that cannot wait for ImageJ to tell of the change, as in a macro. */
    public static void refresh(ImagePlus image) {
        for (Drawing drawing : List.copyOf(drawingsOn(image).values())) {
            Observation observation = Observation.of(image);
            Optional<Affine> change = observation.change();
            // Of an image that is not registered only flips and quarter turns show, and ImageJ moves its overlay with
            // the rest.
            boolean turnedUnseen = observation.stamp().isEmpty()
                    && drawing.fingerprint.turnIn(image.getProcessor()).isPresent();
            if (turnedUnseen || !change.equals(drawing.change)) {
                boolean wasWanted = image.getOverlay() != null || drawing.change.isEmpty();
                ReportOverlay.replace(image, drawing.group, List.of());
                drawingsOn(image)
                        .put(drawing.group, new Drawing(drawing.group, change, drawing.fingerprint, drawing.redraw));
                if (change.isEmpty() || turnedUnseen) {
                    IJ.showStatus("The pixels of " + image.getTitle()
                            + " were moved, so FSQ's marks no longer fit and were taken off.");
                } else if (wasWanted) {
                    redraw(drawing);
                }
            }
        }
    }

    @Override
    public void imageUpdated(ImagePlus image) {
        if (image.getProperty(PROPERTY) != null && image.getWindow() != null) {
            refresh(image);
        }
    }

    private static void redraw(Drawing drawing) {
        try {
            drawing.redraw.run();
        } catch (FsqException unplaced) {
            IJ.showStatus(unplaced.getMessage());
        }
    }

    /** ImageJ hands an image's properties on to some of its copies. */
    private static synchronized Map<String, Drawing> drawingsOn(ImagePlus image) {
        if (image.getProperty(PROPERTY) instanceof Drawings drawings && drawings.imageId == image.getID()) {
            return drawings.byGroup;
        }
        Drawings fresh = new Drawings(image.getID(), new ConcurrentHashMap<>());
        image.setProperty(PROPERTY, fresh);
        return fresh.byGroup;
    }
}
