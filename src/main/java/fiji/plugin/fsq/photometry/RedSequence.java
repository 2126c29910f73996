package fiji.plugin.fsq.photometry;

import fiji.plugin.fsq.geometry.Covariance;
import fiji.plugin.fsq.geometry.Point;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * The narrow band of color in which a cluster's old galaxies lie. It is the commonest color among the brightest galaxies,
 * and may drift with magnitude. On a gray picture it holds every galaxy.
 *
 * @param color at the magnitude {@code pivot}
 * @param slope of the color, for each magnitude fainter
 */
record RedSequence(Point color, Point slope, double pivot, Covariance scatter) {
    private static final int BRIGHTEST = 40;
    private static final int FITTED = 80;
    private static final int ROUNDS = 5;
    private static final double FITTED_SIGMAS = 2.8;
    private static final double MEMBER_SIGMAS = 4;

    /** Colors are measured no better than this. */
    private static final Covariance LEAST_SCATTER = Covariance.round(0.015);

    /** In square magnitudes: a few galaxies of nearly one brightness say nothing of the slope. */
    private static final double SLOPE_DAMPING = 4;

    /** Of one galaxy or more, the brightest first. */
    static RedSequence of(List<MeasuredSource> galaxies) {
        List<MeasuredSource> brightest = galaxies.stream().limit(BRIGHTEST).toList();
        MeasuredSource commonest =
                Collections.min(brightest, Comparator.comparingDouble(galaxy -> crowding(galaxy, brightest)));
        RedSequence sequence = new RedSequence(
                commonest.color(),
                Point.ORIGIN,
                0,
                Covariance.round(crowding(commonest, brightest)).plus(LEAST_SCATTER));
        for (int round = 0; round < ROUNDS; round++) {
            RedSequence last = sequence;
            sequence = fittedTo(galaxies.stream()
                    .limit(FITTED)
                    .filter(galaxy -> last.sigmasOf(galaxy) < FITTED_SIGMAS)
                    .toList());
        }
        return sequence;
    }

    /** The distance in color within which a quarter of the others lie. */
    private static double crowding(MeasuredSource galaxy, List<MeasuredSource> all) {
        return all.stream()
                .mapToDouble(other -> other.color().distanceTo(galaxy.color()))
                .sorted()
                .toArray()[all.size() / 4];
    }

    private static RedSequence fittedTo(List<MeasuredSource> galaxies) {
        double pivot = galaxies.stream()
                .mapToDouble(MeasuredSource::magnitude)
                .average()
                .orElseThrow();
        Point color = Point.mean(galaxies.stream().map(MeasuredSource::color).toList());
        Point moment = Point.ORIGIN;
        double squares = SLOPE_DAMPING;
        for (MeasuredSource galaxy : galaxies) {
            moment = moment.plus(galaxy.color().minus(color).times(galaxy.magnitude() - pivot));
            squares += Math.pow(galaxy.magnitude() - pivot, 2);
        }
        RedSequence line = new RedSequence(color, moment.times(1 / squares), pivot, LEAST_SCATTER);
        Covariance scatter =
                galaxies.stream().map(line::offsetOf).map(Covariance::along).reduce(Covariance.ZERO, Covariance::plus);
        return new RedSequence(
                color, line.slope, pivot, scatter.times(1.0 / galaxies.size()).plus(LEAST_SCATTER));
    }

    boolean holds(MeasuredSource galaxy) {
        return sigmasOf(galaxy) < MEMBER_SIGMAS;
    }

    /** From 1 for a color in the middle of the sequence, to 0 far from it. */
    double overlap(Point other, Covariance error) {
        Point offset = other.minus(color);
        return Math.exp(-offset.dot(scatter.plus(error).inverse().apply(offset)) / 2);
    }

    private double sigmasOf(MeasuredSource galaxy) {
        Point offset = offsetOf(galaxy);
        return Math.sqrt(offset.dot(scatter.inverse().apply(offset)));
    }

    private Point offsetOf(MeasuredSource galaxy) {
        return galaxy.color().minus(color).minus(slope.times(galaxy.magnitude() - pivot));
    }
}
