package fiji.plugin.fsq.halo.posterior;

import fiji.plugin.fsq.base.Parallel;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.base.Vectors;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.fit.Rival;
import fiji.plugin.fsq.lens.Derivatives;
import fiji.plugin.fsq.lens.Lens;
import fiji.plugin.fsq.lens.LensField;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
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
    static final int DISTORTIONS = 3;

    private static final int FIELDS = 5;

    private final List<DrawnLens> lenses;
    private final List<Lens> members;
    private final List<Lens> substructure;
    private final List<Lens> smooth;
    private final List<double[]> substructureCoefficients;

    private DrawnLenses(LinearTerms terms, List<DrawnLens> lenses) {
        this.lenses = lenses;
        members = List.copyOf(terms.members());
        substructure = terms.substructure();
        smooth = lenses.stream().map(lens -> lens.smoothParts().lens()).toList();
        substructureCoefficients =
                lenses.stream().map(DrawnLens::substructureCoefficients).toList();
    }

    /** Each rival gets its weight's share of them. */
    static DrawnLenses of(LinearTerms terms, List<Rival> rivals, long seed) {
        List<LensSampler> samplers = rivals.stream()
                .map(rival -> new LensSampler(terms, rival.mode()))
                .toList();
        double total = rivals.stream().mapToDouble(Rival::weight).sum();
        List<LensSampler> shares = new ArrayList<>();
        double sum = 0;
        for (int k = 0; k < rivals.size(); k++) {
            sum += rivals.get(k).weight();
            shares.addAll(Collections.nCopies((int) Math.round(COUNT * sum / total) - shares.size(), samplers.get(k)));
        }
        // So that the first few draws are a fair sample too.
        Collections.shuffle(shares, new Random(seed));
        long[] seeds = new SplittableRandom(seed).longs(COUNT).toArray();
        return new DrawnLenses(
                terms,
                Parallel.map(
                        IntStream.range(0, COUNT).boxed().toList(),
                        "",
                        Progress.NONE,
                        draw -> shares.get(draw).draw(new Random(seeds[draw]))));
    }

    DrawnLens get(int draw) {
        return lenses.get(draw);
    }

    Stream<DrawnLens> stream() {
        return lenses.stream();
    }

    /** For each draw, the b of one of {@link MassModel#members}. */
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
    double[][] distortionsAt(List<Point> points) {
        return atPoints(points, DISTORTIONS, block -> measure(fieldsOf(block, DISTORTIONS)));
    }

    double[][] potentialsAt(List<Point> points) {
        return atPoints(points, 1, block -> measure(potentialsOf(block)));
    }

    double[][] darkPotentialsAt(List<Point> points) {
        return atPoints(points, 1, block -> measureDark(potentialsOf(block)));
    }

    /** For each draw, the values of a measurement that is linear in the lens. */
    double[][] measure(Function<Lens, double[]> linear) {
        return withMembers(measureDark(linear), linear);
    }

    private double[][] measureDark(Function<Lens, double[]> linear) {
        double[][] sums = smooth.stream().map(linear).toArray(double[][]::new);
        addTerms(sums, substructure, substructureCoefficients::get, linear);
        return sums;
    }

    private double[][] withMembers(double[][] sums, Function<Lens, double[]> linear) {
        addTerms(sums, members, draw -> lenses.get(draw).memberBs(), linear);
        return sums;
    }

    private static void addTerms(
            double[][] sums, List<Lens> terms, IntFunction<double[]> coefficients, Function<Lens, double[]> linear) {
        for (int from = 0; from < terms.size(); from += TERMS_AT_ONCE) {
            int to = Math.min(terms.size(), from + TERMS_AT_ONCE);
            double[][] values = terms.subList(from, to).stream().map(linear).toArray(double[][]::new);
            double[] factors = new double[values.length];
            for (int draw = 0; draw < COUNT; draw++) {
                System.arraycopy(coefficients.apply(draw), from, factors, 0, factors.length);
                Vectors.add(sums[draw], values, factors);
            }
        }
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

    static Function<Lens, double[]> potentialsOf(List<Point> points) {
        Point[] places = points.toArray(Point[]::new);
        return lens -> {
            double[] values = new double[places.length];
            for (int i = 0; i < places.length; i++) {
                values[i] = lens.potential(places[i]);
            }
            return values;
        };
    }

    static Function<Lens, double[]> fieldsOf(List<Point> points, int count) {
        Point[] places = points.toArray(Point[]::new);
        return lens -> {
            double[] values = new double[count * places.length];
            Derivatives sum = new Derivatives(count == FIELDS);
            for (int i = 0; i < places.length; i++) {
                sum.clear();
                lens.addTo(sum, places[i].x(), places[i].y());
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
