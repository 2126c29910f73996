package fiji.plugin.fsq.picking;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.MemberGalaxy;
import fiji.plugin.fsq.catalog.edit.CatalogDraft;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.io.catalog.MemberReader;
import fiji.plugin.fsq.photometry.MemberFinder;
import fiji.plugin.fsq.photometry.Picture;
import fiji.plugin.fsq.picture.open.PictureGalaxies;
import fiji.plugin.fsq.picture.open.PictureLight;
import fiji.plugin.fsq.picture.place.Observation;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Edits of an image's members that take time to work out. Call them off the event thread; they change nothing. */
public final class PickedMembers {
    private PickedMembers() {}

    /** Members from a list stay, and those from the picture are found anew. */
    public static PickEdit fromPicture(PickSession session, Progress progress) {
        Picture picture = PictureLight.of(session.image(), session.draft().catalog());
        return setting(
                PictureGalaxies.measure(session.image(), picture, progress).withListed(),
                picture.toPixel(),
                session.draft().memberWarnings());
    }

    /** The picks with this list's members, in place of their own. */
    public static Catalog withList(PickSession session, Path file) {
        Catalog catalog = session.placement().catalog();
        if (catalog.positions().isEmpty()) {
            throw new FsqException(
                    "Click or import the lensed images first: a list of members is checked against them.");
        }
        return MemberReader.addTo(catalog.withCluster(catalog.cluster().withMembers(List.of())), file);
    }

    /** The members of a catalog that was made from the picks take the place of all others. */
    public static PickEdit of(PickSession session, Catalog catalog) {
        return setting(
                catalog.cluster().members(),
                Observation.of(session.image()).locate(catalog)::toPixel,
                warningsOnMembers(session, catalog));
    }

    /** The warnings that such a catalog owes to its members. */
    public static List<String> warningsOnMembers(PickSession session, Catalog catalog) {
        List<String> ofImages = Observation.of(session.image())
                .place(session.draft().catalog())
                .catalog()
                .warnings();
        return Stream.concat(catalog.cluster().memberWarnings().stream(), catalog.warnings().stream())
                .filter(warning -> !ofImages.contains(warning))
                .toList();
    }

    /** Deletes the member within reach of a FITS pixel, or else measures the galaxy there and adds it. */
    public static PickEdit toggleAt(PickSession session, Point pixel, double reachPx, Progress progress) {
        CatalogDraft draft = session.draft();
        Picture picture = PictureLight.of(session.image(), draft.catalog());
        Optional<PickEdit> deletion = deleting(draft, picture, pixel, reachPx);
        if (deletion.isPresent()) {
            return deletion.get();
        }
        MemberGalaxy galaxy =
                PictureGalaxies.measure(session.image(), picture, progress).memberAt(pixel);
        Point center = picture.toPixel().apply(galaxy.position());
        // A click on a large member's outskirts must not add it twice.
        return deleting(draft, picture, center, MemberFinder.samePx(picture))
                .orElse(new PickEdit(PickStep.ADD_MEMBER, texts(center.x(), center.y(), galaxy.magnitude())));
    }

    private static Optional<PickEdit> deleting(CatalogDraft draft, Picture picture, Point pixel, double reachPx) {
        return draft.memberNearest(picture.toCatalog().apply(pixel))
                .map(member -> picture.toPixel().apply(member.position()))
                .filter(at -> at.distanceTo(pixel) <= reachPx)
                .map(at -> new PickEdit(PickStep.DELETE_MEMBER, texts(at.x(), at.y())));
    }

    private static PickEdit setting(List<MemberGalaxy> members, UnaryOperator<Point> toPixel, List<String> warnings) {
        String galaxies = PickOptions.galaxies(moved(members, toPixel), PickOptions::coordinate);
        return new PickEdit(PickStep.SET_MEMBERS, List.of(galaxies, String.join("\n", warnings)));
    }

    /** Without those that have no place there. */
    static List<MemberGalaxy> moved(List<MemberGalaxy> members, UnaryOperator<Point> map) {
        return members.stream()
                .map(member -> member.movedTo(map.apply(member.position())))
                .filter(member -> Double.isFinite(member.position().length()))
                .toList();
    }

    private static List<String> texts(double... numbers) {
        return DoubleStream.of(numbers).mapToObj(PickOptions::coordinate).toList();
    }
}
