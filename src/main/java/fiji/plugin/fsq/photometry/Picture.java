package fiji.plugin.fsq.photometry;

import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.geometry.Spread;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import net.imglib2.Interval;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;
import net.imglib2.util.Intervals;

/**
 * One to three bands on a common grid, and where a catalog lies on them.
 *
 * @param bands with FITS pixels for coordinates, so from (1, 1); NaN where there are no data
 * @param stretched whether the values are the levels of a display, from 0 to 255, and not in proportion to flux
 * @param guessedScale in arcsec a pixel, from the sizes of its galaxies
 */
public record Picture(
        String title,
        List<RandomAccessibleInterval<? extends RealType<?>>> bands,
        boolean stretched,
        Catalog catalog,
        UnaryOperator<Point> toPixel,
        UnaryOperator<Point> toCatalog,
        OptionalDouble guessedScale) {
    /** Without a known scale, the images are taken to spread as in a typical cluster, or else to fill a typical field. */
    private static final double TYPICAL_SPREAD_ARCSEC = 22;

    private static final double TYPICAL_FIELD_ARCSEC = 140;
    private static final int LEAST_IMAGES_FOR_A_SIZE = 4;

    /** As a share of the margin: a part whose edges move by less is not worth measuring again. */
    private static final double SLACK = 0.4;

    public Picture {
        bands = List.copyOf(bands);
    }

    Picture withGuessedScale(OptionalDouble arcsecPerPixel) {
        return new Picture(title, bands, stretched, catalog, toPixel, toCatalog, arcsecPerPixel);
    }

    boolean hasScale() {
        return catalog.frame().arcsecPerUnit(toCatalog.apply(middle())).isPresent();
    }

    /** The true one where the catalog's frame tells it, or the guessed one, or else one that gives the lens a typical size. */
    public double arcsecPerPixel() {
        Point middle = middle();
        OptionalDouble known = catalog.frame().arcsecPerUnit(toCatalog.apply(middle));
        return known.isPresent()
                ? known.getAsDouble() * Affine.tangentTo(toCatalog, middle, 1).scale()
                : guessedScale.orElseGet(this::scaleOfATypicalLens);
    }

    private double scaleOfATypicalLens() {
        List<Point> images = imagePixels();
        return images.size() < LEAST_IMAGES_FOR_A_SIZE
                ? TYPICAL_FIELD_ARCSEC / Math.max(whole().dimension(0), whole().dimension(1))
                : TYPICAL_SPREAD_ARCSEC / Math.max(1, Spread.of(images).rms());
    }

    /** How many of the catalog's units make one arcsec, by {@link #arcsecPerPixel}. */
    double unitsPerArcsec() {
        return Affine.tangentTo(toCatalog, middle(), 1).scale() / arcsecPerPixel();
    }

    private Point middle() {
        List<Point> images = imagePixels();
        return images.isEmpty() ? new Point(whole().max(0) / 2.0, whole().max(1) / 2.0) : Point.mean(images);
    }

    /** The pixels within a margin of the catalog's images; all of them if it has none. */
    Interval aroundImages(double marginArcsec) {
        List<Point> images = imagePixels();
        if (images.isEmpty()) {
            return whole();
        }
        // A larger lens gets a wider margin.
        double margin =
                marginArcsec * Math.max(1 / arcsecPerPixel(), Spread.of(images).rms() / TYPICAL_SPREAD_ARCSEC);
        DoubleSummaryStatistics x = images.stream().mapToDouble(Point::x).summaryStatistics();
        DoubleSummaryStatistics y = images.stream().mapToDouble(Point::y).summaryStatistics();
        return Intervals.intersect(
                whole(),
                Intervals.createMinMax(
                        Math.round(x.getMin() - margin),
                        Math.round(y.getMin() - margin),
                        Math.round(x.getMax() + margin),
                        Math.round(y.getMax() + margin)));
    }

    /** Whether about the same pixels lie around both catalogs' images, and at the same places in their frames. */
    boolean hasSamePart(Picture other, double marginArcsec) {
        Interval own = aroundImages(marginArcsec);
        Interval theirs = other.aroundImages(marginArcsec);
        long slack = Math.round(SLACK * marginArcsec / arcsecPerPixel());
        return catalog.frame().equals(other.catalog.frame())
                && Point.directions(3).stream()
                        .allMatch(pixel -> toCatalog.apply(pixel).equals(other.toCatalog.apply(pixel)))
                && Intervals.contains(Intervals.expand(own, slack), theirs)
                && Intervals.contains(Intervals.expand(theirs, slack), own);
    }

    /** Of the catalog's images, as far as the picture's projection reaches. */
    List<Point> imagePixels() {
        return catalog.positions().stream()
                .map(toPixel)
                .filter(pixel -> Double.isFinite(pixel.length()))
                .toList();
    }

    Interval whole() {
        return bands.get(0);
    }
}
