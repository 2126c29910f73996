package fiji.plugin.fsq.halo.measure;

import fiji.plugin.fsq.base.Parallel;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.geometry.Grid;
import fiji.plugin.fsq.geometry.GridValues;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.posterior.DrawnLenses;
import fiji.plugin.fsq.lens.LensField;
import fiji.plugin.fsq.lens.SampledLens;
import fiji.plugin.fsq.lens.TracedGrid;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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

    /** The drawn lenses give the ratio to the best lens's area, for which each image may count. */
    static List<SourceArea> of(
            MassModel model, SampledLens lens, double efficiency, MappedNodes mapped, DrawnMaps drawn) {
        double[] best = ofBestLens(lens, efficiency, mapped);
        MappedNodes ofDraws = MappedNodes.of(model, drawn.grid());
        List<double[]> areas = drawn.measure(inverse -> ofEveryImage(inverse, ofDraws));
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

    private static double[] ofBestLens(SampledLens lens, double efficiency, MappedNodes mapped) {
        Grid grid = lens.grid();
        TracedGrid traced = TracedGrid.of(lens, efficiency);
        double[][] rows = new double[grid.size() / STRIDE][MAGNIFICATIONS.length];
        Parallel.forEach(rows.length, "", Progress.NONE, index -> {
            int row = STRIDE * index;
            for (int column = (mapped.first()[row] + STRIDE - 1) / STRIDE * STRIDE;
                    column <= mapped.last()[row];
                    column += STRIDE) {
                Point image = grid.node(column, row);
                LensField field = lens.atNode(row * grid.size() + column).times(efficiency);
                if (isBrightest(
                        field, lens.atOtherImages(image, traced.imagesNear(field.sourceOf(image)), efficiency))) {
                    add(rows[index], STRIDE * grid.step(), field.inverseMagnification());
                }
            }
        });
        return IntStream.range(0, MAGNIFICATIONS.length)
                .mapToDouble(k -> Stream.of(rows).mapToDouble(row -> row[k]).sum())
                .toArray();
    }

    private static boolean isBrightest(LensField field, List<LensField> others) {
        for (LensField other : others) {
            if (Math.abs(other.magnification()) > Math.abs(field.magnification())) {
                return false;
            }
        }
        return true;
    }

    private static double[] ofEveryImage(GridValues inverse, MappedNodes mapped) {
        double[] areas = new double[MAGNIFICATIONS.length];
        for (int row = 0; row < inverse.grid().size(); row++) {
            for (int column = mapped.first()[row]; column <= mapped.last()[row]; column++) {
                add(areas, inverse.grid().step(), inverse.at(column, row));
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
