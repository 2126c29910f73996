package fiji.plugin.fsq.halo.measure;

import fiji.plugin.fsq.base.Lazy;
import fiji.plugin.fsq.base.Parallel;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.base.Vectors;
import fiji.plugin.fsq.geometry.Grid;
import fiji.plugin.fsq.geometry.GridValues;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.posterior.DrawnLenses;
import fiji.plugin.fsq.lens.LensField;
import fiji.plugin.fsq.lens.SampledLens;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The drawn lenses over the maps, for one source. Each is the best lens plus its departure from it, which is smooth enough to
 * be measured on a coarse grid.
 */
final class DrawnMaps {
    private static final int COARSE_NODES = 40;

    /** Of the maps' nodes along a side, a drawn map has one in so many. */
    private static final int STRIDE = 4;

    private static final int FIELDS = DrawnLenses.DISTORTIONS;

    private final SampledLens sampled;
    private final double efficiency;
    private final Grid coarse;

    /** For each draw and coarse node: how its convergence and its two shears differ from the best lens's. */
    private final double[][] departures;

    private final Lazy<List<GridValues>> inverses = new Lazy<>(this::mapInverses);

    private DrawnMaps(SampledLens sampled, double efficiency, Grid coarse, double[][] departures) {
        this.sampled = sampled;
        this.efficiency = efficiency;
        this.coarse = coarse;
        this.departures = departures;
    }

    /** Over the grid on which the best lens is sampled. */
    static DrawnMaps of(MassModel model, SampledLens sampled, double sourceRedshift) {
        Grid fine = sampled.grid();
        Grid coarse = new Grid(fine.middle(), fine.step() * (fine.size() - 1) / (COARSE_NODES - 1), COARSE_NODES);
        List<Point> nodes = IntStream.range(0, COARSE_NODES * COARSE_NODES)
                .mapToObj(coarse::node)
                .toList();
        double efficiency = model.plane().efficiency(sourceRedshift);
        double[] best = DrawnLenses.fieldsOf(nodes, FIELDS).apply(model.lensFor(efficiency));
        double[][] departures = model.draws().seenBy(efficiency).distortionsAt(nodes);
        for (int draw = 0; draw < departures.length; draw++) {
            Vectors.blend(
                    departures[draw], model.draws().get(draw).plane().efficiency(sourceRedshift), best, -efficiency);
        }
        return new DrawnMaps(sampled, efficiency, coarse, departures);
    }

    /** Half the 68% interval, by the number of a node of the maps. */
    IntToDoubleFunction convergenceError() {
        return errorOf(node -> {
            double[] values = new double[departures.length];
            for (int draw = 0; draw < values.length; draw++) {
                values[draw] = departures[draw][FIELDS * node];
            }
            return values;
        });
    }

    /** The same for 1/μ. */
    IntToDoubleFunction inverseMagnificationError() {
        return errorOf(node -> drawnInverses(sampled.at(coarse.node(node)).times(efficiency), node));
    }

    /** From the drawn values at each coarse node. Its logarithm is interpolated. */
    private IntToDoubleFunction errorOf(IntFunction<double[]> drawn) {
        GridValues logarithms = GridValues.of(
                coarse,
                node -> Math.log(Math.max(
                        Float.MIN_NORMAL, Interval.of(drawn.apply(node)).error())));
        float[] fine = logarithms.on(sampled.grid()).values();
        return node -> Math.exp(fine[node]);
    }

    private double[] drawnInverses(LensField best, int coarseNode) {
        double[] values = new double[departures.length];
        for (int draw = 0; draw < values.length; draw++) {
            values[draw] = drawnInverse(best, departures[draw], coarseNode);
        }
        return values;
    }

    /** That of the maps in {@link #measure}. */
    Grid grid() {
        return sampled.grid().thinned(STRIDE);
    }

    /** A measure of each draw's map of 1/μ, and last of the best lens's on the same grid. */
    <T> List<T> measure(Function<GridValues, T> measure) {
        return Parallel.map(inverses.get(), "", Progress.NONE, measure);
    }

    private List<GridValues> mapInverses() {
        Grid fine = sampled.grid();
        Grid grid = grid();
        int size = grid.size();
        LensField[] best = new LensField[size * size];
        Arrays.setAll(
                best,
                node -> sampled.atNode(STRIDE * (node / size * fine.size() + node % size))
                        .times(efficiency));
        List<double[]> lenses = Stream.concat(Stream.of(departures), Stream.of(new double[departures[0].length]))
                .toList();
        double coarsePerNode = grid.step() / coarse.step();
        // The nearest node keeps the departure's full size, where interpolation would average it down.
        int[] nearest = new int[best.length];
        Arrays.setAll(
                nearest,
                node -> (int) (Math.floorDiv(node, size) * coarsePerNode + 0.5) * COARSE_NODES
                        + (int) (node % size * coarsePerNode + 0.5));
        return Parallel.map(
                lenses, "", Progress.NONE, draw -> new GridValues(grid, inverseMagnifications(best, draw, nearest)));
    }

    private static float[] inverseMagnifications(LensField[] best, double[] departures, int[] nearest) {

        float[] values = new float[best.length];
        for (int node = 0; node < values.length; node++) {
            values[node] = (float) drawnInverse(best[node], departures, nearest[node]);
        }
        return values;
    }

    private static double drawnInverse(LensField best, double[] departures, int node) {
        return LensField.inverseMagnification(
                best.convergence() + departures[FIELDS * node],
                best.shear1() + departures[FIELDS * node + 1],
                best.shear2() + departures[FIELDS * node + 2]);
    }
}
