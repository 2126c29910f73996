package fiji.plugin.fsq.picking;

import fiji.plugin.fsq.analysis.CenterOptions;
import fiji.plugin.fsq.analysis.Settings;
import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.catalog.LensingCluster;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.picture.place.Observation;
import ij.ImagePlus;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The catalog that an image carries, also through Save As TIFF. Pass it through {@link Observation#place} to analyze it. */
public final class PickedCatalog {
    private PickedCatalog() {}

    /** Keeps it in the image, as one undo step. */
    public static void store(ImagePlus image, Catalog catalog) {
        PickSession.of(image).replace(catalog);
    }

    /**
     * What was clicked or imported, in its own frame.
     *
     * @throws FsqException if it no longer fits the image
     */
    public static Optional<Catalog> stored(ImagePlus image) {
        PickSession.of(image).draft();
        return unchecked(image);
    }

    /** The same, even if it no longer fits the image: for saving it, or for aligning it anew. */
    public static Optional<Catalog> unchecked(ImagePlus image) {
        StoredPicks stored = PickSession.of(image).stored();
        Catalog catalog = stored.draft().catalog();
        return Optional.of(stored.edited() ? titled(image, catalog) : catalog)
                .filter(found -> !found.systems().isEmpty());
    }

    /** The stored catalog, or else the points of the Multi-point selection or the ROI Manager. */
    public static Optional<Catalog> of(ImagePlus image) {
        return stored(image).or(() -> selected(image));
    }

    /**
     * What Export Catalog writes: with the image's WCS, but without it for picks that no longer fit the image.
     *
     * @throws FsqException if the image has no catalog and no points
     */
    public static Catalog forExport(ImagePlus image) {
        Catalog catalog = unchecked(image)
                .or(() -> selected(image))
                .orElseThrow(() -> new FsqException(image.getTitle() + " has no systems. Click some with Pick Quads or"
                        + " the Multi-point tool, or use Import Catalog."));
        if (PickSession.of(image).stored().misfit(image).isPresent()) {
            return catalog.withWarning(
                    "The positions are those before " + image.getTitle() + " was cropped, resized or turned.");
        }
        try {
            return Observation.of(image).locate(catalog).catalog();
        } catch (FsqException notAlignedYet) {
            return catalog;
        }
    }

    /** With the point that was marked on the image as {@code mark}, in this catalog's frame, unless one is given. */
    public static Settings withMark(ImagePlus image, Catalog placed, Settings settings) {
        StoredPicks stored = PickSession.of(image).stored();
        boolean given = settings.values().isGiven(CenterOptions.MARK)
                || settings.values().isGiven(CenterOptions.MARK_SKY);
        return stored.draftOn(image)
                .mark()
                .filter(mark -> !given)
                .map(mark ->
                        withMark(settings, Observation.of(image).locate(placed).toCatalog(mark)))
                .orElse(settings);
    }

    public static Settings withMark(Settings settings, Point mark) {
        return settings.with(CenterOptions.MARK.name(), mark.x() + "," + mark.y());
    }

    public static Catalog titled(ImagePlus image, Catalog catalog) {
        return catalog.withSource(image.getTitle());
    }

    private static Optional<Catalog> selected(ImagePlus image) {
        SelectedPoints points = SelectedPoints.of(image);
        if (points.systems().isEmpty()) {
            return Optional.empty();
        }
        Catalog catalog = new Catalog(
                image.getTitle(),
                Frame.PIXELS,
                points.systems(),
                LensingCluster.UNKNOWN,
                List.of(),
                points.warnings(),
                Map.of());
        return Optional.of(catalog.inFrame(Frame.PIXELS, Observation.of(image).locate(catalog)::toCatalog));
    }
}
