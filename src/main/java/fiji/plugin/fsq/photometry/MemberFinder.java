package fiji.plugin.fsq.photometry;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Lazy;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.MemberGalaxy;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.lens.EllipticalShape;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;

/** Finds a cluster's galaxies on a picture. Their positions are in the frame of the picture's catalog. */
public final class MemberFinder {
    private static final double CELL_ARCSEC = 0.2;

    /** Galaxies farther from every image act on them as a shear, which the fit has anyway. */
    private static final double MARGIN_ARCSEC = 30;

    /** Of a large galaxy. It is 2.4″ to 3.1″ on pictures of four clusters, where five systems tell the scale only within a factor of 2. */
    private static final double USUAL_EXTENT_ARCSEC = 2.7;

    /** Lists and clicks place a galaxy's center no worse than this. */
    private static final double SAME_ARCSEC = 0.8;

    /** Thinner sources are arcs or pieces of a spike. */
    private static final double LEAST_AXIS_RATIO = 0.35;

    /** A source that is this much smaller or larger than others of its magnitude, in ln of the radius, is no elliptical. */
    private static final double ODD_SIZE = 0.55;

    /** Ever more of the fainter sources are field galaxies. */
    private static final int MOST = 120;

    /** Only so many of the brightest may be added to a list, or be diffuse. */
    private static final int BRIGHT = 20;

    /** Where no other member sets the scale, the fourth brightest gets a magnitude that is usual for it. */
    private static final int REFERENCE_RANK = 4;

    private static final double REFERENCE_MAGNITUDE = 19;

    /** A source at a listed image that is this much brighter or wider than the rest of the system is a galaxy in front of it. */
    private static final double OUTSHINES_MAGNITUDES = 2.5;

    private static final double OUTGROWS = 1.5;

    private final Picture picture;
    private final double samePx;
    private final List<MeasuredSource> sources;
    private final List<MeasuredSource> stars;
    private final Lazy<List<MeasuredSource>> members = new Lazy<>(this::onTheRedSequence);

    /** With the catalog around whose images the sources were measured, which may be an earlier one. */
    private final Picture measured;

    /** Made by the first search, and handed on to the next. */
    private final AtomicReference<Census> census;

    private MemberFinder(
            Picture picture, Picture measured, List<MeasuredSource> sources, AtomicReference<Census> census) {
        this.measured = measured;
        this.census = census;
        this.picture = picture;
        this.sources = sources;
        stars = sources.stream().filter(source -> source.spikes().showAStar()).toList();
        samePx = samePx(picture);
    }

    /** Two positions that lie this many pixels apart or less are one galaxy. */
    public static double samePx(Picture picture) {
        return Math.max(2, SAME_ARCSEC / picture.arcsecPerPixel());
    }

    /**
     * Measures the galaxies and stars around the catalog's images.
     *
     * @throws FsqException if the picture shows nothing there
     */
    public static MemberFinder on(Picture given, Progress progress) {
        Picture picture = given.hasScale() ? given : scaledByItsGalaxies(given, progress);
        return new MemberFinder(
                picture, picture, Deblender.sourcesIn(lightOf(picture, progress), progress), new AtomicReference<>());
    }

    private static Picture scaledByItsGalaxies(Picture picture, Progress progress) {
        OptionalDouble extentPx = Deblender.usualExtentPx(lightOf(picture, progress), progress);
        return extentPx.isPresent()
                ? picture.withGuessedScale(OptionalDouble.of(USUAL_EXTENT_ARCSEC / extentPx.getAsDouble()))
                : picture;
    }

    private static BinnedLight lightOf(Picture picture, Progress progress) {
        return BinnedLight.of(picture, CELL_ARCSEC, MARGIN_ARCSEC, progress);
    }

    /** For another catalog on the same pixels. They are measured anew only if its images lie in another part of them. */
    public MemberFinder movedTo(Picture given, Progress progress) {
        Picture other = given.withGuessedScale(picture.guessedScale());
        return measured.hasSamePart(other, MARGIN_ARCSEC)
                ? new MemberFinder(other, measured, sources, census)
                : on(given, progress);
    }

    Census census(Progress progress) {
        Census last = census.get();
        boolean serves = last != null && last.field().picture().hasSamePart(picture, SourceField.MARGIN_ARCSEC);
        Census present = serves ? last : Census.of(picture, this::isStarlight, progress);
        census.set(present);
        return present;
    }

    /** With the scale by which it was measured. */
    Picture picture() {
        return picture;
    }

    /**
     * The members that the picture shows, the brightest first. If the catalog has members from a list, they come first,
     * and the picture adds only the bright ones that they lack, with magnitudes on their scale.
     *
     * @throws FsqException if it shows none, or none of the list's
     */
    public List<MemberGalaxy> withListed() {
        List<MemberGalaxy> list = picture.catalog().cluster().members().stream()
                .filter(member -> member.origin() == MemberGalaxy.Origin.LIST)
                .toList();
        List<MeasuredSource> found = members();
        if (found.isEmpty()) {
            throw new FsqException(
                    picture.title()
                            + " shows no galaxies around the lensed images. Check how it is aligned, or give a list of members.");
        }
        LineFit scale = scaleOf(list);
        List<MeasuredSource> listed =
                sourcesAt(list.stream().map(MemberGalaxy::position).toList()).toList();
        Stream<MemberGalaxy> added = found.stream()
                .limit(list.isEmpty() ? found.size() : BRIGHT)
                .filter(galaxy -> !listed.contains(galaxy))
                .map(galaxy -> asMember(galaxy, scale));
        return Stream.concat(list.stream(), added).toList();
    }

    /**
     * The galaxy under a click, whatever its color, with a magnitude on the scale of the catalog's members.
     *
     * @throws FsqException if there is none
     */
    public MemberGalaxy memberAt(Point pixel) {
        return sources.stream()
                .filter(source -> source.pixel().distanceTo(pixel) < samePx + source.radiusPx())
                .min(Comparator.comparingDouble(
                        source -> source.pixel().distanceTo(pixel) / (samePx + source.radiusPx())))
                .map(source ->
                        asMember(source, scaleOf(picture.catalog().cluster().members())))
                .orElseThrow(() -> new FsqException(Text.format(
                        "No galaxy stands out at (%.0f, %.0f), or it lies too far from the lensed images to matter. Click on a galaxy's middle.",
                        pixel.x(), pixel.y())));
    }

    /** Whether a source of this shape, in the picture's pixels, is a star, its glare or a piece of its spike. */
    private boolean isStarlight(EllipticalShape shape) {
        return stars.stream().anyMatch(star -> star.casts(shape, samePx / 3));
    }

    List<MeasuredSource> members() {
        return members.get();
    }

    private List<MeasuredSource> onTheRedSequence() {
        Set<MeasuredSource> lensed = lensedImages();
        List<MeasuredSource> galaxies = sources.stream()
                .filter(source -> source.shape().axisRatio() >= LEAST_AXIS_RATIO && !lensed.contains(source))
                .filter(source -> !isStarlight(source.shape()))
                .toList();
        if (galaxies.isEmpty()) {
            return galaxies;
        }
        return ofUsualSize(RedSequence.of(galaxies).among(galaxies).limit(MOST).toList());
    }

    /** Without stars that have no spikes, and diffuse field galaxies. A bright one may be central, or lie on one that is. */
    private static List<MeasuredSource> ofUsualSize(List<MeasuredSource> galaxies) {
        LineFit size = LineFit.through(
                galaxies.stream()
                        .map(galaxy -> new Point(galaxy.magnitude(), Math.log(galaxy.radiusPx())))
                        .toList(),
                -0.5,
                0);
        return galaxies.stream()
                .filter(galaxy -> {
                    double excess = Math.log(galaxy.radiusPx()) - size.at(galaxy.magnitude());
                    return excess > -ODD_SIZE && (excess < ODD_SIZE || galaxies.indexOf(galaxy) < BRIGHT);
                })
                .toList();
    }

    private static double referenceOf(List<MeasuredSource> galaxies) {
        return galaxies.stream()
                .limit(REFERENCE_RANK)
                .mapToDouble(MeasuredSource::magnitude)
                .max()
                .orElse(0);
    }

    /** The sources at the listed images, but for a galaxy that has an image in its core or just beside it. */
    private Set<MeasuredSource> lensedImages() {
        Set<MeasuredSource> lensed = new HashSet<>();
        for (ImageSystem system : picture.catalog().systems()) {
            List<MeasuredSource> found = sourcesAt(system.positions()).toList();
            boolean inFront = !found.isEmpty()
                    && system.images().size() > 1
                    && dwarfs(found.get(0), found.subList(1, found.size()));
            lensed.addAll(found.subList(inFront ? 1 : 0, found.size()));
        }
        return lensed;
    }

    private boolean dwarfs(MeasuredSource brightest, List<MeasuredSource> others) {
        // Images that were not found are fainter than most sources.
        MeasuredSource next = others.isEmpty() ? sources.get(sources.size() / 2) : others.get(0);
        return next.magnitude() - brightest.magnitude() > OUTSHINES_MAGNITUDES
                || sources.indexOf(brightest) < REFERENCE_RANK
                        && others.stream().allMatch(other -> brightest.radiusPx() > OUTGROWS * other.radiusPx());
    }

    /** From the picture's magnitudes to those of other members. A display's stretch bends the scale, so it has a slope. */
    private LineFit scaleOf(List<MemberGalaxy> others) {
        if (others.isEmpty()) {
            return new LineFit(1, REFERENCE_MAGNITUDE - referenceOf(members()));
        }
        List<Point> pairs = others.stream()
                .sorted(Comparator.comparingDouble(MemberGalaxy::magnitude))
                .flatMap(member -> sourcesAt(List.of(member.position()))
                        .limit(1)
                        .map(source -> new Point(source.magnitude(), member.magnitude())))
                .limit(2 * BRIGHT)
                .toList();
        if (pairs.isEmpty()) {
            throw new FsqException(
                    picture.title()
                            + " shows none of the listed members, so its galaxies cannot be put on their scale of magnitudes. Check the list, and how the picture is aligned.");
        }
        double bend = pairs.size() < BRIGHT / 2 ? 0 : 0.4;
        return LineFit.through(pairs, 1 - bend, 1 + bend);
    }

    /** The brightest first. The positions are the catalog's. */
    private Stream<MeasuredSource> sourcesAt(List<Point> positions) {
        List<Point> pixels = positions.stream().map(picture.toPixel()).toList();
        return sources.stream()
                .filter(source ->
                        pixels.stream().anyMatch(pixel -> source.pixel().distanceTo(pixel) < samePx));
    }

    private MemberGalaxy asMember(MeasuredSource galaxy, LineFit scale) {
        return new MemberGalaxy(
                picture.toCatalog().apply(galaxy.pixel()),
                Math.rint(100 * scale.at(galaxy.magnitude())) / 100,
                MemberGalaxy.Origin.PICTURE);
    }
}
