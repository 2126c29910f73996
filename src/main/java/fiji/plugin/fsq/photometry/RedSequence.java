package fiji.plugin.fsq.photometry;

import fiji.plugin.fsq.geometry.Covariance;
import fiji.plugin.fsq.geometry.Point;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The narrow band of color in which a cluster's old galaxies lie: the commonest color among the brightest galaxies. On a
 * gray picture it holds every galaxy.
 */
record RedSequence(Point color, Covariance scatter) {
    private static final int BRIGHTEST = 40;
    private static final int FITTED = 80;
    private static final int ROUNDS = 5;
    private static final double FITTED_SIGMAS = 2.8;
    private static final double MEMBER_SIGMAS = 4;

    /** Few field galaxies are among the brightest, and to lose a bright member for a tint costs much. */
    private static final double BRIGHT_MEMBER_SIGMAS = 5;

    /** Colors are measured no better than this. */
    private static final Covariance LEAST_SCATTER = Covariance.round(0.015);

    /** Of the faint sources with just the members' color, this share are the cluster's dwarfs and globular clusters. */
    private static final double IN_THE_CLUSTER = 0.9;

    /** Of one galaxy or more, the brightest first. */
    static RedSequence of(List<MeasuredSource> galaxies) {
        List<Point> colors =
                galaxies.stream().limit(FITTED).map(MeasuredSource::color).toList();
        List<Point> brightest = colors.stream().limit(BRIGHTEST).toList();
        Point commonest = Collections.min(brightest, Comparator.comparingDouble(color -> crowding(color, brightest)));
        RedSequence sequence = new RedSequence(
                commonest, Covariance.round(crowding(commonest, brightest)).plus(LEAST_SCATTER));
        for (int round = 0; round < ROUNDS; round++) {
            sequence = sequence.refitted(colors);
        }
        return sequence;
    }

    /** The distance in color within which a quarter of the others lie. */
    private static double crowding(Point color, List<Point> all) {
        return all.stream().mapToDouble(color::distanceTo).sorted().toArray()[all.size() / 4];
    }

    private RedSequence refitted(List<Point> colors) {
        List<Point> near = colors.stream()
                .filter(other -> sigmasTo(other, scatter) < FITTED_SIGMAS)
                .toList();
        return new RedSequence(
                Point.mean(near), near.size() > 1 ? Covariance.of(near).plus(LEAST_SCATTER) : LEAST_SCATTER);
    }

    /** Those of the galaxies, the brightest first, that lie on it. */
    Stream<MeasuredSource> among(List<MeasuredSource> galaxies) {
        return IntStream.range(0, galaxies.size())
                .filter(rank -> sigmasTo(galaxies.get(rank).color(), scatter)
                        < (rank < BRIGHTEST ? BRIGHT_MEMBER_SIGMAS : MEMBER_SIGMAS))
                .mapToObj(galaxies::get);
    }

    /** The chance, from its color alone, that a source is not of the cluster. */
    double chanceBehind(CompactSource source) {
        double sigmas = sigmasTo(source.color(), scatter.plus(Resemblance.colorErrorOf(source)));
        return 1 - IN_THE_CLUSTER * Math.exp(-sigmas * sigmas / 2);
    }

    private double sigmasTo(Point other, Covariance covariance) {
        Point offset = other.minus(color);
        return Math.sqrt(offset.dot(covariance.inverse().apply(offset)));
    }
}
