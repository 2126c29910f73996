package fiji.plugin.fsq.ui;

import fiji.plugin.fsq.analysis.Settings;
import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.base.UsageException;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.io.catalog.CatalogPreview;
import fiji.plugin.fsq.io.catalog.CatalogReader;
import fiji.plugin.fsq.option.OptionValues;
import fiji.plugin.fsq.picking.PickedCatalog;
import fiji.plugin.fsq.picture.ResultImages;
import fiji.plugin.fsq.picture.place.Observation;
import fiji.plugin.fsq.picture.place.Placement;
import ij.ImagePlus;
import ij.WindowManager;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The image that Find Center draws on. An image that the user named must fit the catalog; one that merely happens to
 * be the current one is passed over if it does not.
 */
record ChosenImage(Optional<ImagePlus> image, boolean named) {
    static final String CURRENT = "current";
    static final String NONE = "none";

    private static final String MADE_FROM = "fsq.madeFrom";
    private static final int NO_IMAGE = 0;

    /** A catalog as it is to be analyzed, the observation that it lies on, and why there is none if there is none. */
    record Pairing(Catalog catalog, Optional<Observation> observation, List<String> remarks) {}

    static ChosenImage of(String title) {
        if (title.equalsIgnoreCase(NONE)) {
            return new ChosenImage(Optional.empty(), true);
        }
        if (title.equalsIgnoreCase(CURRENT)) {
            return new ChosenImage(current(), false);
        }
        ImagePlus image = WindowManager.getImage(title);
        if (image == null) {
            throw new UsageException(
                    "No open image has the title \"" + title + "\". Give one of " + Text.someOf(choices(), 8) + ".");
        }
        return new ChosenImage(Optional.of(image), true);
    }

    /** The front image, or the one that a map or a plot in front was made from. */
    static Optional<ImagePlus> current() {
        return Optional.ofNullable(WindowManager.getCurrentImage()).flatMap(ChosenImage::behind);
    }

    static List<String> choices() {
        Stream<String> titles = Stream.of(WindowManager.getImageTitles())
                .filter(title -> ResultImages.isObservation(WindowManager.getImage(title)));
        return Stream.concat(Stream.of(CURRENT, NONE), titles).toList();
    }

    /** While a map or a plot is in front, "current" will mean the image that it was made from. */
    static void link(ImagePlus result, Optional<ImagePlus> picture) {
        result.setProperty(MADE_FROM, picture.map(ImagePlus::getID).orElse(NO_IMAGE));
    }

    /** Some formats count their pixels from the picture's top, or in its physical coordinates. */
    static CatalogPreview read(Path catalog, OptionValues values, Optional<ImagePlus> picture) {
        return CatalogReader.preview(
                catalog, new Settings(values), picture.map(Observation::of).map(Observation::facts));
    }

    /** For what was clicked or imported on the image. */
    Pairing withItsOwnCatalog() {
        Catalog catalog = image.flatMap(PickedCatalog::of)
                .orElseThrow(
                        () -> new UsageException(
                                "There is no catalog. Give a catalog file, or first mark the lensed images on a picture with Pick Quads."));
        return new ChosenImage(image, true).pair(catalog);
    }

    /** For a catalog from a file, which may have nothing to do with the image. */
    Pairing pair(Catalog catalog) {
        if (image.isEmpty()) {
            return new Pairing(catalog, Optional.empty(), List.of());
        }
        Observation observation = Observation.of(image.get());
        if (named) {
            return new Pairing(observation.place(catalog).catalog(), Optional.of(observation), List.of());
        }
        try {
            return new Pairing(onCurrent(observation, catalog), Optional.of(observation), List.of());
        } catch (FsqException misfit) {
            return new Pairing(
                    catalog,
                    Optional.empty(),
                    List.of("Nothing was drawn on the current image. " + misfit.getMessage()));
        }
    }

    private static Catalog onCurrent(Observation observation, Catalog catalog) {
        Placement placement = observation.place(catalog);
        String title = observation.image().getTitle();
        if (2 * placement.countOn(observation.screen())
                < placement.catalog().positions().size()) {
            throw new FsqException("Most of " + catalog.source() + " lies outside " + title + ".");
        }
        if (catalog.frame().sky().isPresent()
                || placement.catalog().frame().sky().isEmpty()) {
            return placement.catalog();
        }
        return placement
                .catalog()
                .withWarning("RA and Dec come from " + title + ", only because it was the current image."
                        + " Name it as the image if the catalog belongs to it, or else use image=none.");
    }

    private static Optional<ImagePlus> behind(ImagePlus image) {
        if (image.getProperty(MADE_FROM) instanceof Integer id) {
            return id == NO_IMAGE ? Optional.empty() : Optional.ofNullable(WindowManager.getImage(id));
        }
        return Optional.of(image).filter(ResultImages::isObservation);
    }
}
