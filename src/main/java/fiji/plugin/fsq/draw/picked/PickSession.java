package fiji.plugin.fsq.draw.picked;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.edit.Draft;
import fiji.plugin.fsq.catalog.edit.History;
import fiji.plugin.fsq.draw.DeltaImage;
import fiji.plugin.fsq.draw.picture.Observation;
import fiji.plugin.fsq.draw.picture.Placement;
import fiji.plugin.fsq.geometry.Point;
import ij.ImagePlus;
import ij.gui.Plot;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** The picks of one open image, with their undo steps. Every change goes into the image at once. Any thread may call. */
public final class PickSession {
    private static final String PROPERTY = "fsq.pickSession";

    private final ImagePlus image;
    private final UnsavedFlag unsaved;
    private History<Kept> history;
    private List<String> written;
    private Optional<Runnable> watcher = Optional.empty();

    private PickSession(ImagePlus image) {
        this.image = image;
        unsaved = new UnsavedFlag(image);
        history = History.startingAt(Kept.nothingOn(image));
        written = List.of("", "", "");
    }

    public static PickSession of(ImagePlus image) {
        synchronized (PickSession.class) {
            // ImageJ hands an image's properties on to some of its copies.
            if (image.getProperty(PROPERTY) instanceof PickSession session && session.image == image) {
                return session;
            }
            PickSession session = new PickSession(image);
            image.setProperty(PROPERTY, session);
            return session;
        }
    }

    /** False for a δ map or a plot, which are results and no observations. */
    public static boolean isPossibleOn(ImagePlus image) {
        return !DeltaImage.isOne(image) && image.getProperty(Plot.PROPERTY_KEY) == null;
    }

    public ImagePlus image() {
        return image;
    }

    /**
     * The picks, with the mark in the image's FITS pixels.
     *
     * @throws FsqException if the image was cropped, resized or flipped since they were made
     */
    public synchronized Draft draft() {
        Kept kept = kept();
        kept.misfit(image).ifPresent(problem -> {
            throw new FsqException(problem);
        });
        return kept.draft();
    }

    /** Between the image's FITS pixels and the draft's positions. */
    public Placement placement() {
        return Observation.of(image).locate(draft().catalog());
    }

    public synchronized boolean canUndo() {
        return history.canUndo();
    }

    public synchronized boolean canRedo() {
        return history.canRedo();
    }

    public boolean isUnsaved() {
        return unsaved.isRaised();
    }

    /** The catalog as it is now has been written to a file. */
    public synchronized void exported() {
        unsaved.lower();
        watcher.ifPresent(Runnable::run);
    }

    /** The file that the catalog was read from, as it was named then, even if the catalog was edited since. */
    public synchronized Optional<String> origin() {
        return Optional.of(kept().draft().catalog().source()).filter(source -> !source.isEmpty());
    }

    /** A watcher hears of each change, on the thread that made it, and takes over the drawing. */
    public synchronized void watch(Optional<Runnable> newWatcher) {
        watcher = newWatcher;
    }

    synchronized Kept kept() {
        List<String> texts = Kept.textsIn(image);
        // As after opening a TIFF, or File > Revert.
        if (!texts.equals(written)) {
            history = History.startingAt(Kept.readFrom(image));
            written = texts;
        }
        return history.present();
    }

    synchronized void edit(UnaryOperator<Draft> change) {
        Draft before = draft();
        Draft after = change.apply(before);
        if (!after.equals(before)) {
            boolean edited = kept().edited() || !after.catalog().equals(before.catalog());
            unsaved.raise();
            moveTo(history.then(Kept.on(image, after, edited)));
        }
    }

    /** Takes a catalog that is in a file, or that is the present one placed anew. A mark that still fits is kept. */
    synchronized void replace(Catalog catalog) {
        Kept before = kept();
        Optional<Point> mark =
                before.draft().mark().filter(unused -> before.misfit(image).isEmpty());
        if (catalog.systems().equals(before.draft().catalog().systems())) {
            Catalog same = before.draft().catalog();
            Catalog framed =
                    catalog.frame().equals(same.frame()) ? same : same.inFrame(catalog.frame(), point -> point);
            moveTo(history.then(Kept.on(image, new Draft(framed, before.draft().open(), mark), before.edited())));
        } else {
            unsaved.lower();
            moveTo(history.then(Kept.on(image, Draft.of(catalog).withMark(mark), false)));
        }
    }

    /** Works also on picks that no longer fit the image. */
    synchronized void clear() {
        if (!kept().isEmpty()) {
            unsaved.raise();
            moveTo(history.then(Kept.nothingOn(image)));
        }
    }

    synchronized void travel(UnaryOperator<History<Kept>> step) {
        kept();
        History<Kept> reached = step.apply(history);
        unsaved.raise();
        moveTo(reached);
    }

    private void moveTo(History<Kept> reached) {
        history = reached;
        history.present().writeTo(image);
        written = Kept.textsIn(image);
        watcher.ifPresentOrElse(Runnable::run, () -> PickDrawing.showSystems(this));
    }
}
