package fiji.plugin.fsq.halo.measure;

import fiji.plugin.fsq.geometry.Grid;
import fiji.plugin.fsq.geometry.GridValues;
import fiji.plugin.fsq.geometry.MarchingSquares;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.geometry.Polygons;
import fiji.plugin.fsq.halo.posterior.DrawnLenses;
import fiji.plugin.fsq.lens.CriticalCurve;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The largest critical curves on one grid.
 *
 * @param best the best lens's
 * @param drawn each drawn lens's, on a coarser grid, and last the best lens's on that
 */
record EinsteinRadius(Optional<Outline> best, List<Optional<Outline>> drawn) {
    /** So few open curves hardly move the ends of the interval. */
    private static final int MOST_OPEN = DrawnLenses.COUNT / 20;

    /** A curve by the radius of the circle with its area. */
    record Outline(double radius, boolean closed) {
        static Outline of(List<Point> curve, boolean closed) {
            return new Outline(Math.sqrt(Polygons.area(curve) / Math.PI), closed);
        }
    }

    static EinsteinRadius of(List<CriticalCurve> curves, DrawnMaps drawn) {
        return new EinsteinRadius(
                largest(curves.stream().map(curve -> Outline.of(curve.points(), curve.closed()))),
                drawn.measure(EinsteinRadius::largestOn));
    }

    boolean leavesTheGrid() {
        return best.filter(curve -> !curve.closed).isPresent()
                || drawn.stream()
                                .flatMap(Optional::stream)
                                .filter(curve -> !curve.closed)
                                .count()
                        > MOST_OPEN;
    }

    Optional<Interval> interval() {
        // The coarser grid errs alike for the best lens and the drawn ones.
        return best.filter(Outline::closed).flatMap(fine -> {
            double factor = fine.radius / drawn.get(DrawnLenses.COUNT).orElse(fine).radius;
            double[] draws = drawn.stream()
                    .limit(DrawnLenses.COUNT)
                    .flatMap(Optional::stream)
                    .filter(Outline::closed)
                    .mapToDouble(curve -> factor * curve.radius)
                    .toArray();
            return draws.length < Scatter.LEAST_DRAWS ? Optional.empty() : Optional.of(Interval.of(fine.radius, draws));
        });
    }

    private static Optional<Outline> largestOn(GridValues inverseMagnification) {
        Grid nodes = inverseMagnification.grid();
        boolean[] mirrored = new boolean[inverseMagnification.values().length];
        for (int node = 0; node < mirrored.length; node++) {
            mirrored[node] = inverseMagnification.values()[node] < 0;
        }
        return largest(MarchingSquares.borders(mirrored, nodes.size()).stream()
                .map(border -> Outline.of(middles(border, nodes), border.closed())));
    }

    private static List<Point> middles(MarchingSquares.Border border, Grid nodes) {
        return border.crossings().stream()
                .map(crossing -> nodes.node(crossing.inside())
                        .plus(nodes.node(crossing.outside()))
                        .times(0.5))
                .toList();
    }

    private static Optional<Outline> largest(Stream<Outline> curves) {
        return curves.max(Comparator.comparingDouble(Outline::radius));
    }
}
