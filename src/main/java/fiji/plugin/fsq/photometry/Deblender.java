package fiji.plugin.fsq.photometry;

import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.geometry.Covariance;
import fiji.plugin.fsq.geometry.Ellipse;
import fiji.plugin.fsq.geometry.Neighbors;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.lens.EllipticalShape;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;

/**
 * Measures a picture's galaxies and stars one by one, the brightest first. Each one's light is taken away before the next
 * is measured, or one large galaxy would count as ten.
 */
final class Deblender {
    /** The narrow Gaussian of the finer of the two filters that find sources. The coarser one's is three times as wide. */
    private static final double FINEST_ARCSEC = 0.2;

    private static final double NARROWEST_CELLS = 0.9;
    private static final double DETECTION_SIGMAS = 8;

    /** Beyond this, a central galaxy's light is the cluster's. */
    private static final double LONGEST_ARCSEC = 5;

    private static final double SHORTEST_CELLS = 3;
    private static final int BRIGHTEST = 50;
    private static final int WIDEST_RANK = 10;
    private static final int MOST_SOURCES = 2500;
    private static final int MOST_STEPS = 10;
    private static final double SETTLED_CELLS = 1;

    /** A peak that is no higher than this share of the light already taken from its place is a leftover. */
    private static final double LEFTOVER = 0.3;

    /** A shape is measured above this share of the peak. Fainter isophotes are bent by neighbors. */
    private static final double ISOPHOTE = 0.3;

    /** A fainter star shows no spikes. */
    private static final double BRIGHT_SIGMAS = 40;

    /** Of a source's height, in any direction, where on average it has fallen by half. */
    private static final double LEAST_FALL = 0.125;

    private final BinnedLight light;
    private final Raster left;
    private final double noise;
    private final Neighbors measured = new Neighbors(2 * SETTLED_CELLS);

    /** A peak, with the σ in cells of the filter that found it. */
    private record Seed(Point cell, double sigma, double brightness) {}

    private Deblender(BinnedLight light) {
        this.light = light;
        left = light.total().times(1);
        noise = Math.max(light.leastNoise(), light.noiseOf(left.minus(left.blurred(2)), 1));
    }

    /** The brightest first. */
    static List<MeasuredSource> sourcesIn(BinnedLight light, Progress progress) {
        Deblender deblender = new Deblender(light);
        List<Seed> seeds = deblender.seeds(progress);
        List<MeasuredSource> sources = new ArrayList<>();
        for (int i = 0; i < seeds.size(); i++) {
            progress.update("Measuring galaxies", (double) i / seeds.size());
            deblender.profileAt(seeds.get(i)).flatMap(deblender::subtract).ifPresent(sources::add);
        }
        sources.sort(Comparator.comparingDouble(MeasuredSource::magnitude));
        return sources;
    }

    /** Of all sources but those whose cells are to be kept, the brightest first. */
    static List<LightProfile> profilesIn(BinnedLight light, Predicate<Point> isKept) {
        Deblender deblender = new Deblender(light);
        List<LightProfile> profiles = new ArrayList<>();
        for (Seed seed : deblender.seeds(Progress.NONE)) {
            deblender
                    .profileAt(seed)
                    .filter(profile -> !isKept.test(profile.shape().center()))
                    .ifPresent(profile -> {
                        deblender.subtract(profile);
                        profiles.add(profile);
                    });
        }
        return profiles;
    }

    /**
     * In pixels: the radius at which the light of a large galaxy ends. Stars and knots are bright too, so it is that of the tenth
     * widest among the brightest sources. Empty if there are too few.
     */
    static OptionalDouble usualExtentPx(BinnedLight light, Progress progress) {
        Raster total = light.total();
        List<LightProfile> brightest = new ArrayList<>();
        for (Seed seed : new Deblender(light).seeds(progress)) {
            if (brightest.stream().noneMatch(other -> other.shape().center().distanceTo(seed.cell) < other.end())) {
                brightest.add(LightProfile.of(total, EllipticalShape.round(seed.cell), SHORTEST_CELLS, total.width()));
            }
            if (brightest.size() == BRIGHTEST) {
                break;
            }
        }
        double[] extents =
                brightest.stream().mapToDouble(LightProfile::end).sorted().toArray();
        return extents.length < 2 * WIDEST_RANK
                ? OptionalDouble.empty()
                : OptionalDouble.of(light.toPixel().scale() * extents[extents.length - WIDEST_RANK]);
    }

    private List<Seed> seeds(Progress progress) {
        double finest = Math.max(NARROWEST_CELLS, light.cells(FINEST_ARCSEC));
        Raster broad = left.blurred(3 * finest);
        List<Seed> seeds = new ArrayList<>();
        for (double sigma : List.of(finest, 3 * finest)) {
            progress.update("Finding galaxies", 0);
            Raster filtered = left.bandPassed(sigma, 2 * sigma);
            filtered.peaks(DETECTION_SIGMAS * light.noiseOf(filtered, sigma), 2).stream()
                    .map(Raster.Peak::cell)
                    .filter(light::covers)
                    .limit(MOST_SOURCES)
                    .forEach(cell -> seeds.add(new Seed(cell, sigma, broad.between(cell))));
        }
        seeds.sort(Comparator.comparingDouble(seed -> -seed.brightness));
        return seeds;
    }

    private Optional<LightProfile> profileAt(Seed seed) {
        if (measured.hasNear(seed.cell)) {
            return Optional.empty();
        }
        double shortest = Math.max(SHORTEST_CELLS, 2 * seed.sigma);
        double longest = Math.max(shortest, light.cells(LONGEST_ARCSEC));
        LightProfile round = LightProfile.of(left, EllipticalShape.round(seed.cell), shortest, longest);
        // A peak on the rim of a saturated core takes several steps to reach its middle.
        double moved = Double.POSITIVE_INFINITY;
        for (int step = 0; step < MOST_STEPS && moved > SETTLED_CELLS && standsOut(round); step++) {
            Point center = centerOf(round);
            moved = center.distanceTo(round.shape().center());
            round = LightProfile.of(left, EllipticalShape.round(center), shortest, longest);
        }
        if (!standsOut(round) || !isPeak(round)) {
            return Optional.empty();
        }
        // On ellipses, a small source can run on into the envelope that it lies on.
        LightProfile elliptical = LightProfile.of(left, shapeOf(round), shortest, longest);
        return Optional.of(isPeak(elliptical) ? elliptical : round);
    }

    /** Whether it is neither noise nor what is left over where a galaxy has been subtracted. */
    private boolean standsOut(LightProfile profile) {
        Point center = profile.shape().center();
        double taken = light.total().between(center) - left.between(center);
        return profile.height() > 3 * noise + LEFTOVER * taken && !measured.hasNear(center);
    }

    /** Whether the picture itself falls off around it. What is left of a lopsided envelope is a hill, but lies on a slope. */
    private boolean isPeak(LightProfile profile) {
        Point center = profile.shape().center();
        Raster total = light.total();
        double highest = total.between(center) - LEAST_FALL * profile.height();
        return Point.directions(8).stream()
                .map(direction -> direction.times(profile.radiusAt(0.5)))
                .allMatch(step -> total.between(center.plus(step)) + total.between(center.minus(step)) < 2 * highest);
    }

    /** Of the light above half the peak, which holds for a saturated core too. */
    private Point centerOf(LightProfile profile) {
        double half = profile.background() + profile.height() / 2;
        Point center = profile.shape().center();
        for (int round = 0; round < 3; round++) {
            Point moment = Point.ORIGIN;
            double total = 0;
            for (Point cell : left.cellsWithin(EllipticalShape.round(center), profile.radiusAt(0.5) + 0.5)) {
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
        double floor = profile.background() + Math.max(2 * noise, ISOPHOTE * profile.height());
        Covariance moments = Covariance.ZERO;
        for (Point cell : left.cellsWithin(profile.shape(), 1.5 * profile.end())) {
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
        measured.add(shape.center());
        Spikes spikes = profile.height() > BRIGHT_SIGMAS * noise ? Spikes.of(left, profile, 3 * noise) : Spikes.NONE;
        Point color = BinnedLight.colorOf(
                light.bands().stream().mapToDouble(profile::contrastIn).toArray());
        List<Point> cells = left.cellsWithin(shape, profile.end());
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

    /** The lesser of a cell's light and its mirror image's. */
    private double symmetric(Point cell, Point center) {
        double own = left.at((int) cell.x(), (int) cell.y());
        Point mirror = center.times(2).minus(cell);
        return left.contains(mirror) ? Math.min(own, left.between(mirror)) : own;
    }
}
