package fiji.plugin.fsq.halo.measure;

import fiji.plugin.fsq.base.Parallel;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.geometry.Grid;
import fiji.plugin.fsq.geometry.GridValues;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.posterior.DrawnLenses;
import fiji.plugin.fsq.lens.LensField;
import fiji.plugin.fsq.lens.LensPlane;
import fiji.plugin.fsq.lens.SampledLens;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The cluster's mass in the best lens and the drawn ones, at D_ls/D_s = 1, over the whole of the maps' grid. Deflections are in catalog units. */
public final class RangeMaps {
    /** Of the best lens's nodes along a side, a drawn lens has one in so many. All of them then take 60 MB. */
    private static final int STRIDE = 3;

    private static final int FIELDS = SampledLens.Field.values().length;

    private final MassModel model;
    private final Grid coarse;

    /** For each draw and row: the numbers of a {@link LensField} at each node. */
    private final float[][][] drawn;

    public RangeMaps(MassModel model, Progress progress) {
        this.model = model;
        coarse = model.sampled().grid().thinned(STRIDE);
        drawn = new float[DrawnLenses.COUNT][coarse.size()][];
        DrawnLenses lenses = model.draws();
        double[] factors =
                lenses.stream().mapToDouble(lens -> toUnitRatio(lens.plane())).toArray();
        Parallel.forEach(coarse.size(), "Mapping the drawn lenses", progress, row -> {
            List<Point> nodes = IntStream.range(0, coarse.size())
                    .mapToObj(column -> coarse.node(column, row))
                    .toList();
            LensField[][] fields = lenses.fieldsAt(nodes);
            for (int draw = 0; draw < fields.length; draw++) {
                drawn[draw][row] = packed(fields[draw], factors[draw]);
            }
        });
    }

    public GridValues best(ToDoubleFunction<LensField> quantity) {
        SampledLens lens = model.sampled();
        double factor = toUnitRatio(model.plane());
        return GridValues.of(
                lens.grid(), node -> quantity.applyAsDouble(lens.atNode(node).times(factor)));
    }

    /** In the order of {@link MassModel#draws}. */
    public List<GridValues> drawn(ToDoubleFunction<LensField> quantity) {
        int size = coarse.size();
        return Stream.of(drawn)
                .map(rows ->
                        GridValues.of(coarse, node -> quantity.applyAsDouble(unpacked(rows[node / size], node % size))))
                .toList();
    }

    /** On the best lens's grid: 1 where the images constrain the lens, and 0 where it is only continued. */
    public GridValues mask() {
        GridValues support = model.maps().support();
        return GridValues.of(support.grid(), node -> support.values()[node] > 0 ? 1 : 0);
    }

    private static double toUnitRatio(LensPlane plane) {
        return 1 / plane.dlsOverDs(plane.sourceRedshift());
    }

    private static float[] packed(LensField[] fields, double factor) {
        float[] values = new float[FIELDS * fields.length];
        for (int node = 0; node < fields.length; node++) {
            LensField field = fields[node].times(factor);
            values[FIELDS * node] = (float) field.deflectionX();
            values[FIELDS * node + 1] = (float) field.deflectionY();
            values[FIELDS * node + 2] = (float) field.convergence();
            values[FIELDS * node + 3] = (float) field.shear1();
            values[FIELDS * node + 4] = (float) field.shear2();
        }
        return values;
    }

    private static LensField unpacked(float[] values, int node) {
        int at = FIELDS * node;
        return new LensField(values[at], values[at + 1], values[at + 2], values[at + 3], values[at + 4]);
    }
}
