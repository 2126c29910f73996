package fiji.plugin.fsq.photometry;

import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.geometry.Covariance;
import fiji.plugin.fsq.geometry.Ellipse;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.lens.EllipticalShape;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Measures a picture's galaxies and stars one by one, the brightest first. Each one's light is taken away before the next
 * is measured, or one large galaxy would count as ten.
 */
final class Deblender {
    /** The narrow Gaussians of the filters that find sources. The wide ones are twice as wide. */
    private static final List<Double> SCALES_ARCSEC = List.of(0.2, 0.6, 1.8);

    private static final double NARROWEST_CELLS = 0.9;
    private static final double DETECTION_SIGMAS = 8;

    /** Beyond this, a central galaxy's light is the cluster's. */
    private static final double LONGEST_ARCSEC = 5;

    private static final int MOST_SOURCES = 2500;
    private static final int MOST_STEPS = 10;
    private static final double SETTLED_CELLS = 1;

    /** A peak that is no higher than this share of the light already taken from its place is a leftover. */
    private static final double LEFTOVER = 0.3;

    /** A fainter star shows no spikes. */
    private static final double BRIGHT_SIGMAS = 40;

    private final BinnedLight light;
    private final Raster left;
    private final double noise;

    /** A peak, with the σ in cells of the filter that found it. */
    private record Seed(Point cell, double sigma, double brightness) {}

    private Deblender(BinnedLight light, double noise) {
        this.light = light;
        this.noise = noise;
        left = light.total().copy();
    }

    /** The brightest first. */
    static List<MeasuredSource> sourcesIn(BinnedLight light, Progress progress) {
        Raster total = light.total();
        double noise = Math.max(light.leastNoise(), light.noiseOf(total.minus(total.blurred(2)), 1));
        Deblender deblender = new Deblender(light, noise);
        List<Seed> seeds = deblender.seeds(progress);
        List<MeasuredSource> sources = new ArrayList<>();
        for (int i = 0; i < seeds.size(); i++) {
            progress.update("Measuring galaxies", (double) i / seeds.size());
            deblender.take(seeds.get(i)).ifPresent(sources::add);
        }
        sources.sort(Comparator.comparingDouble(MeasuredSource::magnitude));
        return sources;
    }

    private List<Seed> seeds(Progress progress) {
        double finest = Math.max(NARROWEST_CELLS, light.cells(SCALES_ARCSEC.get(0)));
        Raster smooth = left.blurred(finest);
        Raster broad = left.blurred(3 * finest);
        List<Seed> seeds = new ArrayList<>();
        for (double scale : SCALES_ARCSEC) {
            progress.update("Finding galaxies", (double) SCALES_ARCSEC.indexOf(scale) / SCALES_ARCSEC.size());
            double sigma = finest * scale / SCALES_ARCSEC.get(0);
            Raster filtered = left.bandPassed(sigma, 2 * sigma);
            filtered.peaks(DETECTION_SIGMAS * light.noiseOf(filtered, sigma), 2).stream()
                    .map(Raster.Peak::cell)
                    .filter(cell -> light.covers(cell) && isOnTop(smooth, cell, sigma))
                    .limit(MOST_SOURCES)
                    .forEach(cell -> seeds.add(new Seed(cell, sigma, broad.between(cell))));
        }
        seeds.sort(Comparator.comparingDouble(seed -> -seed.brightness));
        return seeds;
    }

    /** A coarse filter also peaks between two neighbors, and those are found apart. */
    private static boolean isOnTop(Raster smooth, Point cell, double sigma) {
        double limit = smooth.between(cell) / 0.85;
        int reach = (int) sigma;
        for (int dy = -reach; dy <= reach; dy++) {
            for (int dx = -reach; dx <= reach; dx++) {
                if (smooth.between(cell.x() + dx, cell.y() + dy) > limit && reach > 1) {
                    return false;
                }
            }
        }
        return true;
    }

    private Optional<MeasuredSource> take(Seed seed) {
        double shortest = Math.max(3, 2 * seed.sigma);
        double longest = Math.max(shortest, light.cells(LONGEST_ARCSEC));
        LightProfile round = LightProfile.of(left, EllipticalShape.round(seed.cell), shortest, longest);
        double taken = light.total().between(seed.cell) - left.between(seed.cell);
        if (round.height() < 3 * noise + LEFTOVER * taken) {
            return Optional.empty();
        }
        // A peak on the rim of a saturated core takes several steps to reach its middle.
        LightProfile centered = round;
        double moved = Double.POSITIVE_INFINITY;
        for (int step = 0; step < MOST_STEPS && moved > SETTLED_CELLS; step++) {
            Point center = centerOf(centered);
            moved = center.distanceTo(centered.shape().center());
            centered = LightProfile.of(left, EllipticalShape.round(center), shortest, longest);
        }
        LightProfile profile = LightProfile.of(left, shapeOf(centered), shortest, longest);
        return profile.height() > 0 ? subtract(profile) : Optional.empty();
    }

    /** Of the light above half the peak, which holds for a saturated core too. */
    private Point centerOf(LightProfile profile) {
        double half = profile.background() + profile.height() / 2;
        Point center = profile.shape().center();
        for (int round = 0; round < 3; round++) {
            Point moment = Point.ORIGIN;
            double total = 0;
            for (Point cell : cellsWithin(EllipticalShape.round(center), profile.radiusAt(0.5) + 0.5)) {
                double weight = Math.max(0, left.between(cell) - half);
                moment = moment.plus(cell.times(weight));
                total += weight;
            }
            center = total > 0 ? moment.times(1 / total) : center;
        }
        return center;
    }

    /** From the second moments of the light that is symmetric about the center, which leaves neighbors out. */
    private EllipticalShape shapeOf(LightProfile profile) {
        Point center = profile.shape().center();
        double floor = profile.background() + Math.max(2 * noise, 0.05 * profile.height());
        Covariance moments = Covariance.ZERO;
        for (Point cell : cellsWithin(profile.shape(), 1.5 * profile.end())) {
            double weight = symmetric(cell, center) - floor;
            if (weight > 0) {
                moments = moments.plus(Covariance.along(cell.minus(center))
                        .plus(Covariance.round(0.3))
                        .times(weight));
            }
        }
        if (!moments.spansThePlane()) {
            return profile.shape();
        }
        Ellipse ellipse = moments.ellipse(center);
        return EllipticalShape.of(center, ellipse.b() / ellipse.a(), ellipse.angleRad());
    }

    private Optional<MeasuredSource> subtract(LightProfile profile) {
        EllipticalShape shape = profile.shape();
        Spikes spikes = profile.height() > BRIGHT_SIGMAS * noise ? Spikes.of(left, profile, 3 * noise) : Spikes.NONE;
        Point color = BinnedLight.colorOf(bandFluxes(profile));
        List<Point> cells = cellsWithin(shape, profile.end());
        // A neighbor's light is neither mirrored nor in the profile.
        double[] own = cells.stream()
                .mapToDouble(cell -> Math.max(
                        0,
                        Math.min(
                                symmetric(cell, shape.center()) - profile.background() + noise / 2,
                                2 * profile.at(shape.radius(cell.x(), cell.y())))))
                .toArray();
        double flux = 0;
        double squares = 0;
        for (int i = 0; i < own.length; i++) {
            Point cell = cells.get(i);
            flux += own[i];
            squares += own[i] * Math.pow(cell.distanceTo(shape.center()), 2);
            left.add((int) cell.x(), (int) cell.y(), -own[i]);
        }
        double bin = light.toPixel().scale();
        return flux > 0
                ? Optional.of(new MeasuredSource(
                        new EllipticalShape(
                                light.toPixel().apply(shape.center()), shape.axisRatio(), shape.majorAxis()),
                        -2.5 * Math.log10(flux * bin * bin),
                        color,
                        bin * Math.sqrt(squares / flux),
                        spikes))
                : Optional.empty();
    }

    /** On ellipses outside the core, which may be saturated, against the level just beyond them. */
    private double[] bandFluxes(LightProfile profile) {
        double inner = profile.radiusAt(0.4);
        double outer = Math.min(profile.end(), 2.5 * inner + 1);
        return light.bands().stream()
                .mapToDouble(band -> profile.levelIn(band, inner)
                        + profile.levelIn(band, Math.min(1.4 * inner, outer))
                        - 2 * profile.levelIn(band, outer))
                .toArray();
    }

    /** The lesser of a cell's light and its mirror image's. */
    private double symmetric(Point cell, Point center) {
        double own = left.at((int) cell.x(), (int) cell.y());
        double x = 2 * center.x() - cell.x();
        double y = 2 * center.y() - cell.y();
        return left.contains(x, y) ? Math.min(own, left.between(x, y)) : own;
    }

    private List<Point> cellsWithin(EllipticalShape shape, double radius) {
        double reach = radius / Math.sqrt(shape.axisRatio());
        Point center = shape.center();
        List<Point> cells = new ArrayList<>();
        for (int y = (int) Math.max(0, center.y() - reach); y <= center.y() + reach && y < left.height(); y++) {
            for (int x = (int) Math.max(0, center.x() - reach); x <= center.x() + reach && x < left.width(); x++) {
                if (shape.radius(x, y) <= radius) {
                    cells.add(new Point(x, y));
                }
            }
        }
        return cells;
    }
}
