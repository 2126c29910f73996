package fiji.plugin.fsq.base;

/** Sums over long arrays, in forms that the JIT vectorizes. With the loops here, it need not compile their large callers. */
public final class Vectors {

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
    public static double[] dots(double[][] columns, double[] vector, int from) {
        double[] products = new double[columns.length];
        for (int k = 0; k < products.length; k++) {
            products[k] = dot(columns[k], vector, from);
        }
        return products;
    }

    /** Adds factors[k] times columns[k] to the target, for every k. */
    public static void add(double[] target, double[][] columns, double[] factors) {
        add(target, columns, factors, 0);
    }

    /** The same, from a row on. */
    public static void add(double[] target, double[][] columns, double[] factors, int row) {
        // With one call in the loop, the JIT compiles one copy of the vectorized code for each caller.
        for (int k = 0; k < factors.length; k += 2) {
            int next = Math.min(k + 1, factors.length - 1);
            addTwo(target, columns[k], factors[k], columns[next], next > k ? factors[next] : 0, row, target.length);
        }
    }

    static void addTwo(double[] target, double[] one, double a, double[] other, double b, int from, int to) {
        for (int i = from; i < to; i++) {
            target[i] += a * one[i] + b * other[i];
        }
    }
}
