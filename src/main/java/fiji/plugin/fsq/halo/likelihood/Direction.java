package fiji.plugin.fsq.halo.likelihood;

/** A vector over all rows that is zero but for a short run of them. */
public record Direction(int firstRow, double[] values) {
    public double dot(double[] rows) {
        double sum = 0;
        for (int k = 0; k < values.length; k++) {
            sum += values[k] * rows[firstRow + k];
        }
        return sum;
    }

    public void addTo(double[] rows, double factor) {
        for (int k = 0; k < values.length; k++) {
            rows[firstRow + k] += factor * values[k];
        }
    }

    /** Adds its outer product with itself, times a variance, to a matrix. */
    void addSquareTo(double[][] columns, double variance) {
        for (int k = 0; k < values.length; k++) {
            if (values[k] != 0) {
                addTo(columns[firstRow + k], variance * values[k]);
            }
        }
    }
}
