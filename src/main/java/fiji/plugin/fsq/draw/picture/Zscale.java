package fiji.plugin.fsq.draw.picture;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** IRAF's display range: a line fitted to the sorted values, with the sources clipped away, steepened about the median. */
final class Zscale {
    private static final double CONTRAST = 0.25;
    private static final double CLIP_SIGMAS = 2.5;
    private static final int ROUNDS = 5;

    private Zscale() {}

    /** The least and the greatest value to show. */
    static double[] range(double[] sorted) {
        int[] kept = IntStream.range(0, sorted.length).toArray();
        double slope = 0;
        for (int round = 0; round < ROUNDS && kept.length > Math.max(4, sorted.length / 2); round++) {
            double meanRank = mean(kept, rank -> rank);
            double meanValue = mean(kept, rank -> sorted[rank]);
            double fitted = mean(kept, rank -> (rank - meanRank) * (sorted[rank] - meanValue))
                    / mean(kept, rank -> Math.pow(rank - meanRank, 2));
            IntToDoubleFunction miss = rank -> Math.pow(sorted[rank] - meanValue - fitted * (rank - meanRank), 2);
            double limit = CLIP_SIGMAS * CLIP_SIGMAS * mean(kept, miss);
            kept = Arrays.stream(kept)
                    .filter(rank -> miss.applyAsDouble(rank) <= limit)
                    .toArray();
            slope = fitted;
        }
        double median = sorted[sorted.length / 2];
        double halfRange = slope / CONTRAST * sorted.length / 2;
        return new double[] {
            Math.max(sorted[0], median - halfRange), Math.min(sorted[sorted.length - 1], median + halfRange)
        };
    }

    private static double mean(int[] ranks, IntToDoubleFunction value) {
        return Arrays.stream(ranks).mapToDouble(value).average().orElse(0);
    }
}
