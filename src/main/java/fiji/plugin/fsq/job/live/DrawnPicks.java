package fiji.plugin.fsq.job.live;

import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.picking.PickSession;
import fiji.plugin.fsq.picking.PickStep;
import fiji.plugin.fsq.picking.PickedCatalog;
import ij.ImagePlus;
import java.util.Map;

/** Changes an image's picks and draws them, unless an open panel does that. */
public final class DrawnPicks {
    private DrawnPicks() {}

    /** A catalog that has no place on the image yet is kept undrawn. */
    public static void store(ImagePlus image, Catalog catalog) {
        drawing(PickSession.of(image), () -> PickedCatalog.store(image, catalog));
    }

    public static void perform(ImagePlus image, PickStep step, Map<String, String> texts) {
        PickSession session = PickSession.of(image);
        drawing(session, () -> step.perform(session, texts));
    }

    private static void drawing(PickSession session, Runnable edit) {
        session.watchedAtLeastBy(() -> PickDrawing.showSystems(session), edit);
    }
}
