package fiji.plugin.fsq.draw;

import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.analysis.table.ModelMap;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Unit;
import fiji.plugin.fsq.center.DeltaMap;
import fiji.plugin.fsq.draw.graphic.ColorBar;
import fiji.plugin.fsq.draw.graphic.ColorMap;
import fiji.plugin.fsq.draw.graphic.Ink;
import fiji.plugin.fsq.draw.graphic.MapQuantity;
import fiji.plugin.fsq.draw.graphic.MapScale;
import fiji.plugin.fsq.draw.graphic.Painting;
import fiji.plugin.fsq.draw.graphic.Palette;
import fiji.plugin.fsq.geometry.Grid;
import fiji.plugin.fsq.geometry.GridValues;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.geometry.Square;
import fiji.plugin.fsq.halo.measure.MassModel;
import fiji.plugin.fsq.picture.ResultImages;
import fiji.plugin.fsq.picture.place.Observation;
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
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A map as a 32-bit ImageJ image, calibrated in the catalog's frame, with the report drawn on it. It is not shown yet. */
public final class MapImage {
    private static final double KEY_WIDTH = 66;
    private static final double KEY_HEIGHT = 160;
    private static final double SHOWN_MAGNIFICATION = 30;
    private static final double SHOWN_MAGNIFICATION_ERROR = 10;
    private static final double SHOWN_CONVERGENCE_ERROR = 0.2;

    private MapImage() {}

    public static ImagePlus of(Report report, DeltaMap map, Set<Layer> layers) {
        ColorMap colors = ColorMap.of(map);
        // In ASCII, since the recorder writes titles into macros.
        ImagePlus image = calibrated("Delta map", "delta", colors.values(), "rad", report);
        draw(image, report, Optional.of(colors.scale()), Optional.of(map), layers);
        return image;
    }

    public static ImagePlus of(Report report, MassModel model, ModelMap map) {
        GridValues values = map.of(model);
        ImagePlus image = calibrated(
                map.title(), Text.key(map), values, map.unit(report.catalog().frame()), report);
        switch (map) {
            case MAGNIFICATION -> image.setDisplayRange(-SHOWN_MAGNIFICATION, SHOWN_MAGNIFICATION);
            // It has no bound on the critical curves.
            case MAGNIFICATION_ERROR -> image.setDisplayRange(0, SHOWN_MAGNIFICATION_ERROR);
            // The cores of the members would leave all else black.
            case CONVERGENCE_ERROR -> image.setDisplayRange(0, SHOWN_CONVERGENCE_ERROR);
            default -> image.resetDisplayRange();
        }
        Optional<MapScale> scale = map == ModelMap.CONVERGENCE ? Optional.of(MapScale.OF_MASS) : Optional.empty();
        draw(image, report, scale, Optional.empty(), EnumSet.of(Layer.CURVES, Layer.HALOS));
        return image;
    }

    private static ImagePlus calibrated(String title, String kind, GridValues map, String valueUnit, Report report) {
        Grid grid = map.grid();
        FloatProcessor pixels =
                new FloatProcessor(grid.size(), grid.size(), map.values().clone());
        pixels.flipVertical();
        ImagePlus image = new ImagePlus(title + " of " + report.catalog().fileName(), pixels);
        ResultImages.markAs(image, kind);
        calibrate(image, grid, report.catalog().frame().unit());
        image.getLocalCalibration().setValueUnit(valueUnit);
        Observation.of(image).align(report.catalog().frame(), grid.toPixel());
        return image;
    }

    private static void draw(
            ImagePlus image, Report report, Optional<MapScale> scale, Optional<DeltaMap> map, Set<Layer> layers) {
        Set<Layer> shown = new HashSet<>(layers);
        shown.removeAll(List.of(Layer.MAP, Layer.MASS));
        List<Roi> rois = new ArrayList<>();
        boolean onTheLeft = imagesInCorner(report, -1) <= imagesInCorner(report, 1);
        scale.ifPresent(colors -> {
            image.getProcessor().setLut(colors.lut());
            Painting bar = (graphics, toDevice, pointSize) -> {
                Point2D corner = toDevice.transform(new Point2D.Double(onTheLeft ? 0 : image.getWidth(), 0), null);
                graphics.translate(corner.getX() - (onTheLeft ? 0 : KEY_WIDTH * pointSize), corner.getY());
                graphics.scale(pointSize, pointSize);
                paintColorBar(graphics, image.getProcessor(), colors.quantity());
            };
            rois.add(PaintedRoi.fleeting("color bar", bar, image));
        });
        rois.addAll(new ReportOverlay(image, Observation.of(image).locate(report.catalog())).rois(report, map, shown));
        ReportOverlay.replace(image, rois, shown);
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
    private static void paintColorBar(Graphics2D graphics, ImageProcessor pixels, MapQuantity quantity) {
        if (!(pixels instanceof FloatProcessor) || !(pixels.getMax() > Math.max(0, pixels.getMin()))) {
            return;
        }
        double low = pixels.getMin();
        double high = pixels.getMax();
        LUT lut = pixels.getLut();
        ColorBar bar = new ColorBar(
                new MapScale(quantity, low > 0 ? low : high / MapScale.WIDEST_RATIO, high),
                value -> lut.getRGB((int) Math.round(255 * (value - low) / (high - low))));
        Ink.fill(Palette.faded(Color.BLACK, 0.4))
                .paint(graphics, new Rectangle2D.Double(0, 0, KEY_WIDTH, KEY_HEIGHT), 1);
        bar.paint(graphics, 8, 26, KEY_HEIGHT - 36, Color.WHITE);
    }
}
