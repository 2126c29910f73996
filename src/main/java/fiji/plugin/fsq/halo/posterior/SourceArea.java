package fiji.plugin.fsq.halo.posterior;

import fiji.plugin.fsq.base.Parallel;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.geometry.Grid;
import fiji.plugin.fsq.geometry.GridValues;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.lens.LensField;
import fiji.plugin.fsq.lens.SampledLens;
import fiji.plugin.fsq.lens.TracedGrid;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/**
 * The area of the source plane whose brightest image lies on the maps and is magnified at least so much. A source with several
 * images counts once.
 *
 * @param area in the square of the catalog's unit
 */
public record SourceArea(double magnification, Interval area) {
    private static final double[] MAGNIFICATIONS = {1, 1.5, 2, 3, 4, 5, 7, 10, 15, 20, 30, 50};

    /** Of the maps' nodes along a side, one in so many is traced to its source. */
    private static final int STRIDE = 3;

    /** In cells of the maps: a nearer image is the traced one itself. */
    private static final double SAME_IMAGE = 1.5;

    /** The drawn lenses give the ratio to the best lens's area, for which each image may count. */
    static List<SourceArea> of(MassModel model, double efficiency, DrawnMaps drawn) {
        double[] best = ofBestLens(model, efficiency);
        Map<Grid, boolean[]> mapped = new ConcurrentHashMap<>();
        List<double[]> areas = drawn.measure(inverse ->
                ofEveryImage(inverse, mapped.computeIfAbsent(inverse.grid(), grid -> supported(model, grid))));
        double[] alike = areas.get(DrawnLenses.COUNT);
        return IntStream.range(0, best.length)
                .filter(k -> alike[k] > 0)
                .mapToObj(k -> new SourceArea(
                        MAGNIFICATIONS[k],
                        Interval.of(
                                best[k],
                                areas.stream()
                                        .limit(DrawnLenses.COUNT)
                                        .mapToDouble(each -> best[k] * each[k] / alike[k])
                                        .toArray())))
                .toList();
    }

    private static double[] ofBestLens(MassModel model, double efficiency) {
        SampledLens lens = model.sampled();
        Grid grid = lens.grid();
        TracedGrid traced = TracedGrid.of(lens, efficiency);
        List<double[]> rows =
                Parallel.map(IntStream.range(0, grid.size() / STRIDE).boxed().toList(), "", Progress.NONE, row -> {
                    double[] areas = new double[MAGNIFICATIONS.length];
                    for (int column = 0; column < grid.size(); column += STRIDE) {
                        int node = STRIDE * row * grid.size() + column;
                        if (model.support(grid.node(node)) > 0 && isBrightest(lens, traced, node, efficiency)) {
                            add(
                                    areas,
                                    STRIDE * grid.step(),
                                    lens.atNode(node).times(efficiency).inverseMagnification());
                        }
                    }
                    return areas;
                });
        return IntStream.range(0, MAGNIFICATIONS.length)
                .mapToDouble(k -> rows.stream().mapToDouble(row -> row[k]).sum())
                .toArray();
    }

    private static boolean isBrightest(SampledLens lens, TracedGrid traced, int node, double efficiency) {
        Point image = lens.grid().node(node);
        LensField field = lens.atNode(node).times(efficiency);
        for (Point other : traced.imagesNear(field.sourceOf(image))) {
            if (other.distanceTo(image) > SAME_IMAGE * lens.grid().step()
                    && Math.abs(lens.at(other).times(efficiency).magnification()) > Math.abs(field.magnification())) {
                return false;
            }
        }
        return true;
    }

    private static boolean[] supported(MassModel model, Grid grid) {
        boolean[] supported = new boolean[grid.size() * grid.size()];
        for (int node = 0; node < supported.length; node++) {
            supported[node] = model.support(grid.node(node)) > 0;
        }
        return supported;
    }

    private static double[] ofEveryImage(GridValues inverse, boolean[] supported) {
        double[] areas = new double[MAGNIFICATIONS.length];
        for (int node = 0; node < supported.length; node++) {
            if (supported[node]) {
                add(areas, inverse.grid().step(), inverse.values()[node]);
            }
        }
        return areas;
    }

    private static void add(double[] areas, double cell, double inverseMagnification) {
        double shrinking = Math.abs(inverseMagnification);
        for (int k = 0; k < areas.length && shrinking * MAGNIFICATIONS[k] <= 1; k++) {
            areas[k] += cell * cell * shrinking;
        }
    }
}
