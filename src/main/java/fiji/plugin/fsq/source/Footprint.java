package fiji.plugin.fsq.source;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Parallel;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Neighbors;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.geometry.Square;
import fiji.plugin.fsq.photometry.ArcLight;
import fiji.plugin.fsq.photometry.MemberFinder;
import fiji.plugin.fsq.photometry.Picture;
import fiji.plugin.fsq.photometry.Psf;
import fiji.plugin.fsq.photometry.Raster;
import fiji.plugin.fsq.photometry.Stamp;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.imglib2.Interval;
import net.imglib2.RealPoint;
import net.imglib2.util.Intervals;
import org.apache.commons.math3.stat.StatUtils;

/** Where a source lies, as its images show it, and which cells of the picture it lights. */
final class Footprint {
    /** In cells: the most that the box around one image may hold. */
    private static final int LARGEST_WINDOW = 4_000_000;

    /** A segment is cut off at its rim, and the source goes on this much farther. */
    private static final double BEYOND_RIM = 3;

    /** A stretched picture shows the faint outskirts within the rim. */
    private static final double STRETCHED_BEYOND_RIM = 1.5;

    /** However loose a selection is, the light farther out than this is other galaxies'. */
    private static final double SELECTED_BEYOND_RIM = 5;

    private static final double RIM_PERCENTILE = 95;

    /** Around a mask, for the centers of the galaxies whose light reaches it. */
    private static final double MARGIN_ARCSEC = 4;

    /** Near a critical curve, the lens at an image says little about how far the image reaches. */
    private static final double LONGEST_GUESS_ARCSEC = 3;

    /** An image that is this much brighter than the others allow is a galaxy in front of it. */
    private static final double OUTSHINES = 5;

    /** A peak is the source's if another image shows light within this share of the source's radius from its place. */
    private static final double SAME_PLACE = 0.1;

    /** How far an image's listed position may be off, as a share of the source's radius. */
    private static final double USUAL_SHIFT = 0.05;

    private final SourceData data;
    private final Picture picture;
    private final SystemLens lens;
    private final Optional<List<Point>> selection;
    private final List<Seen> images;
    private final Rays rays;
    private final double radius;

    /** A listed image on the picture, by its place in the system. */
    private record Seen(int place, Point position, ArcLight.Segment segment, double magnification) {}

    /** @throws FsqException if the picture shows none of the system's images */
    Footprint(SourceData data, SystemLens lens, SourceLimits limits) {
        this.data = data;
        this.lens = lens;
        picture = data.light().picture();
        List<Point> positions = lens.system().positions();
        List<Point> selected = limits.selection().orElse(List.of()).stream()
                .map(picture.toCatalog())
                .toList();
        Neighbors inSelection = new Neighbors(unitsPerPixel());
        selected.forEach(inSelection::add);
        selection = Optional.of(selected).filter(places -> positions.stream().anyMatch(inSelection::hasNear));
        List<Seen> covered = IntStream.range(0, positions.size())
                .filter(place -> data.light().covers(positions.get(place)))
                .mapToObj(place -> seen(place, limits.width().isEmpty()))
                .toList();
        images = covered.stream()
                .filter(image ->
                        selection.isPresent() ? inSelection.hasNear(image.position) : !isOutshone(image, covered))
                .toList();
        Rays fromListed = new Rays(lens, positions, Point.ORIGIN);
        Square selectedOrFound = usualExtent(images.stream().map(Seen::segment), fromListed)
                .orElseThrow(() -> new FsqException(picture.title() + " shows no light at the images of system "
                        + lens.system().name() + ". Check how it is aligned."));
        Square usual = usualExtent(images.stream().map(image -> data.light().segmentAt(image.position)), fromListed)
                .map(found -> new Square(found.middle(), SELECTED_BEYOND_RIM * found.radius()))
                .filter(widest -> widest.radius() < selectedOrFound.radius())
                .orElse(selectedOrFound);
        rays = new Rays(lens, positions, usual.middle().times(-1));
        double rim = Math.max(usual.radius(), data.psf().fwhmPx() * unitsPerPixel() / 2);
        radius = limits.width().map(width -> width / 2).orElse(beyondRim() * rim);
    }

    private double beyondRim() {
        if (selection.isPresent()) {
            return 1;
        }
        return data.linear() ? BEYOND_RIM : STRETCHED_BEYOND_RIM;
    }

    /** The lower median, since a segment may run on into a neighbor. */
    private static Optional<Square> usualExtent(Stream<ArcLight.Segment> segments, Rays rays) {
        List<Square> extents = segments.filter(segment -> !segment.places().isEmpty())
                .map(segment ->
                        extentOf(segment.places().stream().map(rays::sourceOf).toList()))
                .sorted(Comparator.comparingDouble(Square::radius))
                .toList();
        return extents.isEmpty() ? Optional.empty() : Optional.of(extents.get((extents.size() - 1) / 2));
    }

    private static Square extentOf(List<Point> sources) {
        Point middle = Point.mean(sources);
        return new Square(
                middle,
                StatUtils.percentile(
                        sources.stream().mapToDouble(middle::distanceTo).toArray(), RIM_PERCENTILE));
    }

    /** Unless the source's width is given, a selection counts only near the image: far from it, the lens's errors make false images. */
    private Seen seen(int place, boolean onlyNear) {
        Point position = lens.system().positions().get(place);
        ArcLight.Segment found = data.light().segmentAt(position);
        double farthest = found.places().stream()
                .filter(any -> onlyNear)
                .mapToDouble(other -> SELECTED_BEYOND_RIM * position.distanceTo(other))
                .max()
                .orElse(Double.POSITIVE_INFINITY);
        List<Point> places = selection.orElse(found.places()).stream()
                .filter(other -> position.distanceTo(other) <= farthest && isNearest(position, other))
                .toList();
        return new Seen(
                place,
                position,
                new ArcLight.Segment(places, found.height()),
                Math.abs(lens.at(position).magnification()));
    }

    /** Lensing keeps surface brightness, and the peak of a small source grows at most as its magnification. */
    private static boolean isOutshone(Seen image, List<Seen> all) {
        return all.stream()
                .filter(other -> other != image && !other.segment.places().isEmpty())
                .mapToDouble(other -> other.segment.height() * Math.max(1, image.magnification / other.magnification))
                .max()
                .stream()
                .anyMatch(allowed -> image.segment.height() > OUTSHINES * allowed);
    }

    private boolean isNearest(Point image, Point place) {
        double distance = place.distanceTo(image);
        return lens.system().positions().stream().noneMatch(other -> place.distanceTo(other) < distance);
    }

    private Stream<Point> sourcesOf(Seen image) {
        return image.segment.places().stream().map(rays::sourceOf);
    }

    double unitsPerPixel() {
        return Affine.tangentTo(
                        picture.toCatalog(),
                        picture.toPixel().apply(lens.system().positions().get(0)),
                        1)
                .scale();
    }

    boolean isSelected() {
        return selection.isPresent();
    }

    double radius() {
        return radius;
    }

    Rays rays() {
        return rays;
    }

    /** @throws FsqException if the masks are too large */
    List<Patch> patches(Progress progress) {
        return Parallel.map(images, "Cutting out the images", progress, this::patch).stream()
                .filter(patch -> patch.projection().size() > 0)
                .toList();
    }

    /** The pixels in which an image is looked for: around its segment, and around what the lens makes of the source's circle. */
    private Interval window(Seen image) {
        double longest = LONGEST_GUESS_ARCSEC / picture.arcsecPerPixel() * unitsPerPixel();
        Stream<Point> guessed = Point.directions(16).stream()
                .map(direction -> lens.at(image.position)
                        .imageShift(direction.times(radius).minus(rays.knot())))
                .map(offset -> offset.times(Math.min(1, longest / offset.length())));
        Stream<Point> found = image.segment.places().stream()
                .filter(place -> selection.isPresent() || rays.sourceOf(place).length() < radius)
                .map(place -> place.minus(image.position).times(beyondRim()));
        return Stream.concat(guessed, found)
                .map(offset -> picture.toPixel().apply(image.position.plus(offset)))
                .map(pixel -> Intervals.createMinSize(Math.round(pixel.x()), Math.round(pixel.y()), 1, 1))
                .reduce(Intervals::union)
                .map(box -> Intervals.expand(box, (long) Math.ceil(data.psf().fwhmPx())))
                .orElseThrow();
    }

    private Patch patch(Seen image) {
        Interval window = window(image);
        if (Intervals.numElements(window) / data.psf().bin() / data.psf().bin() > LARGEST_WINDOW) {
            throw SourceLimits.tooLarge();
        }
        Raster kernel = data.psf().kernel(Projection.RAY_VARIANCE);
        long margin = Math.round(MARGIN_ARCSEC / picture.arcsecPerPixel())
                + (long) kernel.width() * data.psf().bin();
        Stamp stamp =
                data.light().stamp(Intervals.expand(window, margin), data.psf().bin());
        Raster cells = stamp.total();
        UnaryOperator<Point> toCatalog =
                cell -> picture.toCatalog().apply(stamp.toPixel().apply(cell));
        TracedCells traced = TracedCells.of(cells, cell -> rays.sourceOf(toCatalog.apply(cell)));
        // The PSF carries the source's light beyond the cells whose rays meet it.
        Raster reached = cells.filled(
                        cell -> Math.hypot(traced.x().at(cell), traced.y().at(cell)) < radius ? 1 : 0)
                .blurred(1);
        BitSet lit = new BitSet();
        IntStream.range(0, cells.size()).filter(cell -> reached.at(cell) > 0.05).forEach(lit::set);
        Neighbors selected = new Neighbors(0.71 * unitsPerPixel());
        selection.ifPresent(all -> image.segment.places().forEach(selected::add));
        Projection projection = new Projection(traced, kernel, cell -> {
            Point pixel = stamp.toPixel().apply(cells.middleOf(cell));
            return !stamp.isBlank(cell)
                    && Intervals.contains(window, new RealPoint(pixel.x(), pixel.y()))
                    && (selection.isPresent()
                            ? selected.hasNear(picture.toCatalog().apply(pixel))
                            : lit.get(cell)
                                    && isNearest(
                                            image.position, picture.toCatalog().apply(pixel)));
        });
        if (projection.size() > SourceLimits.MOST_PIXELS) {
            throw SourceLimits.tooLarge();
        }
        double length = Math.hypot(window.dimension(0), window.dimension(1))
                / data.psf().bin();
        Predicate<Point> isSource = isSourceIn(image);
        double gap = projection.size() / length / 2;
        Cutout cutout = new Cutout(
                stamp,
                cell -> isSource.test(toCatalog.apply(cell)),
                lit,
                gap,
                data.psf().fwhmPx() / data.psf().bin() / Psf.FWHM_PER_SIGMA,
                Affine.tangentTo(cell -> toCatalog.apply(cell).minus(image.position), Point.ORIGIN, 1));
        return Patch.of(image.place, cutout, projection, warp(image), cutout.cleaned());
    }

    private Warp warp(Seen image) {
        double square = image.segment.places().stream()
                .filter(place -> rays.sourceOf(place).length() < radius)
                .mapToDouble(place -> Math.pow(place.distanceTo(image.position), 2))
                .average()
                .orElse(0);
        return Warp.none(
                Math.sqrt(square) + data.psf().fwhmPx() * unitsPerPixel(),
                lens.at(image.position),
                USUAL_SHIFT * radius,
                lens.bendErrorAt(image.position));
    }

    /** Whether a peak near this image is the source's light. A galaxy in front shows in one image only. */
    private Predicate<Point> isSourceIn(Seen image) {
        double blur = data.psf().fwhmPx() * unitsPerPixel();
        Neighbors listed = new Neighbors(1.5 * blur);
        images.forEach(each -> listed.add(each.position));
        Neighbors members = new Neighbors(MemberFinder.samePx(picture) / 2 * unitsPerPixel());
        picture.catalog().cluster().members().forEach(member -> members.add(member.position()));
        Neighbors shown = new Neighbors(Math.max(SAME_PLACE * radius, blur / 2));
        images.stream()
                .filter(other -> other != image || images.size() == 1)
                .flatMap(this::sourcesOf)
                .filter(source -> source.length() < radius)
                .forEach(shown::add);
        return peak -> listed.hasNear(peak) || !members.hasNear(peak) && shown.hasNear(rays.sourceOf(peak));
    }
}
