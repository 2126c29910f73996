package fiji.plugin.fsq.source;

import fiji.plugin.fsq.base.Vectors;
import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.photometry.Raster;
import fiji.plugin.fsq.photometry.Robust;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The cells of one lensed image that the source must explain.
 *
 * @param image its place in the system, from 0
 * @param fullWeights of the projection's cells: one over their variance
 * @param weights the same, but lower where something else shines
 */
record Patch(
        int image,
        Cutout cutout,
        Projection projection,
        Warp warp,
        ImageLight light,
        double[] fullWeights,
        double[] weights) {
    /** A lens that is a little wrong can leave a cell this many times brighter than its model. */
    private static final double ALLOWED_EXCESS = 1.3;

    /** How wrong a cell may be, as a share of its own light. */
    private static final double MODEL_ERROR = 0.02;

    /** No cell is modeled better than this share of the peak, or the dark ones around a quasar would outweigh it. */
    private static final double PEAK_ERROR = 0.004;

    /** The sky under a mask may be so many times as uneven as that along its rim. */
    private static final double SKY_ERROR = 1.5;

    static Patch of(int image, Cutout cutout, Projection projection, Warp warp, ImageLight light) {
        double[] own = projection.valuesOf(Raster.mean(light.own()).blurred(1));
        double[] foreground = projection.valuesOf(light.cleaned().foreground());
        double floor = Math.hypot(light.noise(), PEAK_ERROR * StatUtils.max(own));
        double[] full = new double[own.length];
        Arrays.setAll(
                full,
                cell -> 1
                        / (floor * floor
                                + Math.pow(Cutout.FOREGROUND_ERROR * foreground[cell], 2)
                                + Math.pow(MODEL_ERROR * own[cell], 2)));
        return new Patch(image, cutout, projection, warp, light, full, full);
    }

    private Patch with(ImageLight other) {
        return of(image, cutout, projection, warp, other);
    }

    Patch cleanedBeside(List<SourceMap> bands) {
        return with(cutout.cleanedBeside(models(bands), light.cleaned()));
    }

    Patch withoutIntruders(List<SourceMap> bands, SourceMap missed) {
        return with(cutout.withoutIntruders(models(bands), spread(model(missed)), light.cleaned()));
    }

    /** For each band, in the projection's cells. */
    Patch withoutSky(List<double[]> sky) {
        ImageLight less = light.less(
                sky.stream().map(band -> Cutout.zeroOutsideMask(spread(band))).toList());
        return new Patch(image, cutout, projection, warp, less, fullWeights, weights);
    }

    /** The σ of what is left of the sky. */
    double skyError() {
        double[] ones = new double[projection.size()];
        Arrays.fill(ones, 1);
        Raster near = Cutout.zeroOutsideMask(spread(ones)).blurred(3);
        Raster smooth = Raster.mean(light.own()).blurred(2);
        return SKY_ERROR * Robust.scatter(smooth.sample(cell -> near.at(cell) > 0.05 && near.at(cell) < 0.6));
    }

    Affine toPixel() {
        return cutout.stamp().toPixel();
    }

    /** In the cutout, of one of the projection's cells. */
    Point middleOf(int index) {
        return cutout.stamp().total().middleOf(projection.cell(index));
    }

    /** Values of the projection's cells on the cutout, with NaN outside the mask. */
    Raster spread(double[] values) {
        return projection.spread(values, cutout.stamp().total());
    }

    /** The mean of the bands, in the projection's cells. */
    double[] data() {
        return projection.valuesOf(Raster.mean(light.own()));
    }

    double[] model(SourceMap source) {
        return projection.imageOf(source);
    }

    /** On the cutout, with NaN outside the mask. */
    List<Raster> models(List<SourceMap> bands) {
        return bands.stream().map(band -> spread(model(band))).toList();
    }

    /** Times the roots of the given weights; NaN outside the mask. */
    Raster residual(SourceMap source, double[] ofCells) {
        double[] data = data();
        double[] model = model(source);
        Arrays.setAll(data, cell -> (data[cell] - model[cell]) * Math.sqrt(ofCells[cell]));
        return spread(data);
    }

    /** What one σ of each term of the warp adds to the model. */
    List<double[]> slopes(SourceMap source) {
        return projection.slopesOf(
                source,
                IntStream.range(0, Warp.TERMS)
                        .<IntFunction<Point>>mapToObj(term -> cell -> warp.term(term, cutout.offsetOf(cell)))
                        .toList());
    }

    Patch warpedBy(double[] step) {
        Projection moved = projection.moved(cell -> warp.stepOf(step, cutout.offsetOf(cell)));
        return new Patch(image, cutout, moved, warp.plus(step), light, fullWeights, weights);
    }

    /** By how much each cell is brighter in some band than the source allows. */
    double[] excess(List<SourceMap> bands) {
        double[] excess = new double[projection.size()];
        List<Raster> models = models(bands);
        for (int band = 0; band < bands.size(); band++) {
            double[] data = projection.valuesOf(light.own().get(band).blurred(1));
            double[] model =
                    projection.valuesOf(Cutout.zeroOutsideMask(models.get(band)).blurred(1));
            Arrays.setAll(
                    excess,
                    cell -> Math.max(
                            excess[cell], data[cell] - ALLOWED_EXCESS * Math.max(0, model[cell]) - light.noise()));
        }
        return excess;
    }

    /** With less weight where something else shines: where an intruder was taken away, or where it has an excess that the source's missed light does not explain. */
    Patch wary(List<SourceMap> bands, SourceMap missed) {
        double[] excess = excess(bands);
        Vectors.blend(excess, 1, model(missed), -ALLOWED_EXCESS);
        double[] intruders = projection.valuesOf(light.intruders());
        double[] fairer = new double[excess.length];
        Arrays.setAll(
                fairer,
                cell -> 1
                        / (1 / fullWeights[cell]
                                + Math.pow(Cutout.FOREGROUND_ERROR * intruders[cell], 2)
                                + Math.pow(2 * Math.max(0, excess[cell]), 2)));
        return new Patch(image, cutout, projection, warp, light, fullWeights, fairer);
    }
}
