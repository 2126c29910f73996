package fiji.plugin.fsq.io.table;

import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.io.text.FileHead;
import fiji.plugin.fsq.io.text.Numbers;
import fiji.plugin.fsq.io.text.TextFile;
import fiji.plugin.fsq.sky.SkyPosition;
import fiji.plugin.fsq.sky.TangentPlane;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Settles what a draft's positions mean, and puts those on the sky on a tangent plane. */
public final class FrameResolver {
    /** No cluster's images lie this far apart, and no lens is this small in arcsec. */
    private static final double CLUSTER_RADIUS_ARCSEC = 600;

    private static final double GUESSED_RADIUS_ARCSEC = 360;
    static final double FIELD_RADIUS_ARCSEC = 3600;
    private static final double LARGEST_LENS_DEG = 100.0 / 3600;
    private static final int CANDIDATES = 9;
    private static final double REFERENCE_STEPS_PER_DEGREE = 1e6;

    private FrameResolver() {}

    /** The catalog of named rows in a known unit, unless the user states another. */
    public static Catalog finish(CatalogRows draft, FileUnit unit) {
        return finish(draft, unit, Optional.empty());
    }

    public static Catalog finish(CatalogRows draft, FileUnit unit, Optional<SkyPosition> reference) {
        draft.requireRows();
        Optional<FileUnit> users = draft.option().unit();
        if (unit == FileUnit.DEGREE
                && users.filter(stated -> stated.base() != FileUnit.DEGREE).isPresent()
                && (reference.isPresent() || looksLikeDegrees(positions(draft)))) {
            draft.note("The file says that its positions are on the sky, so the unit in columns was not used.");
            users = Optional.empty();
        }
        users.ifPresent(stated -> draft.rows().replaceAll(row -> row.movedTo(stated.toBase(row.position()))));
        Frame frame =
                switch (users.orElse(unit).base()) {
                    case DEGREE -> onSky(draft, reference);
                    case PIXEL -> Frame.PIXELS;
                    default -> Frame.ARCSEC;
                };
        return draft.withImagesRead(draft.toCatalog(frame, SystemGrouping.systems(draft)));
    }

    /** Puts a place from a list in the frame of the lensed images. The way out is for a list that is not on the sky. */
    public static Point into(Frame frame, Point position, FileUnit unit, TextFile list, String wayOut) {
        if (unit == FileUnit.DEGREE) {
            return frame.sky()
                    .orElseThrow(
                            () -> list.error(
                                    "its rows are in RA and Dec, but the lensed images have no place on the sky. Give an image with a WCS, or these rows in the images' x and y."))
                    .fromSky(sky(position));
        }
        if (unit != FileUnit.of(frame) || frame.reference().isPresent()) {
            throw list.error("its rows are in x and y with no place on the sky, which is not the lensed images' frame. "
                    + wayOut);
        }
        return position;
    }

    /** For a file that states no unit: a guess, of which the user is told. */
    public static FileUnit guessUnit(CatalogRows draft, Optional<FileUnit> usual) {
        if (draft.option().unit().isPresent()) {
            return draft.option().unit().get();
        }
        List<Point> positions = positions(draft);
        if (looksLikeDegrees(positions)) {
            draft.note("The file states no unit; its positions lie so close together that they were read as RA and Dec"
                    + " in degrees (otherwise use columns=arcsec or columns=pixel).");
            return FileUnit.DEGREE;
        }
        if (usual.isPresent()) {
            return usual.get();
        }
        if (positions.stream().allMatch(position -> position.x() > 0 && position.y() > 0)) {
            draft.note("The file states no unit; x and y are all positive, so they were read as pixels"
                    + " (otherwise use columns=arcsec).");
            return FileUnit.PIXEL;
        }
        draft.note("The file states no unit; x and y are not all positive, so they were read as arcsec"
                + " (otherwise use columns=pixel).");
        return FileUnit.ARCSEC;
    }

    /** Whether most of these points, as RA and Dec, would lie within one cluster without all being the same. */
    private static boolean looksLikeDegrees(List<Point> points) {
        List<SkyPosition> positions = points.stream()
                .filter(FrameResolver::isOnSphere)
                .map(FrameResolver::sky)
                .toList();
        if (positions.isEmpty()) {
            return false;
        }
        SkyPosition middle = middle(positions);
        List<SkyPosition> near = positions.stream()
                .filter(position -> position.arcsecTo(middle) < GUESSED_RADIUS_ARCSEC)
                .toList();
        return 3 * near.size() > 2 * points.size()
                && near.stream().anyMatch(position -> Double.compare(position.raDeg(), middle.raDeg()) != 0)
                && near.stream().anyMatch(position -> Double.compare(position.decDeg(), middle.decDeg()) != 0);
    }

    public static SkyPosition sky(Point degrees) {
        return new SkyPosition(degrees.x(), degrees.y());
    }

    private static List<Point> positions(CatalogRows draft) {
        return draft.rows().stream().map(ImageRow::position).toList();
    }

    /** Radians, taken for degrees, make a lens of an arcsecond near RA 0h, Dec 0°. */
    public static void warnOfRadians(CatalogRows draft) {
        if (draft.option().unit().isEmpty()
                && draft.rows().stream()
                        .map(ImageRow::position)
                        .allMatch(point -> Math.abs(point.x()) < 2 * Math.PI && Math.abs(point.y()) < Math.PI / 2)
                && ImageRow.spreadOf(draft.rows()).rms() < Math.toRadians(LARGEST_LENS_DEG)) {
            draft.warn(
                    "RA and Dec were read as degrees, but lie so close together that they may be radians. Say which, with columns=radian or columns=degree.");
        }
    }

    private static boolean isOnSphere(Point degrees) {
        return degrees.x() >= -180 && degrees.x() <= 360 && Math.abs(degrees.y()) <= 90;
    }

    private static Frame onSky(CatalogRows draft, Optional<SkyPosition> stated) {
        String otherwise = " Correct the line or, if these are not degrees, use columns=arcsec or columns=pixel.";
        List<SkyPosition> positions = new ArrayList<>();
        for (ImageRow row : draft.rows()) {
            if (!isOnSphere(row.position())) {
                throw draft.error(row, "this is no position on the sky: RA runs to 360° and Dec to ±90°." + otherwise);
            }
            positions.add(sky(row.position()));
        }
        SkyPosition middle = middle(positions);
        for (ImageRow row : draft.rows()) {
            double distance = sky(row.position()).arcsecTo(middle);
            if (distance > FIELD_RADIUS_ARCSEC) {
                throw draft.error(
                        row,
                        "this image lies " + Text.significant(distance / 3600, 3) + "° from the others, too far for"
                                + " one cluster." + otherwise);
            }
            if (distance > CLUSTER_RADIUS_ARCSEC) {
                draft.warnOn(
                        row.line(),
                        "An image lies more than 10′ from the others on %s; check its digits and its sign.");
            }
        }

        TangentPlane plane =
                new TangentPlane(stated.filter(reference -> reference.arcsecTo(middle) < CLUSTER_RADIUS_ARCSEC)
                        .orElseGet(() -> rounded(SkyPosition.mean(positions))));
        draft.rows().replaceAll(row -> row.movedTo(plane.fromSky(sky(row.position()))));
        return Frame.onSky(plane);
    }

    /** A position among the others, which a few stray ones do not move. */
    private static SkyPosition middle(List<SkyPosition> positions) {
        int count = Math.min(CANDIDATES, positions.size());
        List<SkyPosition> candidates = IntStream.range(0, count)
                .mapToObj(i -> positions.get(i * positions.size() / count))
                .toList();
        return Collections.min(
                candidates,
                Comparator.comparingDouble(
                        one -> candidates.stream().mapToDouble(one::arcsecTo).sum()));
    }

    /** So that the reference can be stated exactly in a few digits. */
    public static SkyPosition rounded(SkyPosition position) {
        return new SkyPosition(
                Math.rint(position.raDeg() * REFERENCE_STEPS_PER_DEGREE) / REFERENCE_STEPS_PER_DEGREE,
                Math.rint(position.decDeg() * REFERENCE_STEPS_PER_DEGREE) / REFERENCE_STEPS_PER_DEGREE);
    }

    /** Whether this column and the next hold RA and Dec. */
    public static boolean hasSkyAt(FileHead sample, int index) {
        return areOnSky(sample.column(index), sample.column(index + 1), Optional.empty());
    }

    /** A survey's list is too wide to tell, unless it lies near a known field. */
    public static boolean areOnSky(List<String> ra, List<String> dec, Optional<SkyPosition> field) {
        return 2 * ra.stream().filter(Numbers::isSexagesimal).count() > ra.size()
                || looksLikeDegrees(points(ra, dec))
                || field.filter(place -> lieNear(ra, dec, place)).isPresent();
    }

    static boolean lieNear(List<String> ra, List<String> dec, SkyPosition field) {
        return 2
                        * points(ra, dec).stream()
                                .filter(point -> field.arcsecTo(sky(point)) < FIELD_RADIUS_ARCSEC)
                                .count()
                > ra.size();
    }

    private static List<Point> points(List<String> xs, List<String> ys) {
        return IntStream.range(0, Math.min(xs.size(), ys.size()))
                .mapToObj(row -> new Point(Numbers.parse(xs.get(row)), Numbers.parse(ys.get(row))))
                .toList();
    }
}
