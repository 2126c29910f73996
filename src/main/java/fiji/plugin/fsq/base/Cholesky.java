package fiji.plugin.fsq.base;

/**
 * The factor L of a symmetric, positive definite matrix L·Lᵀ. All work is subtraction of whole columns, which the JIT
 * vectorizes: on the fit's matrices that is several times faster than Commons Math.
 */
public final class Cholesky {

    private final double[][] columns;

    private Cholesky(double[][] columns) {
        this.columns = columns;
    }

    /** Takes over the matrix, of whose columns it reads the diagonal and what lies below. */
    public static Cholesky of(double[][] columns) {
        int size = columns.length;

        for (int j = 0; j < size; j++) {
            double[] column = columns[j];
            double[] row = new double[j];
            for (int k = 0; k < j; k++) {
                row[k] = -columns[k][j];
            }
            Vectors.add(column, columns, row, j);
            double inverse = 1 / Math.sqrt(column[j]);
            for (int i = j; i < size; i++) {
                column[i] *= inverse;
            }
        }
        return new Cholesky(columns);
    }

    /** Replaces the vector by L⁻¹ times it, and returns it. */
    public double[] whiten(double[] vector) {
        int size = columns.length;
        int first = 0;
        while (first < size && vector[first] == 0) {
            first++;
        }
        // Two columns at a time, which halves the passes over the vector.
        for (int k = first; k < size; k += 2) {
            vector[k] /= columns[k][k];
            if (k + 1 < size) {
                vector[k + 1] = (vector[k + 1] - vector[k] * columns[k][k + 1]) / columns[k + 1][k + 1];
                Vectors.addTwo(vector, columns[k], -vector[k], columns[k + 1], -vector[k + 1], k + 2);
            }
        }
        return vector;
    }

    /** Replaces the vector by L⁻ᵀ times it, and returns it. */
    public double[] unwhitenTransposed(double[] vector) {
        for (int k = columns.length - 1; k >= 0; k--) {
            vector[k] = (vector[k] - Vectors.dot(columns[k], vector, k + 1)) / columns[k][k];
        }
        return vector;
    }

    /** Of (L·Lᵀ)⁻¹. */
    public double[] columnOfInverse(int column) {
        double[] unit = new double[columns.length];
        unit[column] = 1;
        return solve(unit);
    }

    public int size() {
        return columns.length;
    }

    public double logDeterminant() {
        double sum = 0;
        for (int k = 0; k < columns.length; k++) {
            sum += 2 * Math.log(columns[k][k]);
        }
        return sum;
    }

    /** Replaces the vector by (L·Lᵀ)⁻¹ times it, and returns it. */
    public double[] solve(double[] vector) {
        return unwhitenTransposed(whiten(vector));
    }
}
