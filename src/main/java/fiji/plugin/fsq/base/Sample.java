package fiji.plugin.fsq.base;

import java.util.Arrays;

/** Numbers in order, for their quantiles. */
public final class Sample {
    /** Up to so many are sorted by insertion, since a short command would spend longer compiling {@link Arrays#sort}. */
    private static final int MOST_INSERTED = 1000;

    private final double[] sorted;

    private Sample(double[] sorted) {
        this.sorted = sorted;
    }

    public static Sample of(double... values) {
        double[] sorted = values.clone();
        if (sorted.length > MOST_INSERTED) {
            Arrays.sort(sorted);
        } else {
            for (int count = 1; count < sorted.length; count++) {
                int found = Arrays.binarySearch(sorted, 0, count, values[count]);
                int place = found < 0 ? -found - 1 : found;
                System.arraycopy(sorted, place, sorted, place + 1, count - place);
                sorted[place] = values[count];
            }
        }
        return new Sample(sorted);
    }

    public double median() {
        return quantile(0.5);
    }

    /** Of n numbers, the k-th stands at the share k/(n + 1), with straight lines between. NaN if there is none. */
    public double quantile(double share) {
        if (sorted.length == 0) {
            return Double.NaN;
        }
        double rank = Math.max(0, Math.min(sorted.length - 1, share * (sorted.length + 1) - 1));
        int below = (int) rank;
        return rank == below ? sorted[below] : sorted[below] + (rank - below) * (sorted[below + 1] - sorted[below]);
    }
}
