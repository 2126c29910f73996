package fiji.plugin.fsq.base;

import java.util.Arrays;

/**
 * The factor L of a symmetric, positive definite matrix L·Lᵀ. All work is subtraction of whole columns, which the JIT
 * vectorizes: on the fit's matrices that is several times faster than Commons Math.
 */
public final class Cholesky {

    /** An even number. They stay in the cache while all earlier columns pass by. */
    private static final int COLUMNS_AT_ONCE = 16;

    /** L from the diagonal down, and Lᵀ above it. */
    private final double[][] columns;

    private Cholesky(double[][] columns) {
        this.columns = columns;
    }

    /** Takes over the matrix, of whose columns it reads the diagonal and what lies below. */
    public static Cholesky of(double[][] columns) {
        int size = columns.length;
        for (int from = 0; from < size; from += COLUMNS_AT_ONCE) {
            int to = Math.min(size, from + COLUMNS_AT_ONCE);
            for (int k = 0; k < from; k += 2) {
                for (int j = from; j < to; j++) {
                    Vectors.addTwo(columns[j], columns[k], -columns[k][j], columns[k + 1], -columns[k + 1][j], j, size);
                }
            }
            for (int j = from; j < to; j++) {
                finish(columns, from, j);
            }
        }
        return new Cholesky(columns);
    }

    /** Of a column from which all before a number have been subtracted. */
    private static void finish(double[][] columns, int from, int j) {
        double[] column = columns[j];
        double[] row = new double[j - from];
        Arrays.setAll(row, k -> -columns[from + k][j]);
        Vectors.add(column, Arrays.copyOfRange(columns, from, j), row, j);
        double inverse = 1 / Math.sqrt(column[j]);
        for (int i = j; i < column.length; i++) {
            column[i] *= inverse;
            columns[i][j] = column[i];
        }
    }

    /** Replaces the vector by L⁻¹ times it, and returns it. */
    public double[] whiten(double[] vector) {
        int first = 0;
        while (first < columns.length && vector[first] == 0) {
            first++;
        }
        whiten(first, vector);
        return vector;
    }

    /** The same for several that are zero before a row. A large factor is then read from memory only once. */
    public void whiten(int first, double[]... vectors) {
        // Two columns at a time, which halves the passes over a vector.
        for (int k = first; k < columns.length; k += 2) {
            for (double[] vector : vectors) {
                vector[k] /= columns[k][k];
                if (k + 1 < columns.length) {
                    vector[k + 1] = (vector[k + 1] - vector[k] * columns[k][k + 1]) / columns[k + 1][k + 1];
                    Vectors.addTwo(
                            vector, columns[k], -vector[k], columns[k + 1], -vector[k + 1], k + 2, vector.length);
                }
            }
        }
    }

    /** Replaces the vector by L⁻ᵀ times it, and returns it. */
    public double[] unwhitenTransposed(double[] vector) {
        for (int k = columns.length - 1; k >= 0; k -= 2) {
            vector[k] /= columns[k][k];
            if (k > 0) {
                vector[k - 1] = (vector[k - 1] - vector[k] * columns[k][k - 1]) / columns[k - 1][k - 1];
                Vectors.addTwo(vector, columns[k], -vector[k], columns[k - 1], -vector[k - 1], 0, k - 1);
            }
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
