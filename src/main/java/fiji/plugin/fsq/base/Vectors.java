package fiji.plugin.fsq.base;

/** Sums over long arrays, in forms that the JIT vectorizes. With the loops here, it need not compile their large callers. */
public final class Vectors {

    /** So many columns are added in one pass over the target. */
    static final int AT_ONCE = 4;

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
        for (int first = 0; first < factors.length; first += AT_ONCE) {
            addSome(target, columns, factors, 1, first, Math.min(factors.length, first + AT_ONCE), row, target.length);
        }
    }

    /** The same for at most {@link #AT_ONCE} columns, from the first to before the end, with a sign and for a range of rows. */
    static void addSome(
            double[] target, double[][] columns, double[] factors, int sign, int first, int end, int from, int to) {
        double[] one = columns[first];
        double[] two = columns[Math.min(first + 1, end - 1)];
        double[] three = columns[Math.min(first + 2, end - 1)];
        double[] four = columns[end - 1];
        double a = sign * factors[first];
        double b = first + 1 < end ? sign * factors[first + 1] : 0;
        double c = first + 2 < end ? sign * factors[first + 2] : 0;
        double d = first + 3 < end ? sign * factors[first + 3] : 0;
        for (int i = from; i < to; i++) {
            target[i] += a * one[i] + b * two[i] + (c * three[i] + d * four[i]);
        }
    }
}
