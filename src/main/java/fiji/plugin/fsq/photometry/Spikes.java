package fiji.plugin.fsq.photometry;

import fiji.plugin.fsq.geometry.Point;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Tells a star by the thin spikes that a telescope's struts and mirror edges give it: four or six, evenly spaced. */
final class Spikes {
    /** A galaxy's nucleus can show spikes too, but against the galaxy's light. */
    static final double STAR_CONTRAST = 0.3;

    /** Of the peak: around a large galaxy, small neighbors must not pass for spikes. */
    private static final double LEAST_GLOW = 0.01;

    private static final int RAYS = 120;
    private static final int RINGS = 5;

    /** In cells: a spike is compared with the light this far to each side. */
    private static final double ASIDE = 1.5;

    /** In cells: nearer to the star, six spikes are not apart. */
    private static final double INNERMOST = 3;

    private static final List<Point> DIRECTIONS = IntStream.range(0, RAYS)
            .mapToObj(ray -> Point.polar(1, 2 * Math.PI * ray / RAYS))
            .toList();

    private Spikes() {}

    /**
     * How far the spikes stand above the light beside them, as a share of that light plus the noise. It is that of the
     * weakest arm, so the disk of a galaxy seen from its edge does not count.
     */
    static double contrast(Raster light, LightProfile profile, double noise) {
        double core = Math.max(INNERMOST, profile.radiusAt(0.1));
        return Math.max(contrastBeyond(core, light, profile, noise), contrastBeyond(1.5 * core, light, profile, noise));
    }

    private static double contrastBeyond(double inner, Raster light, LightProfile profile, double noise) {
        Point center = profile.shape().center();
        double[] ridges = new double[RAYS];
        double[] along = new double[RINGS];
        for (int ray = 0; ray < RAYS; ray++) {
            Point out = DIRECTIONS.get(ray);
            for (int ring = 0; ring < RINGS; ring++) {
                double radius = inner * (1 + 0.7 * ring / RINGS);
                double aside = Math.max(ASIDE, radius / 5);
                double forward = Math.sqrt(radius * radius - aside * aside);
                Point foot = center.plus(out.times(forward));
                double beside = Math.max(
                        light.between(foot.x() - aside * out.y(), foot.y() + aside * out.x()),
                        light.between(foot.x() + aside * out.y(), foot.y() - aside * out.x()));
                along[ring] = (light.between(center.plus(out.times(radius))) - beside)
                        / (Math.max(profile.at(radius), beside - profile.background())
                                + noise
                                + LEAST_GLOW * profile.height());
            }
            ridges[ray] = Robust.median(along, RINGS);
        }
        return Math.max(weakestArm(ridges, 4), weakestArm(ridges, 6));
    }

    /** With the pattern turned to fit best. Of six arms, a neighbor may hide one. */
    private static double weakestArm(double[] ridges, int arms) {
        int apart = RAYS / arms;
        double best = 0;
        double[] pattern = new double[arms];
        for (int turn = 0; turn < apart; turn++) {
            for (int arm = 0; arm < arms; arm++) {
                pattern[arm] = ridges[turn + arm * apart];
            }
            Arrays.sort(pattern);
            best = Math.max(best, pattern[arms / 6]);
        }
        return best;
    }
}
