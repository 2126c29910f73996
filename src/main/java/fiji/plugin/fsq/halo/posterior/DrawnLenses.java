package fiji.plugin.fsq.halo.posterior;

import fiji.plugin.fsq.base.Lazy;
import fiji.plugin.fsq.base.Parallel;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.base.Vectors;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.model.Sites;
import fiji.plugin.fsq.lens.Derivatives;
import fiji.plugin.fsq.lens.Lens;
import fiji.plugin.fsq.lens.LensField;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Lenses drawn from the posterior. They share their linear terms, so a linear measurement is made once on each term, and not
 * once on each term of each lens.
 */
public final class DrawnLenses {
    /** Enough to give a 68% interval's length to a tenth. */
    public static final int COUNT = 100;

    /** So many terms are measured at a time, at so many points: together they stay in the cache. */
    private static final int TERMS_AT_ONCE = 16;

    private static final int POINTS_AT_ONCE = 128;
    /** The numbers at a point are the convergence and the two shears, and then perhaps the deflection. */
    public static final int DISTORTIONS = 3;

    private static final int FIELDS = 5;

    private final List<DrawnLens> lenses;
    private final Lazy<List<Lens>> terms;
    private final List<Lens> smooth;

    /** The {@link #COUNT} lenses from a number on. */
    public DrawnLenses(IntFunction<DrawnLens> draws, int first) {
        lenses = Parallel.map(IntStream.range(first, first + COUNT).boxed().toList(), "", Progress.NONE, draws::apply);

        smooth = lenses.stream().map(DrawnLens::smoothLens).toList();
        terms = new Lazy<>(() -> get(0).terms().all());
    }

    private DrawnLenses(DrawnLenses cluster, double efficiency) {
        lenses = cluster.lenses;

        terms = cluster.terms;
        smooth = lenses.stream()
                .map(lens -> lens.withInterlopers(lens.smoothLens(), efficiency))
                .toList();
    }

    public DrawnLens get(int draw) {
        return lenses.get(draw);
    }

    public Stream<DrawnLens> stream() {
        return lenses.stream();
    }

    /** The same lenses, each {@link DrawnLens#withInterlopers}. */
    public DrawnLenses seenBy(double efficiency) {
        return get(0).interlopers(efficiency).isEmpty() ? this : new DrawnLenses(this, efficiency);
    }

    /** For each draw, the b of one of the fitted members. */
    public double[] memberBs(int member) {
        return lenses.stream().mapToDouble(lens -> lens.member(member).b()).toArray();
    }

    /** For each draw, at each point, for a source at the reference redshift. */
    public LensField[][] fieldsAt(List<Point> points) {
        double[][] values = atPoints(points, FIELDS, block -> measure(fieldsOf(block, FIELDS)));
        LensField[][] fields = new LensField[COUNT][points.size()];
        for (int draw = 0; draw < COUNT; draw++) {
            double[] own = values[draw];
            Arrays.setAll(
                    fields[draw],
                    i -> new LensField(
                            own[FIELDS * i + 3],
                            own[FIELDS * i + 4],
                            own[FIELDS * i],
                            own[FIELDS * i + 1],
                            own[FIELDS * i + 2]));
        }
        return fields;
    }

    /** For each draw, {@link #DISTORTIONS} numbers for each point. */
    public double[][] distortionsAt(List<Point> points) {
        return atPoints(points, DISTORTIONS, block -> measure(fieldsOf(block, DISTORTIONS)));
    }

    public double[][] potentialsAt(List<Point> points) {
        return atPoints(points, 1, block -> measure(potentialsOf(block)));
    }

    /** For each draw, the values of a measurement that is linear in the lens. */
    public double[][] measure(Function<Lens, double[]> linear) {
        double[][] sums = smooth.stream().map(linear).toArray(double[][]::new);
        for (int from = 0; from < terms.get().size(); from += TERMS_AT_ONCE) {
            int to = Math.min(terms.get().size(), from + TERMS_AT_ONCE);
            double[][] values =
                    terms.get().subList(from, to).stream().map(linear).toArray(double[][]::new);
            for (int draw = 0; draw < COUNT; draw++) {
                Vectors.add(
                        sums[draw], values, Arrays.copyOfRange(lenses.get(draw).coefficients(), from, to));
            }
        }
        return sums;
    }

    private static double[][] atPoints(List<Point> points, int valuesEach, Function<List<Point>, double[][]> ofBlock) {
        double[][] values = new double[COUNT][valuesEach * points.size()];
        Parallel.forEach((points.size() + POINTS_AT_ONCE - 1) / POINTS_AT_ONCE, "", Progress.NONE, index -> {
            int from = index * POINTS_AT_ONCE;
            double[][] block = ofBlock.apply(points.subList(from, Math.min(points.size(), from + POINTS_AT_ONCE)));
            for (int draw = 0; draw < COUNT; draw++) {
                System.arraycopy(block[draw], 0, values[draw], valuesEach * from, block[draw].length);
            }
        });
        return values;
    }

    private static Function<Lens, double[]> potentialsOf(List<Point> points) {
        Point[] places = points.toArray(Point[]::new);
        return lens -> {
            double[] values = new double[places.length];
            for (int i = 0; i < places.length; i++) {
                values[i] = lens.potential(places[i]);
            }
            return values;
        };
    }

    /** So many of the numbers at each point. */
    public static Function<Lens, double[]> fieldsOf(List<Point> points, int count) {
        Sites sites = Sites.at(points);
        return lens -> {
            Derivatives[] sums = lens.at(sites.x(), sites.y());
            double[] values = new double[count * sums.length];
            for (int i = 0; i < sums.length; i++) {
                Derivatives sum = sums[i];
                values[count * i] = (sum.xx() + sum.yy()) / 2;
                values[count * i + 1] = (sum.xx() - sum.yy()) / 2;
                values[count * i + 2] = sum.xy();
                if (count == FIELDS) {
                    values[count * i + 3] = sum.x();
                    values[count * i + 4] = sum.y();
                }
            }
            return values;
        };
    }
}
