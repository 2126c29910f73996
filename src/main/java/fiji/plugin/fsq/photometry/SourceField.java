package fiji.plugin.fsq.photometry;

import fiji.plugin.fsq.base.Parallel;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.lens.EllipticalShape;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The compact sources around the lensed images, and how faint a source could have been seen at each place.
 *
 * @param sigma of the filter's narrow Gaussian, in cells
 * @param filtered the total light, band-passed, with its σ in {@code noise}
 * @param bands each band-passed, with their mean σ in {@code bandNoise}; none on a gray picture
 * @param islands for each cell, the number of its patch of unbroken light, such as an arc
 */
record SourceField(
        Picture picture,
        BinnedLight light,
        double sigma,
        Raster filtered,
        double noise,
        List<Raster> bands,
        double bandNoise,
        int[] islands) {
    private static final double CELL_ARCSEC = 0.1;
    static final double MARGIN_ARCSEC = 20;

    /** The filter's narrow Gaussian, and the wide one's share of it. */
    private static final double NARROW_ARCSEC = 0.1;

    private static final double NARROWEST_CELLS = 0.9;
    private static final double WIDE = 3.5;

    static final double DETECTION_SIGMAS = 4;
    private static final double ISLAND_SIGMAS = 2;

    /** On a bright galaxy, a peak must be this share of the light under it. */
    private static final double LEAST_CONTRAST = 0.03;

    /** Below this share of that light, an image that is not found counts as hidden. */
    private static final double GLARE = 0.15;

    /** In σ of the filter: a peak's shape is measured this far from its top. */
    private static final double SHAPE_STEP = 1.5;

    /** Two peaks are one source unless the light between them falls below this share of the lower one. */
    private static final double VALLEY = 0.5;

    /** In σ of the filter: the rings on which a source's width and its surroundings are measured. */
    private static final double INNER_RING = 3.5;

    private static final double OUTER_RING = 10;
    private static final List<Point> RING = Point.directions(16);

    /** The search takes time as the square of this. */
    private static final int MOST_SOURCES = 4000;

    static SourceField of(Picture picture, Progress progress) {
        BinnedLight light = BinnedLight.of(picture, CELL_ARCSEC, MARGIN_ARCSEC, progress);
        double sigma = Math.max(NARROWEST_CELLS, light.cells(NARROW_ARCSEC));
        Raster filtered = light.total().bandPassed(sigma, WIDE * sigma);
        List<Raster> bands = light.bands().size() == 1
                ? List.of()
                : Parallel.map(
                        light.bands(), "Finding sources", progress, band -> band.bandPassed(sigma, WIDE * sigma));
        // Compression smooths the sky's colors, but does not measure a source's any better.
        double bandNoise = bands.stream()
                .mapToDouble(band -> light.noiseOf(band, sigma))
                .average()
                .orElse(0);
        double noise = light.noiseOf(filtered, sigma);
        return new SourceField(
                picture, light, sigma, filtered, noise, bands, bandNoise, filtered.islands(ISLAND_SIGMAS * noise));
    }

    /** The brightest first. */
    List<CompactSource> sources(Predicate<EllipticalShape> isStarlight) {
        return filtered.peaks(DETECTION_SIGMAS * noise, 2).stream()
                .filter(peak -> light.covers(peak.cell()) && peak.height() > limitIn(peak.cell()))
                .limit(MOST_SOURCES)
                .map(peak -> measure(
                        peak.cell(), filtered.standsApart(peak, VALLEY) && !isStarlight.test(shapeAt(peak.cell()))))
                .toList();
    }

    /** What lies at a listed image, whether or not it is a peak; empty if nothing shows there. */
    Optional<CompactSource> at(Point position) {
        Point listed = cellOf(position);
        if (!light.covers(listed)) {
            return Optional.empty();
        }
        Point brightest = IntStream.range(0, 25)
                .mapToObj(i -> listed.plus(new Point(i % 5 - 2, Math.floorDiv(i, 5) - 2).times(0.75 * sigma)))
                .max(Comparator.comparingDouble(filtered::between))
                .orElseThrow();
        return filtered.between(brightest) > 2 * noise ? Optional.of(measure(brightest, true)) : Optional.empty();
    }

    /** The {@link CompactSource#logFlux} of the faintest source that would be found there; infinite off the picture. */
    double logLimitAt(Point position) {
        Point cell = cellOf(position);
        return light.covers(cell)
                ? Math.log(Math.max(limitIn(cell), GLARE * under(cell)) / noise)
                : Double.POSITIVE_INFINITY;
    }

    private double limitIn(Point cell) {
        return Math.max(DETECTION_SIGMAS * noise, LEAST_CONTRAST * under(cell));
    }

    private double under(Point cell) {
        return light.total().between(cell) - filtered.between(cell);
    }

    private Point cellOf(Point position) {
        return light.toPixel().inverse().apply(picture.toPixel().apply(position));
    }

    private CompactSource measure(Point cell, boolean distinct) {
        double[] fluxes = bands.stream().mapToDouble(band -> band.between(cell)).toArray();
        double error =
                bandNoise / Arrays.stream(fluxes).map(Math::abs).average().orElse(1);
        double around = onRing(cell, OUTER_RING);
        double brightness = Math.max(filtered.between(cell), onRing(cell, 0.5) - around);
        return new CompactSource(
                positionOf(cell),
                Math.log(filtered.between(cell) / noise),
                Math.log(brightness / noise),
                Math.max(0, Math.min(1, (onRing(cell, INNER_RING) - around) / brightness)),
                Math.pow(noise / brightness, 2),
                bands.isEmpty() ? Point.ORIGIN : BinnedLight.colorOf(fluxes),
                error * error,
                inCatalog(elongationAt(cell), cell),
                distinct,
                islands[filtered.cellAt(cell)]);
    }

    /** The median, which neither a neighbor nor the length of an arc moves. */
    private double onRing(Point cell, double sigmas) {
        return Robust.median(RING.stream()
                .mapToDouble(out -> light.total().between(cell.plus(out.times(sigmas * sigma)))));
    }

    /** From how fast the peak falls in four directions. */
    private Point elongationAt(Point cell) {
        Point sum = Point.ORIGIN;
        double total = 0;
        for (int direction = 0; direction < 4; direction++) {
            Point step = Point.polar(SHAPE_STEP * sigma, direction * Math.PI / 4);
            double fall = Math.max(
                    0,
                    2 * filtered.between(cell)
                            - filtered.between(cell.plus(step))
                            - filtered.between(cell.minus(step)));
            sum = sum.minus(Point.polar(2 * fall, direction * Math.PI / 2));
            total += fall;
        }
        return total > 0 ? sum.times(1 / total) : sum;
    }

    private Point inCatalog(Point elongation, Point cell) {
        Point axis =
                positionOf(cell.plus(Point.polar(1, elongation.angleRad() / 2))).minus(positionOf(cell));
        return Point.polar(elongation.length(), 2 * axis.angleRad());
    }

    private EllipticalShape shapeAt(Point cell) {
        Point elongation = elongationAt(cell);
        double length = Math.min(0.99, elongation.length());
        return EllipticalShape.of(
                light.toPixel().apply(cell), Math.sqrt((1 - length) / (1 + length)), elongation.angleRad() / 2);
    }

    private Point positionOf(Point cell) {
        return picture.toCatalog().apply(light.toPixel().apply(cell));
    }
}
