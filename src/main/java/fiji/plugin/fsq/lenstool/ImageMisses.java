package fiji.plugin.fsq.lenstool;

import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.io.lenstool.ExportedSystem;
import fiji.plugin.fsq.io.lenstool.ParametricModel;
import fiji.plugin.fsq.lens.Lens;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/**
 * How far a model's images lie from the observed ones, in arcsec, with the lens equation solved.
 *
 * @param rms of the images that the model makes
 * @param lost how many it does not make anywhere near
 */
record ImageMisses(double median, double rms, long images, long lost) {
    /** In Einstein radii. */
    private static final double LONGEST_STEP = 0.05;

    private static final double FARTHEST = 0.5;

    static ImageMisses of(ParametricModel model, List<ExportedSystem> systems, double unit) {

        DescriptiveStatistics all = new DescriptiveStatistics();
        DescriptiveStatistics made = new DescriptiveStatistics();
        for (int s = 0; s < systems.size(); s++) {
            Lens lens = model.lensFor(s);
            double ratio = model.distanceRatioOf(s);
            List<Point> images = systems.get(s).images();
            Point source = Point.mean(images.stream()
                    .map(image -> lens.at(image).times(ratio).sourceOf(image))
                    .toList());
            for (Point image : images) {
                double miss = lens.imageNear(image, source, ratio, LONGEST_STEP * unit)
                        .map(image::distanceTo)
                        .orElse(unit);
                all.addValue(Math.min(FARTHEST * unit, miss));
                if (miss < FARTHEST * unit) {
                    made.addValue(miss);
                }
            }
        }
        return new ImageMisses(all.getPercentile(50), made.getQuadraticMean(), all.getN(), all.getN() - made.getN());
    }

    String sentence() {
        return "Fitted again without the Gaussian process, it misses the " + images + " images by a median "
                + Text.significant(median, 2) + " arcsec (rms " + Text.significant(rms, 2)
                + (lost == 0 ? ")." : ", without " + lost + " that it does not make).");
    }
}
