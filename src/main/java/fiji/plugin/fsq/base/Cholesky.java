package fiji.plugin.fsq.base;

/**
 * The factor L of a symmetric, positive definite matrix L·Lᵀ. All work is subtraction of whole columns, which the JIT
 * vectorizes: on the fit's matrices that is several times faster than Commons Math.
 */
public final class Cholesky {

    /** A multiple of {@link Vectors#AT_ONCE}. They stay in the cache while all earlier columns pass by. */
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
            for (int k = 0; k < from; k += Vectors.AT_ONCE) {
                for (int j = from; j < to; j++) {
                    Vectors.addSome(columns[j], columns, columns[j], -1, k, k + Vectors.AT_ONCE, j, size);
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
        for (int k = from; k < j; k += Vectors.AT_ONCE) {
            Vectors.addSome(column, columns, column, -1, k, Math.min(j, k + Vectors.AT_ONCE), j, column.length);
        }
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
        for (int from = first; from < columns.length; from += Vectors.AT_ONCE) {
            int end = Math.min(columns.length, from + Vectors.AT_ONCE);
            for (double[] vector : vectors) {
                for (int k = from; k < end; k++) {
                    substitute(vector, k, from, k);
                }
                Vectors.addSome(vector, columns, vector, -1, from, end, end, vector.length);
            }
        }
    }

    /** Replaces the vector by L⁻ᵀ times it, and returns it. */
    public double[] unwhitenTransposed(double[] vector) {
        for (int end = columns.length; end > 0; end -= Vectors.AT_ONCE) {
            int from = Math.max(0, end - Vectors.AT_ONCE);
            for (int k = end - 1; k >= from; k--) {
                substitute(vector, k, k + 1, end);
            }
            Vectors.addSome(vector, columns, vector, -1, from, end, 0, from);
        }
        return vector;
    }

    /** Solves for one unknown, given the known ones in a range. All others have been subtracted. */
    private void substitute(double[] vector, int unknown, int from, int to) {
        double[] row = columns[unknown];
        double left = vector[unknown];
        for (int k = from; k < to; k++) {
            left -= row[k] * vector[k];
        }
        vector[unknown] = left / row[unknown];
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
