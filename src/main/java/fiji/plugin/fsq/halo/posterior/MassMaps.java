package fiji.plugin.fsq.halo.posterior;

import fiji.plugin.fsq.base.Parallel;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.geometry.Grid;
import fiji.plugin.fsq.geometry.GridValues;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.geometry.Polygons;
import fiji.plugin.fsq.lens.CriticalCurve;
import fiji.plugin.fsq.lens.CurveTracer;
import fiji.plugin.fsq.lens.LensField;
import fiji.plugin.fsq.lens.SampledLens;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A model's maps and curves for a source at one redshift. They stop, as NaN, where no image constrains them. */
public final class MassMaps {
    /** The uncertainty is found at so many nodes along a side, for the mean in a disc of this radius in the fit's unit. */
    private static final int ERROR_NODES = 33;

    private static final double ERROR_RADIUS = 0.05;

    private final MassModel model;
    private final double sourceRedshift;
    private final double strength;
    private final Grid grid;
    private final float[] support;
    private List<CriticalCurve> wholeCurves;

    public MassMaps(MassModel model, double sourceRedshift) {
        this.model = model;
        this.sourceRedshift = sourceRedshift;
        strength = model.plane().strength(sourceRedshift);
        grid = model.sampled().grid();
        support = new float[grid.size() * grid.size()];
        Parallel.forEach(grid.size(), "", Progress.NONE, row -> {
            for (int column = 0; column < grid.size(); column++) {
                support[row * grid.size() + column] = (float) model.support(grid.node(column, row));
            }
        });
    }

    public double sourceRedshift() {
        return sourceRedshift;
    }

    /** As {@link MassModel#support}. */
    public GridValues support() {
        return new GridValues(grid, support);
    }

    public GridValues convergence() {
        return of(LensField::convergence);
    }

    /** In catalog units for the deflection. */
    public GridValues of(ToDoubleFunction<LensField> measure) {
        SampledLens lens = model.sampled();
        return where(node -> measure.applyAsDouble(lens.atNode(node).times(strength)));
    }

    /** One σ. */
    public GridValues convergenceError() {
        Grid coarse = new Grid(grid.middle(), grid.step() * (grid.size() - 1) / (ERROR_NODES - 1), ERROR_NODES);
        SampledLens errors = SampledLens.of(
                coarse,
                row -> IntStream.range(0, ERROR_NODES)
                        .mapToObj(column -> new LensField(0, 0, Math.log(errorAt(coarse.node(column, row))), 0, 0))
                        .toArray(LensField[]::new));
        return where(node -> Math.exp(errors.at(grid.node(node % grid.size(), Math.floorDiv(node, grid.size())))
                .convergence()));
    }

    /** Of the mean convergence in a small disc. */
    public double errorAt(Point point) {
        return strength
                / ERROR_RADIUS
                * Math.sqrt(DeflectionProbe.onCircle(
                                model.mode(), model.frame().toFit().apply(point), ERROR_RADIUS, 4)
                        .variance());
    }

    /** Cut where they leave the maps. */
    public List<CriticalCurve> curves() {
        List<CriticalCurve> kept = new ArrayList<>();
        for (CriticalCurve curve : wholeCurves()) {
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

    /** The radius of the circle with the area of the largest critical curve, in catalog units; empty if none closes. */
    public OptionalDouble effectiveEinsteinRadius() {
        return wholeCurves().stream()
                .filter(CriticalCurve::closed)
                .mapToDouble(curve -> Math.sqrt(Polygons.area(curve.points()) / Math.PI))
                .max();
    }

    private synchronized List<CriticalCurve> wholeCurves() {
        if (wholeCurves == null) {
            wholeCurves = CurveTracer.trace(model.sampled(), strength, grid);
        }
        return wholeCurves;
    }

    private GridValues where(IntToDoubleFunction value) {
        float[] values = new float[support.length];
        Parallel.forEach(grid.size(), "", Progress.NONE, row -> {
            for (int node = row * grid.size(); node < (row + 1) * grid.size(); node++) {
                values[node] = support[node] > 0 ? (float) value.applyAsDouble(node) : Float.NaN;
            }
        });
        return new GridValues(grid, values);
    }
}
