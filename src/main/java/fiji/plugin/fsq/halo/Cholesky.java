package fiji.plugin.fsq.halo;

/**
 * The factor L of a symmetric, positive definite matrix L·Lᵀ. All work is subtraction of whole columns, which the JIT
 * vectorizes: on the fit's matrices that is several times faster than Commons Math.
 */
final class Cholesky {
    private static final int BLOCK = 4;

    private final double[][] columns;

    /** Takes over the matrix, of whose columns it reads the diagonal and what lies below. */
    Cholesky(double[][] columns) {
        this.columns = columns;
        int size = columns.length;
        double[] row = new double[size];
        for (int j = 0; j < size; j++) {
            double[] column = columns[j];
            for (int k = 0; k < j; k++) {
                row[k] = columns[k][j];
            }
            subtract(column, columns, row, 0, j, j);
            double inverse = 1 / Math.sqrt(column[j]);
            for (int i = j; i < size; i++) {
                column[i] *= inverse;
            }
        }
    }

    /** Replaces the vector by L⁻¹ times it, and returns it. */
    double[] whiten(double[] vector) {
        int size = columns.length;
        int first = 0;
        while (first < size && vector[first] == 0) {
            first++;
        }
        for (int from = first; from < size; from += BLOCK) {
            int to = Math.min(size, from + BLOCK);
            for (int k = from; k < to; k++) {
                vector[k] /= columns[k][k];
                for (int i = k + 1; i < to; i++) {
                    vector[i] -= vector[k] * columns[k][i];
                }
            }
            subtract(vector, columns, vector, from, to, to);
        }
        return vector;
    }

    /** Replaces the vector by L⁻ᵀ times it, and returns it. After {@link #whiten}, that solves the system. */
    double[] unwhitenTransposed(double[] vector) {
        for (int k = columns.length - 1; k >= 0; k--) {
            vector[k] = (vector[k] - dot(columns[k], vector, k + 1)) / columns[k][k];
        }
        return vector;
    }

    int size() {
        return columns.length;
    }

    double logDeterminant() {
        double sum = 0;
        for (int k = 0; k < columns.length; k++) {
            sum += 2 * Math.log(columns[k][k]);
        }
        return sum;
    }

    static double dot(double[] one, double[] other) {
        return dot(one, other, 0);
    }

    /** From an index on. Four sums, so that no addition waits for the one before. */
    static double dot(double[] one, double[] other, int from) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int i = from;
        for (; i + 3 < one.length; i += 4) {
            first += one[i] * other[i];
            second += one[i + 1] * other[i + 1];
            third += one[i + 2] * other[i + 2];
            fourth += one[i + 3] * other[i + 3];
        }
        for (; i < one.length; i++) {
            first += one[i] * other[i];
        }
        return first + second + (third + fourth);
    }

    /** Takes factors[k] times columns[k] off the target, from a row on, for k from {@code first} up to {@code end}. */
    static void subtract(double[] target, double[][] columns, double[] factors, int first, int end, int row) {
        int k = first;
        for (; k + BLOCK <= end; k += BLOCK) {
            subtractTwo(target, columns[k], factors[k], columns[k + 1], factors[k + 1], row);
            subtractTwo(target, columns[k + 2], factors[k + 2], columns[k + 3], factors[k + 3], row);
        }
        for (; k < end; k++) {
            subtractTwo(target, columns[k], factors[k], columns[k], 0, row);
        }
    }

    private static void subtractTwo(double[] target, double[] one, double a, double[] other, double b, int row) {
        for (int i = row; i < target.length; i++) {
            target[i] -= a * one[i] + b * other[i];
        }
    }
}
