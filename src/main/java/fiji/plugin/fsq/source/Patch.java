package fiji.plugin.fsq.source;

import fiji.plugin.fsq.base.Vectors;
import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Covariance;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.photometry.Raster;
import fiji.plugin.fsq.photometry.Stamp;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The cells of one lensed image that the source must explain.
 *
 * @param image its place in the system, from 0
 * @param fullWeights of the projection's cells: one over their variance
 * @param weights the same, but lower where something else shines
 * @param shift of its rays in the source plane
 */
record Patch(
        int image,
        Cutout cutout,
        Stamp.Cleaned light,
        Projection projection,
        double[] fullWeights,
        double[] weights,
        Point shift) {
    /** The shift's prior and its limit, as shares of the source's radius. */
    private static final double USUAL_SHIFT = 0.05;

    private static final double LONGEST_SHIFT = 0.3;

    /** A lens that is a little wrong can leave a cell this many times brighter than its model. */
    private static final double ALLOWED_EXCESS = 1.3;

    /** How wrong a cell may be, as shares of the foreground that was taken from it and of its own light. */
    private static final double FOREGROUND_ERROR = 0.15;

    private static final double MODEL_ERROR = 0.02;

    /** No cell is modeled better than this share of the peak, or the dark ones around a quasar would outweigh it. */
    private static final double PEAK_ERROR = 0.004;

    static Patch of(int image, Cutout cutout, Projection projection) {
        Stamp.Cleaned light = cutout.stamp().cleaned(cutout.isSource(), cutout.lit(), cutout.gapCells());
        return weighted(image, cutout, light, projection, Point.ORIGIN);
    }

    Patch cleanedBeside(List<SourceMap> bands) {
        return weighted(image, cutout, cutout.cleanedBeside(models(bands)), projection, shift);
    }

    private static Patch weighted(int image, Cutout cutout, Stamp.Cleaned light, Projection projection, Point shift) {
        Raster own = Raster.mean(light.bands()).blurred(1);
        double peak = IntStream.range(0, projection.size())
                .mapToDouble(index -> own.at(projection.cell(index)))
                .max()
                .orElse(0);
        double floor = Math.hypot(light.noise(), PEAK_ERROR * peak);
        double[] weights = IntStream.range(0, projection.size())
                .map(projection::cell)
                .mapToDouble(cell -> 1
                        / (floor * floor
                                + Math.pow(FOREGROUND_ERROR * light.foreground().at(cell), 2)
                                + Math.pow(MODEL_ERROR * own.at(cell), 2)))
                .toArray();
        return new Patch(image, cutout, light, projection, weights, weights, shift);
    }

    Affine toPixel() {
        return cutout.stamp().toPixel();
    }

    /** In the projection's cells. */
    double[] data(Raster band) {
        return IntStream.range(0, projection.size())
                .mapToDouble(index -> band.at(projection.cell(index)))
                .toArray();
    }

    /** The mean of the bands. */
    double[] data() {
        return data(Raster.mean(light.bands()));
    }

    double[] model(SourceMap source) {
        return projection.imageOf(source, shift);
    }

    /** On the cutout, with NaN outside the mask. */
    List<Raster> models(List<SourceMap> bands) {
        return bands.stream()
                .map(band -> projection.spread(model(band), light.foreground()))
                .toList();
    }

    /** Times the roots of the given weights; NaN outside the mask. */
    Raster residual(SourceMap source, double[] ofCells) {
        double[] data = data();
        double[] model = model(source);
        Arrays.setAll(data, cell -> (data[cell] - model[cell]) * Math.sqrt(ofCells[cell]));
        return projection.spread(data, light.foreground());
    }

    /** Moved toward where it matches the source best, by one step of Gauss and Newton's method. */
    Patch alignedWith(SourceMap source, double radius) {
        double[] data = data();
        double probe = source.grid().step() / 2;
        double[] model = model(source);
        double[] alongX = slopes(source, new Point(probe, 0));
        double[] alongY = slopes(source, new Point(0, probe));
        Covariance curvature = Covariance.round(1 / (USUAL_SHIFT * radius));
        Point pull = curvature.apply(shift).times(-1);
        for (int index = 0; index < data.length; index++) {
            Point slope = new Point(alongX[index], alongY[index]);
            curvature = curvature.plus(Covariance.along(slope).times(weights[index]));
            pull = pull.plus(slope.times(weights[index] * (data[index] - model[index])));
        }
        Point wanted = shift.plus(curvature.inverse().apply(pull));
        Point best = wanted.times(Math.min(1, LONGEST_SHIFT * radius / wanted.length()));
        return new Patch(image, cutout, light, projection, fullWeights, weights, best);
    }

    private double[] slopes(SourceMap source, Point probe) {
        double[] slopes = projection.imageOf(source, shift.plus(probe));
        Vectors.blend(
                slopes, 0.5 / probe.length(), projection.imageOf(source, shift.minus(probe)), -0.5 / probe.length());
        return slopes;
    }

    /** By how much each cell is brighter in some band than the source allows. */
    double[] excess(List<SourceMap> bands) {
        double[] excess = new double[projection.size()];
        List<Raster> models = models(bands);
        for (int band = 0; band < bands.size(); band++) {
            double[] data = data(light.bands().get(band).blurred(1));
            double[] model = data(Cutout.zeroOutsideMask(models.get(band)).blurred(1));
            Arrays.setAll(
                    excess,
                    cell -> Math.max(
                            excess[cell], data[cell] - ALLOWED_EXCESS * Math.max(0, model[cell]) - light.noise()));
        }
        return excess;
    }

    /** With less weight where something else shines: where it has an excess that the source's missed light does not explain. */
    Patch withoutIntruders(List<SourceMap> bands, SourceMap missed) {
        double[] excess = excess(bands);
        Vectors.blend(excess, 1, model(missed), -ALLOWED_EXCESS);
        double[] fairer = new double[excess.length];
        Arrays.setAll(fairer, cell -> 1 / (1 / fullWeights[cell] + Math.pow(2 * Math.max(0, excess[cell]), 2)));
        return new Patch(image, cutout, light, projection, fullWeights, fairer, shift);
    }
}
