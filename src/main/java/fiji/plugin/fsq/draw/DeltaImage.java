package fiji.plugin.fsq.draw;

import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.catalog.Unit;
import fiji.plugin.fsq.center.DeltaMap;
import fiji.plugin.fsq.draw.graphic.ColorBar;
import fiji.plugin.fsq.draw.graphic.DeltaScale;
import fiji.plugin.fsq.draw.graphic.Ink;
import fiji.plugin.fsq.draw.graphic.Palette;
import fiji.plugin.fsq.geometry.Grid;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.geometry.Square;
import fiji.plugin.fsq.picture.Observation;
import fiji.plugin.fsq.picture.ResultImages;
import ij.ImagePlus;
import ij.gui.Roi;
import ij.measure.Calibration;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import ij.process.LUT;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A δ map as a 32-bit ImageJ image in radians, calibrated in the catalog's frame, with the report drawn on it. */
public final class DeltaImage {
    private static final double KEY_WIDTH = 66;
    private static final double KEY_HEIGHT = 160;

    private DeltaImage() {}

    /** It is not shown yet. */
    public static ImagePlus of(Report report, DeltaMap map, Set<Layer> layers) {
        Grid grid = map.grid();
        FloatProcessor pixels =
                new FloatProcessor(grid.size(), grid.size(), map.values().clone());
        pixels.flipVertical();
        pixels.setLut(DeltaScale.of(map).lut());
        // In ASCII, since the recorder writes titles into macros.
        ImagePlus image = new ImagePlus("Delta map of " + report.catalog().fileName(), pixels);
        ResultImages.markAs(image, "delta");
        calibrate(image, grid, report.catalog().frame().unit());
        Observation observation = Observation.of(image);
        observation.align(report.catalog().frame(), grid.toPixel());
        Set<Layer> shown = new HashSet<>(layers);
        shown.remove(Layer.MAP);
        List<Roi> rois = new ArrayList<>();
        boolean onTheLeft = imagesInCorner(report, -1) <= imagesInCorner(report, 1);
        rois.add(PaintedRoi.fleeting(
                "color bar",
                (graphics, toDevice, pointSize) -> {
                    Point2D corner = toDevice.transform(new Point2D.Double(onTheLeft ? 0 : grid.size(), 0), null);
                    graphics.translate(corner.getX() - (onTheLeft ? 0 : KEY_WIDTH * pointSize), corner.getY());
                    graphics.scale(pointSize, pointSize);
                    paintColorBar(graphics, image.getProcessor());
                },
                image));
        rois.addAll(
                new ReportOverlay(image, observation.locate(report.catalog())).rois(report, Optional.of(map), shown));
        ReportOverlay.replace(image, rois);
        return image;
    }

    private static void calibrate(ImagePlus image, Grid grid, Unit unit) {
        Point topLeft = grid.node(0, grid.size() - 1.0);
        image.setIgnoreGlobalCalibration(true);
        Calibration calibration = image.getLocalCalibration();
        calibration.pixelWidth = grid.step();
        calibration.pixelHeight = grid.step();
        calibration.xOrigin = -topLeft.x() / grid.step();
        // ImageJ takes a y origin of exactly 0 for none.
        calibration.yOrigin = topLeft.y() == 0 ? 1e-9 : topLeft.y() / grid.step();
        calibration.setInvertY(true);
        calibration.setUnit(unit == Unit.ARCSEC ? "arcsec" : "px");
        calibration.setValueUnit("rad");
    }

    /** How many lie about where the color bar would, in the upper left (−1) or right (+1) corner. */
    private static long imagesInCorner(Report report, int side) {
        Square square = report.square();
        return report.catalog().positions().stream()
                .map(position -> position.minus(square.middle()).times(1 / square.radius()))
                .filter(offset -> side * offset.x() > 0.6 && offset.y() > 0.3)
                .count();
    }

    /** From the colors of the moment, so that it stays true when the user changes the contrast or the LUT. */
    private static void paintColorBar(Graphics2D graphics, ImageProcessor pixels) {
        if (!(pixels instanceof FloatProcessor) || !(pixels.getMax() > Math.max(0, pixels.getMin()))) {
            return;
        }
        double low = pixels.getMin();
        double high = pixels.getMax();
        LUT lut = pixels.getLut();
        ColorBar bar = new ColorBar(
                new DeltaScale(low > 0 ? low : high / DeltaScale.WIDEST_RATIO, high),
                delta -> lut.getRGB((int) Math.round(255 * (delta - low) / (high - low))));
        Ink.fill(Palette.faded(Color.BLACK, 0.4))
                .paint(graphics, new Rectangle2D.Double(0, 0, KEY_WIDTH, KEY_HEIGHT), 1);
        bar.paint(graphics, 8, 26, KEY_HEIGHT - 36, Color.WHITE);
    }
}
