package fiji.plugin.fsq.halo.fit;

/** Sums over long arrays, in forms that the JIT vectorizes. With the loops here, it need not compile their large callers. */
public final class Vectors {
    private static final int BLOCK = 4;

    private Vectors() {}

    public static double dot(double[] one, double[] other) {
        return dot(one, other, 0);
    }

    /** From an index on. Four sums, so that no addition waits for the one before. */
    public static double dot(double[] one, double[] other, int from) {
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

    /** The target becomes a times itself plus b times the other. */
    public static void blend(double[] target, double a, double[] other, double b) {
        for (int i = 0; i < target.length; i++) {
            target[i] = a * target[i] + b * other[i];
        }
    }

    /** With each of the columns, from an index on. */
    static double[] dots(double[][] columns, double[] vector, int from) {
        double[] products = new double[columns.length];
        for (int k = 0; k < products.length; k++) {
            products[k] = dot(columns[k], vector, from);
        }
        return products;
    }

    /** Adds factors[k] times columns[k] to the target, for every k. */
    public static void add(double[] target, double[][] columns, double[] factors) {
        combine(1, target, columns, factors, 0, factors.length, 0);
    }

    /** The same, from a row on. */
    static void add(double[] target, double[][] columns, double[] factors, int row) {
        combine(1, target, columns, factors, 0, factors.length, row);
    }

    /** Takes factors[k] times columns[k] off the target, from a row on, for k from {@code first} up to {@code end}. */
    static void subtract(double[] target, double[][] columns, double[] factors, int first, int end, int row) {
        combine(-1, target, columns, factors, first, end, row);
    }

    private static void combine(
            double sign, double[] target, double[][] columns, double[] factors, int first, int end, int row) {
        int k = first;
        for (; k + BLOCK <= end; k += BLOCK) {
            addTwo(target, columns[k], sign * factors[k], columns[k + 1], sign * factors[k + 1], row);
            addTwo(target, columns[k + 2], sign * factors[k + 2], columns[k + 3], sign * factors[k + 3], row);
        }
        for (; k < end; k++) {
            addTwo(target, columns[k], sign * factors[k], columns[k], 0, row);
        }
    }

    private static void addTwo(double[] target, double[] one, double a, double[] other, double b, int row) {
        for (int i = row; i < target.length; i++) {
            target[i] += a * one[i] + b * other[i];
        }
    }
}
