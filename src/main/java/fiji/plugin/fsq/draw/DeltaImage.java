package fiji.plugin.fsq.draw;

import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.catalog.Unit;
import fiji.plugin.fsq.center.DeltaMap;
import fiji.plugin.fsq.draw.graphic.ColorBar;
import fiji.plugin.fsq.draw.graphic.DeltaScale;
import fiji.plugin.fsq.draw.graphic.Ink;
import fiji.plugin.fsq.draw.graphic.Palette;
import fiji.plugin.fsq.draw.picture.Observation;
import fiji.plugin.fsq.geometry.Grid;
import fiji.plugin.fsq.geometry.Point;
import ij.IJ;
import ij.ImagePlus;
import ij.gui.Roi;
import ij.measure.Calibration;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import ij.process.LUT;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A δ map as a 32-bit ImageJ image in radians, calibrated in the catalog's frame, with the report drawn on it. */
public final class DeltaImage extends ImagePlus {
    private static final String KIND = "fsq.kind";
    private static final String DELTA = "delta";
    private static final double BAR_HEIGHT = 150;

    private final Frame frame;

    private DeltaImage(String title, FloatProcessor pixels, Frame frame) {
        super(title, pixels);
        this.frame = frame;
    }

    /** It is not shown yet. */
    public static ImagePlus of(Report report, DeltaMap map, Set<Layer> layers) {
        Grid grid = map.grid();
        FloatProcessor pixels =
                new FloatProcessor(grid.size(), grid.size(), map.values().clone());
        pixels.flipVertical();
        pixels.setLut(DeltaScale.of(map).lut());
        // In ASCII, since the recorder writes titles into macros.
        DeltaImage image = new DeltaImage(
                "Delta map of " + Caption.name(report), pixels, report.catalog().frame());
        image.setProp(KIND, DELTA);
        image.calibrate(grid);
        Observation observation = Observation.of(image);
        observation.align(image.frame, grid.toPixel());
        Set<Layer> shown = new HashSet<>(layers);
        shown.remove(Layer.MAP);
        List<Roi> rois = new ArrayList<>(
                new ReportOverlay(image, observation.locate(report.catalog())).rois(report, Optional.of(map), shown));
        rois.add(PaintedRoi.fleeting("color bar", image::paintColorBar, image));
        ReportOverlay.replace(image, rois);
        return image;
    }

    /** True also for one that was saved and opened again. */
    public static boolean isOne(ImagePlus image) {
        return DELTA.equals(image.getProp(KIND));
    }

    @Override
    public void mouseMoved(int x, int y) {
        if (!IJ.statusBarProtected()) {
            IJ.showStatus(readout(x, y));
        }
    }

    String readout(int x, int y) {
        Point node = new Point(getCalibration().getX(x), getCalibration().getY(y, getHeight()));
        return "δ = " + Text.significant(getProcessor().getPixelValue(x, y), 4) + " rad at "
                + Caption.position(node, frame, getCalibration().pixelWidth);
    }

    private void calibrate(Grid grid) {
        Point topLeft = grid.node(0, grid.size() - 1.0);
        setIgnoreGlobalCalibration(true);
        Calibration calibration = getLocalCalibration();
        calibration.pixelWidth = grid.step();
        calibration.pixelHeight = grid.step();
        calibration.xOrigin = -topLeft.x() / grid.step();
        // ImageJ takes a y origin of exactly 0 for none.
        calibration.yOrigin = topLeft.y() == 0 ? 1e-9 : topLeft.y() / grid.step();
        calibration.setInvertY(true);
        calibration.setUnit(frame.unit() == Unit.ARCSEC ? "arcsec" : "px");
        calibration.setValueUnit("rad");
    }

    /** In the corner of whatever is seen, and from the colors of the moment, so that it stays true after any change. */
    private void paintColorBar(Graphics2D graphics, AffineTransform imageToDevice, double pointSize) {
        ImageProcessor pixels = getProcessor();
        if (!(pixels instanceof FloatProcessor) || !(pixels.getMax() > Math.max(0, pixels.getMin()))) {
            return;
        }
        double low = pixels.getMin();
        double high = pixels.getMax();
        LUT lut = pixels.getLut();
        ColorBar bar = new ColorBar(
                new DeltaScale(low > 0 ? low : high / DeltaScale.WIDEST_RATIO, high),
                delta -> lut.getRGB((int) Math.round(255 * (delta - low) / (high - low))));
        graphics.scale(pointSize, pointSize);
        Ink.fill(Palette.faded(Color.BLACK, 0.55))
                .paint(graphics, new Rectangle2D.Double(6, 6, 66, BAR_HEIGHT + 34), 1);
        bar.paint(graphics, 12, 30, BAR_HEIGHT, Color.WHITE);
    }
}
