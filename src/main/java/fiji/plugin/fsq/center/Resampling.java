package fiji.plugin.fsq.center;

import fiji.plugin.fsq.geometry.Axes;
import fiji.plugin.fsq.geometry.Covariance;
import fiji.plugin.fsq.geometry.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Random subsets and bootstrap samples of the sources. All are drawn first, so threads cannot change them. */
public final class Resampling {
    private static final int BOOTSTRAP_SAMPLES = 200;

    private Resampling() {}

    /** Each subset is drawn independently of the others, without repeats inside it. */
    public static <T> List<List<T>> subsets(List<T> sources, int count, int size, long seed) {
        Random random = new Random(seed);
        List<T> deck = new ArrayList<>(sources);
        List<List<T>> subsets = new ArrayList<>();
        for (int subset = 0; subset < count; subset++) {
            for (int place = 0; place < size; place++) {
                Collections.swap(deck, place, place + random.nextInt(deck.size() - place));
            }
            subsets.add(List.copyOf(deck.subList(0, size)));
        }
        return subsets;
    }

    /** Samples with repeats. One source alone has no center, so a sample of only one is drawn again. */
    public static <T> List<List<T>> bootstrap(List<T> sources, long seed) {
        Random random = new Random(seed);
        return Stream.generate(() -> IntStream.generate(() -> random.nextInt(sources.size()))
                        .limit(sources.size())
                        .toArray())
                .filter(picks -> Arrays.stream(picks).anyMatch(pick -> pick != picks[0]))
                .limit(BOOTSTRAP_SAMPLES)
                .map(picks -> Arrays.stream(picks).mapToObj(sources::get).toList())
                .toList();
    }

    /** The covariance of the whole's center that its subsets' centers imply: the delete-d jackknife. */
    public static Covariance ofWhole(List<Point> subsetCenters, int subsetSize, int sources) {
        return Covariance.of(subsetCenters).times((double) subsetSize / (sources - subsetSize));
    }

    /** The standard deviation of the poses' axes about their mean axis. */
    public static double axisDeviationRad(List<ClusterPose> poses) {
        double mean = Axes.mean(poses.stream().map(ClusterPose::axisRad).toList());
        double squares = poses.stream()
                .mapToDouble(pose -> Math.pow(Axes.difference(pose.axisRad(), mean), 2))
                .sum();
        return Math.sqrt(squares / (poses.size() - 1));
    }
}
