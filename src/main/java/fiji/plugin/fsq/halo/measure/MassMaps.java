package fiji.plugin.fsq.halo.measure;

import fiji.plugin.fsq.base.Lazy;
import fiji.plugin.fsq.geometry.Grid;
import fiji.plugin.fsq.geometry.GridValues;
import fiji.plugin.fsq.lens.CriticalCurve;
import fiji.plugin.fsq.lens.CurveTracer;
import fiji.plugin.fsq.lens.SampledLens;
import fiji.plugin.fsq.lens.TiledSum;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;

/** A model's maps and curves for a source at one redshift. They stop, as NaN, where no image constrains them. */
public final class MassMaps {
    /** A critical curve that leaves the maps is followed over a grid up to so many times as wide. */
    private static final int MOST_WIDENING = 8;

    private final MassModel model;
    private final double sourceRedshift;
    private final double efficiency;
    private final SampledLens lens;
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
        lens = model.sampledFor(efficiency);
        grid = lens.grid();
        wholeCurves = new Lazy<>(() -> CurveTracer.trace(lens, efficiency));
        drawn = new Lazy<>(() -> DrawnMaps.of(model, lens, sourceRedshift));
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

        return mapped.map(node -> 1 / lens.inverseMagnification(node, efficiency));
    }

    /** One of the field's five numbers, times a factor. The deflections are in catalog units. */
    public GridValues linear(SampledLens.Field field, double factor) {

        return mapped.map(node -> factor * efficiency * lens.atNode(node, field));
    }

    /** In the square of the catalog's unit, times a factor. */
    public GridValues potential(double factor) {
        double[][] ripples = new double[grid.size()][grid.size()];
        model.best().ripples().forEach(scale -> scale.addPotentialTo(ripples, grid));
        float[] masses = new TiledSum(
                        Stream.concat(
                                        model.best().halosAndMembers().stream(),
                                        model.best().interlopers(efficiency).stream())
                                .toList(),
                        grid)
                .potential();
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

        return mapped.map(node -> error.applyAsDouble(node) / Math.pow(lens.inverseMagnification(node, efficiency), 2));
    }

    public List<SourceArea> sourceAreas() {
        return SourceArea.of(model, lens, efficiency, mapped, drawn.get());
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

    /** The radius of the circle with the area of the largest critical curve, in catalog units; empty if there is none. */
    public Optional<Interval> einsteinRadius() {
        EinsteinRadius radius = EinsteinRadius.of(wholeCurves.get(), drawn.get());
        for (int widening = 2; radius.leavesTheGrid() && widening <= MOST_WIDENING; widening *= 2) {
            SampledLens wider = model.sampledOver(widening).plus(model.best().interlopers(efficiency));
            radius =
                    EinsteinRadius.of(CurveTracer.trace(wider, efficiency), DrawnMaps.of(model, wider, sourceRedshift));
        }
        return radius.interval();
    }
}
