package fiji.plugin.fsq.picture.open;

import java.util.IntSummaryStatistics;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** IRAF's display range: a line fitted to the sorted values, with the sources clipped away, steepened about the median. */
final class Zscale {
    private static final double CONTRAST = 0.25;
    private static final double CLIP_SIGMAS = 2.5;
    private static final double CLIP_MARGIN = 0.005;
    private static final int ROUNDS = 5;

    private Zscale() {}

    /** The least and the greatest value to show. */
    static double[] range(double[] sorted) {
        int from = 0;
        int to = sorted.length;
        int margin = (int) (CLIP_MARGIN * sorted.length);
        double slope = 0;
        for (int round = 0; round < ROUNDS && to - from > Math.max(4, sorted.length / 2); round++) {
            double meanRank = (from + to - 1) / 2.0;
            double meanValue = mean(from, to, rank -> sorted[rank]);
            double fitted = mean(from, to, rank -> (rank - meanRank) * (sorted[rank] - meanValue))
                    / mean(from, to, rank -> Math.pow(rank - meanRank, 2));
            IntToDoubleFunction miss = rank -> Math.pow(sorted[rank] - meanValue - fitted * (rank - meanRank), 2);
            double limit = CLIP_SIGMAS * CLIP_SIGMAS * mean(from, to, miss);
            IntSummaryStatistics near = IntStream.range(from, to)
                    .filter(rank -> miss.applyAsDouble(rank) <= limit)
                    .summaryStatistics();
            from = near.getMin() + (near.getMin() > 0 ? margin : 0);
            to = near.getMax() + 1 - (near.getMax() + 1 < sorted.length ? margin : 0);
            slope = fitted;
        }
        double median = sorted[sorted.length / 2];
        double halfRange = slope / CONTRAST * sorted.length / 2;
        return new double[] {
            Math.max(sorted[0], median - halfRange), Math.min(sorted[sorted.length - 1], median + halfRange)
        };
    }

    private static double mean(int from, int to, IntToDoubleFunction value) {
        return IntStream.range(from, to).mapToDouble(value).average().orElse(0);
    }
}
