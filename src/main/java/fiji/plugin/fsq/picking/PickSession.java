package fiji.plugin.fsq.picking;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.LensingCluster;
import fiji.plugin.fsq.catalog.StatedCosmology;
import fiji.plugin.fsq.catalog.edit.CatalogDraft;
import fiji.plugin.fsq.catalog.edit.History;
import fiji.plugin.fsq.picture.place.Observation;
import fiji.plugin.fsq.picture.place.Placement;
import ij.ImagePlus;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;

/** The picks of one open image, with their undo steps. Every change goes into the image at once. Any thread may call. */
public final class PickSession {
    private static final String PROPERTY = "fsq.pickSession";

    private final ImagePlus image;
    private final UnsavedFlag unsaved;
    private History<StoredPicks> history;
    private List<String> written;
    private Optional<Runnable> watcher = Optional.empty();

    private PickSession(ImagePlus image) {
        this.image = image;
        unsaved = new UnsavedFlag(image);
        history = History.startingAt(StoredPicks.nothingOn(image));
        written = List.of();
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

    public ImagePlus image() {
        return image;
    }

    /**
     * The picks, with the mark in the image's FITS pixels.
     *
     * @throws FsqException if the image's pixels were moved since, in a way that cannot be told
     */
    public synchronized CatalogDraft draft() {
        StoredPicks stored = stored();
        stored.misfit(image).ifPresent(problem -> {
            throw new FsqException(problem);
        });
        return stored.draftOn(image);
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

    /** The file that the catalog was read from, even if it was edited since. A TIFF keeps only its name. */
    public synchronized Optional<String> origin() {
        return Optional.of(stored().draft().catalog().source()).filter(source -> !source.isEmpty());
    }

    /** A watcher hears of each change, on the thread that made it, and takes over the drawing. */
    public synchronized void watch(Optional<Runnable> newWatcher) {
        watcher = newWatcher;
    }

    /** Runs an edit, of whose changes the stand-in hears if there is no watcher. */
    public synchronized void watchedAtLeastBy(Runnable standIn, Runnable edit) {
        Optional<Runnable> before = watcher;
        watcher = before.or(() -> Optional.of(standIn));
        try {
            edit.run();
        } finally {
            watcher = before;
        }
    }

    synchronized StoredPicks stored() {
        List<String> texts = StoredPicks.textsIn(image);
        // As after opening a TIFF, or File > Revert.
        if (!texts.equals(written)) {
            history = History.startingAt(StoredPicks.readFrom(image));
            written = texts;
            Catalog catalog = history.present().draft().catalog();
            // Earlier releases saved the source's folders, which must not go into the next TIFF.
            if (!catalog.source().equals(catalog.fileName())) {
                history.present().writeTo(image);
                written = StoredPicks.textsIn(image);
            }
        }
        return history.present();
    }

    synchronized void edit(UnaryOperator<CatalogDraft> change) {
        CatalogDraft before = draft();
        CatalogDraft after = change.apply(before);
        if (!after.equals(before)) {
            boolean edited = stored().edited() || !after.catalog().equals(before.catalog());
            StoredPicks next = StoredPicks.on(image, after, edited);
            unsaved.raise();
            moveTo(history.then(next));
        }
    }

    /**
     * Takes a catalog that is in a file, or that is the present one placed anew. The mark is kept, and so are the cluster's
     * redshift, members, parts and cosmology, unless the catalog has its own.
     */
    synchronized void replace(Catalog catalog) {
        StoredPicks before = stored();
        CatalogDraft old = before.draftOn(image);
        boolean same = catalog.systems().equals(old.catalog().systems());
        LensingCluster kept = same ? old.catalog().cluster() : carriedTo(catalog, before);
        Catalog next = same ? old.catalog().inFrame(catalog.frame(), point -> point) : catalog;
        CatalogDraft draft = new CatalogDraft(
                        next.withCluster(completed(catalog.cluster(), kept)),
                        old.open().filter(name -> same),
                        old.mark())
                .setMembersDeclined(old.membersDeclined());
        if (!same) {
            unsaved.lower();
        }
        moveTo(history.then(StoredPicks.on(image, draft, same && before.edited())));
    }

    private static LensingCluster completed(LensingCluster own, LensingCluster kept) {
        LensingCluster withMembers = own.members().isEmpty() ? kept : own;
        return own.withRedshift(own.redshift().isPresent() ? own.redshift() : kept.redshift())
                .withMembers(withMembers.members())
                .withMemberWarnings(withMembers.memberWarnings())
                .withParts(own.parts().isEmpty() ? kept.parts() : own.parts())
                .withCosmology(own.cosmology().equals(StatedCosmology.USUAL) ? kept.cosmology() : own.cosmology());
    }

    /** Through the image's pixels; without its members and parts if one of the two catalogs has no place on them. */
    private LensingCluster carriedTo(Catalog catalog, StoredPicks before) {
        Catalog old = before.draft().catalog();
        LensingCluster bare = old.cluster().withMembers(List.of()).withParts(List.of());
        if (old.cluster().members().isEmpty() && old.cluster().parts().isEmpty()
                || before.misfit(image).isPresent()) {
            return bare;
        }
        try {
            Placement from = Observation.of(image).locate(old);
            Placement to = Observation.of(image).locate(catalog);
            LensingCluster moved = old.inFrame(catalog.frame(), point -> to.toCatalog(from.toPixel(point)))
                    .cluster();
            return moved.withMembers(moved.members().stream()
                            .filter(member -> Double.isFinite(member.position().length()))
                            .toList())
                    .withParts(moved.parts().stream()
                            .filter(part -> Double.isFinite(part.position().length()))
                            .toList());
        } catch (FsqException notAligned) {
            return bare;
        }
    }

    /** It is the picture's, not the draft's, and so makes no undo step. */
    synchronized void setPixelScale(OptionalDouble arcsec) {
        Observation.of(image).setPixelScale(arcsec);
        watcher.ifPresent(Runnable::run);
    }

    /** Works also on picks that no longer fit the image. */
    synchronized void clear() {
        if (!stored().isEmpty()) {
            unsaved.raise();
            moveTo(history.then(StoredPicks.nothingOn(image)));
        }
    }

    synchronized void travel(UnaryOperator<History<StoredPicks>> step) {
        stored();
        History<StoredPicks> reached = step.apply(history);
        unsaved.raise();
        moveTo(reached);
    }

    private void moveTo(History<StoredPicks> reached) {
        history = reached;
        history.present().writeTo(image);
        written = StoredPicks.textsIn(image);
        watcher.ifPresent(Runnable::run);
    }
}
