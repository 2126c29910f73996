package fiji.plugin.fsq.photometry;

import fiji.plugin.fsq.geometry.Point;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * The thin rays that a telescope's struts and mirror edges give a star: four or six, evenly spaced.
 *
 * @param contrast how far the weakest arm stands above the light beside it, as a share of that light. The disk of a galaxy
 *     that is seen from its edge has two arms only, and so does not count.
 * @param angleRad of one arm
 */
record Spikes(double contrast, int arms, double angleRad) {
    static final Spikes NONE = new Spikes(0, 4, 0);

    /** A galaxy's nucleus can show spikes too, but against the galaxy's light. */
    private static final double STAR_CONTRAST = 0.2;

    /** Of the peak: around a large galaxy, small neighbors must not pass for spikes. */
    private static final double LEAST_GLOW = 0.01;

    private static final int RAYS = 120;
    private static final int RINGS = 5;

    /** In cells: a spike is compared with the light this far to each side. */
    private static final double ASIDE = 1.5;

    /** In cells: nearer to the star, six spikes are not apart. */
    private static final double INNERMOST = 3;

    private static final List<Point> DIRECTIONS = Point.directions(RAYS);

    /** The pattern that fits best, just outside the source's core or a little farther out. */
    static Spikes of(Raster light, LightProfile profile, double noise) {
        double core = Math.max(INNERMOST, profile.radiusAt(0.1));
        return Stream.of(core, 1.5 * core)
                .map(inner -> ridges(inner, light, profile, noise))
                .flatMap(ridges -> Stream.of(fitted(ridges, 4), fitted(ridges, 6)))
                .max(Comparator.comparingDouble(Spikes::contrast))
                .orElseThrow();
    }

    boolean showAStar() {
        return contrast > STAR_CONTRAST;
    }

    /** Whether a place, counted from the star, lies within a width of an arm, whose direction is known to one ray. */
    boolean cross(Point offset, double width) {
        double offRad = Math.abs(Math.IEEEremainder(offset.angleRad() - angleRad, 2 * Math.PI / arms));
        return (offRad - 2 * Math.PI / RAYS) * offset.length() < width;
    }

    private static double[] ridges(double inner, Raster light, LightProfile profile, double noise) {
        Point center = profile.shape().center();
        double[][] along = new double[RAYS][RINGS];
        for (int ring = 0; ring < RINGS; ring++) {
            double radius = inner * (1 + 0.7 * ring / RINGS);
            int aside = (int) Math.round(Math.asin(Math.max(ASIDE / radius, 0.2)) * RAYS / (2 * Math.PI));
            double[] levels = new double[RAYS];
            Arrays.setAll(
                    levels, ray -> light.between(center.plus(DIRECTIONS.get(ray).times(radius))));
            double own = profile.at(radius);
            double floor = noise + LEAST_GLOW * profile.height();
            for (int ray = 0; ray < RAYS; ray++) {
                double beside = Math.max(levels[(ray + aside) % RAYS], levels[(ray + RAYS - aside) % RAYS]);
                along[ray][ring] = (levels[ray] - beside) / (Math.max(own, beside - profile.background()) + floor);
            }
        }
        return Stream.of(along).mapToDouble(ray -> Robust.medianOf(ray, RINGS)).toArray();
    }

    /** Of six arms, a neighbor may hide one. */
    private static Spikes fitted(double[] ridges, int arms) {
        int apart = RAYS / arms;
        Spikes best = NONE;
        double[] pattern = new double[arms];
        for (int turn = 0; turn < apart; turn++) {
            for (int arm = 0; arm < arms; arm++) {
                pattern[arm] = ridges[turn + arm * apart];
            }
            Arrays.sort(pattern);
            if (pattern[arms / 6] > best.contrast) {
                best = new Spikes(pattern[arms / 6], arms, 2 * Math.PI * turn / RAYS);
            }
        }
        return best;
    }
}
