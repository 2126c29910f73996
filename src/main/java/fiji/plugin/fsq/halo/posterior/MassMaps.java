package fiji.plugin.fsq.halo.posterior;

import fiji.plugin.fsq.base.Lazy;
import fiji.plugin.fsq.geometry.Grid;
import fiji.plugin.fsq.geometry.GridValues;
import fiji.plugin.fsq.geometry.MarchingSquares;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.geometry.Polygons;
import fiji.plugin.fsq.lens.CriticalCurve;
import fiji.plugin.fsq.lens.CurveTracer;
import fiji.plugin.fsq.lens.SampledLens;
import fiji.plugin.fsq.lens.TiledSum;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;

/** A model's maps and curves for a source at one redshift. They stop, as NaN, where no image constrains them. */
public final class MassMaps {

    private final MassModel model;
    private final double sourceRedshift;
    private final double efficiency;
    private final Grid grid;
    private final MappedNodes mapped;
    private final Lazy<List<CriticalCurve>> wholeCurves;
    private final Lazy<DrawnMaps> drawn;
    private final Lazy<GridValues> support;
    private final Lazy<GridValues> convergence = new Lazy<>(() -> linear(SampledLens.Field.CONVERGENCE, 1));

    MassMaps(MassModel model, double sourceRedshift) {
        this.model = model;
        this.sourceRedshift = sourceRedshift;
        efficiency = model.plane().efficiency(sourceRedshift);
        grid = model.sampled().grid();
        wholeCurves = new Lazy<>(() -> CurveTracer.trace(model.sampled(), efficiency));
        drawn = new Lazy<>(() -> DrawnMaps.of(model, sourceRedshift));
        mapped = MappedNodes.of(model, grid);
        support = new Lazy<>(() -> mapped.map(node -> model.support(grid.node(node))));
    }

    public double sourceRedshift() {
        return sourceRedshift;
    }

    /** As {@link MassModel#support}. */
    public GridValues support() {
        return support.get();
    }

    public GridValues convergence() {
        return convergence.get();
    }

    public GridValues magnification() {
        SampledLens lens = model.sampled();
        return mapped.map(node -> 1 / lens.inverseMagnification(node, efficiency));
    }

    /** One of the field's five numbers, times a factor. The deflections are in catalog units. */
    public GridValues linear(SampledLens.Field field, double factor) {
        SampledLens lens = model.sampled();
        return mapped.map(node -> factor * efficiency * lens.atNode(node, field));
    }

    /** In the square of the catalog's unit, times a factor. */
    public GridValues potential(double factor) {
        double[][] ripples = new double[grid.size()][grid.size()];
        model.best().ripples().forEach(scale -> scale.addPotentialTo(ripples, grid));
        float[] masses = new TiledSum(model.best().halosAndMembers(), grid).potential();
        // Never blank: other programs lay a spline through it, which a single NaN spoils everywhere.
        return GridValues.of(
                grid, node -> factor * efficiency * (masses[node] + ripples[node / grid.size()][node % grid.size()]));
    }

    /** Half the 68% interval. */
    public GridValues convergenceError() {
        return mapped.map(drawn.get().convergenceError());
    }

    /** μ² times half the 68% interval of 1/μ, which is smooth where μ is not. Where it exceeds |μ|, the parity is unsure. */
    public GridValues magnificationError() {
        IntToDoubleFunction error = drawn.get().inverseMagnificationError();
        SampledLens lens = model.sampled();
        return mapped.map(node -> error.applyAsDouble(node) / Math.pow(lens.inverseMagnification(node, efficiency), 2));
    }

    public List<SourceArea> sourceAreas() {
        return SourceArea.of(model, efficiency, mapped, drawn.get());
    }

    /** Cut where they leave the maps. */
    public List<CriticalCurve> curves() {
        List<CriticalCurve> kept = new ArrayList<>();
        for (CriticalCurve curve : wholeCurves.get()) {
            int start = 0;
            for (int end = 0; end <= curve.points().size(); end++) {
                if (end == curve.points().size() || model.support(curve.points().get(end)) == 0) {
                    if (end > start + 1) {
                        kept.add(new CriticalCurve(
                                curve.points().subList(start, end),
                                curve.caustic().subList(start, end),
                                curve.closed() && end - start == curve.points().size()));
                    }
                    start = end + 1;
                }
            }
        }
        return kept;
    }

    /** The radius of the circle with the area of the largest critical curve, in catalog units; empty if that does not close. */
    public Optional<Interval> einsteinRadius() {
        OptionalDouble best =
                largestRadius(wholeCurves.get().stream().map(curve -> Outline.of(curve.points(), curve.closed())));
        if (best.isEmpty()) {
            return Optional.empty();
        }
        List<OptionalDouble> radii = drawn.get().measure(MassMaps::einsteinRadiusOf);
        // The coarser grid errs alike for the best lens and the drawn ones.
        double correction = best.getAsDouble() / radii.get(DrawnLenses.COUNT).orElse(best.getAsDouble());
        double[] draws = radii.stream()
                .limit(DrawnLenses.COUNT)
                .flatMapToDouble(OptionalDouble::stream)
                .map(radius -> correction * radius)
                .toArray();
        return draws.length < Scatter.LEAST_DRAWS
                ? Optional.empty()
                : Optional.of(Interval.of(best.getAsDouble(), draws));
    }

    private static OptionalDouble einsteinRadiusOf(GridValues inverse) {
        Grid nodes = inverse.grid();
        return largestRadius(MarchingSquares.borders(mirrored(inverse.values()), nodes.size()).stream()
                .map(border -> Outline.of(middles(border, nodes), border.closed())));
    }

    private static boolean[] mirrored(float[] inverse) {
        boolean[] mirrored = new boolean[inverse.length];
        for (int node = 0; node < mirrored.length; node++) {
            mirrored[node] = inverse[node] < 0;
        }
        return mirrored;
    }

    private static List<Point> middles(MarchingSquares.Border border, Grid nodes) {
        List<Point> middles = new ArrayList<>();
        for (MarchingSquares.Crossing crossing : border.crossings()) {
            middles.add(nodes.node(crossing.inside())
                    .plus(nodes.node(crossing.outside()))
                    .times(0.5));
        }
        return middles;
    }

    /** If the largest curve runs off the maps, a galaxy's small one must not stand in for it. */
    private static OptionalDouble largestRadius(Stream<Outline> curves) {
        return curves.max(Comparator.comparingDouble(Outline::radius)).filter(Outline::closed).stream()
                .mapToDouble(Outline::radius)
                .findFirst();
    }

    private record Outline(double radius, boolean closed) {
        static Outline of(List<Point> curve, boolean closed) {
            return new Outline(Math.sqrt(Polygons.area(curve) / Math.PI), closed);
        }
    }
}
