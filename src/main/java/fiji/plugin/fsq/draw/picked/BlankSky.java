package fiji.plugin.fsq.draw.picked;

import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.draw.picture.Observation;
import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Point;
import ij.ImagePlus;
import ij.process.ByteProcessor;
import java.util.DoubleSummaryStatistics;

/** An empty picture that a catalog fits on, for looking at it and editing it without an observation. */
public final class BlankSky {
    private static final int SIDE = 720;
    private static final double FILLED = 0.8;

    private BlankSky() {}

    /** The image is not shown, and does not hold the catalog yet. */
    public static ImagePlus around(Catalog catalog) {
        DoubleSummaryStatistics x =
                catalog.positions().stream().mapToDouble(Point::x).summaryStatistics();
        DoubleSummaryStatistics y =
                catalog.positions().stream().mapToDouble(Point::y).summaryStatistics();
        double extent = Math.max(x.getMax() - x.getMin(), y.getMax() - y.getMin());
        double scale = extent > 0 ? FILLED * SIDE / extent : 1;
        Point middle = x.getCount() == 0
                ? Point.ORIGIN
                : new Point(x.getMin() + x.getMax(), y.getMin() + y.getMax()).times(0.5);
        Point shift = new Point(SIDE + 1, SIDE + 1).times(0.5).minus(middle.times(scale));
        ImagePlus image = new ImagePlus(catalog.source().replaceFirst(".*[/\\\\]", ""), new ByteProcessor(SIDE, SIDE));
        Observation.of(image).align(catalog.frame(), Affine.similarity(scale, 0, false, shift));
        return image;
    }
}
