package fiji.plugin.fsq.draw;

import fiji.plugin.fsq.analysis.FigureOptions;
import fiji.plugin.fsq.analysis.Lengths;
import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.UsageException;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.catalog.LensingCluster;
import fiji.plugin.fsq.draw.graphic.AxisTicks;
import fiji.plugin.fsq.draw.graphic.CanvasView;
import fiji.plugin.fsq.draw.graphic.Graphic;
import fiji.plugin.fsq.draw.graphic.ScaleAndCompass;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.picture.ScreenPoint;
import fiji.plugin.fsq.picture.place.Observation;
import fiji.plugin.fsq.picture.place.Placement;
import ij.ImagePlus;
import ij.gui.Roi;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * An image as it is displayed, with its overlay, as a PNG or a PDF.
 *
 * @param width in pixels; by default the region's own, but enlarged or reduced to lie from 1,200 to 4,000
 */
public record FlatImage(ImagePlus image, Rectangle region, Optional<Integer> width, Trimmings trimmings) {
    private static final int LEAST_SIDE = 1200;
    private static final int GREATEST_SIDE = 4000;
    private static final double POINTS_ACROSS = 640;
    private static final double PLAIN_POINTS_ACROSS = 320;
    private static final double FAR_MARGIN = 10;
    private static final long MOST_PIXELS = 100_000_000;

    /**
     * What is drawn beside the overlay.
     *
     * @param lensRedshift for a scale bar in kpc
     */
    public record Trimmings(
            boolean scaleBar, boolean compass, boolean axes, FigureOptions.Style style, OptionalDouble lensRedshift) {}

    public void write(Path file) {
        int side = Math.max(region.width, region.height);
        double zoom = (trimmings.style == FigureOptions.Style.PLAIN ? PLAIN_POINTS_ACROSS : POINTS_ACROSS) / side;
        double margins = trimmings.axes ? AxisTicks.MARGIN + FAR_MARGIN : 0;
        Rectangle2D box = new Rectangle2D.Double(
                trimmings.axes ? AxisTicks.MARGIN : 0,
                trimmings.axes ? FAR_MARGIN : 0,
                zoom * region.width,
                zoom * region.height);
        double pixelsPerPoint = width.map(pixels -> pixels / (box.getWidth() + margins))
                .orElse(Math.max(LEAST_SIDE, Math.min(GREATEST_SIDE, side)) / (zoom * side));
        Sheet sheet = new Sheet(
                (int) Math.max(1, Math.round(pixelsPerPoint * (box.getWidth() + margins))),
                (int) Math.max(1, Math.round(pixelsPerPoint * (box.getHeight() + margins))),
                pixelsPerPoint,
                trimmings.style);
        if ((long) sheet.width() * sheet.height() > MOST_PIXELS) {
            throw new UsageException("The figure would have " + sheet.width() + " × " + sheet.height()
                    + " pixels. Give a smaller width.");
        }
        AffineTransform toDevice =
                new AffineTransform(zoom, 0, 0, zoom, box.getX() - zoom * region.x, box.getY() - zoom * region.y);
        Observation observation = Observation.of(image);
        List<Graphic> bearings = bearings(observation, 1 / zoom);
        sheet.write(file, graphics -> {
            Graphics2D inside = (Graphics2D) graphics.create();
            if (trimmings.axes) {
                inside.clip(box);
            }
            inside.setColor(Color.BLACK);
            inside.fill(new Rectangle2D.Double(0, 0, sheet.width() / pixelsPerPoint, sheet.height() / pixelsPerPoint));
            ImageBackdrop.paint(inside, image, toDevice, box);
            if (image.getOverlay() != null && !image.getHideOverlay()) {
                Stream.of(image.getOverlay().toArray()).forEach(roi -> paint(inside, roi, toDevice));
            }
            bearings.forEach(graphic -> graphic.paint(inside, toDevice, 1));
            inside.dispose();
            if (trimmings.axes) {
                axes(observation, box, zoom).paint(graphics);
            }
        });
    }

    private static void paint(Graphics2D graphics, Roi roi, AffineTransform toDevice) {
        if (roi instanceof PaintedRoi painted) {
            painted.paint(graphics, toDevice, 1);
            return;
        } // Off its image, a ROI draws itself in the image's pixels.
        Roi loose = (Roi) roi.clone();
        loose.setImage(null);
        Graphics2D scaled = (Graphics2D) graphics.create();
        scaled.transform(toDevice);
        scaled.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        scaled.setStroke(new BasicStroke((float) (1 / toDevice.getScaleX())));
        if (loose.isLine() || loose.getType() == Roi.POINT) {
            scaled.translate(0.5, 0.5);
        }
        loose.drawOverlay(scaled);
        scaled.dispose();
    }

    private AxisTicks axes(Observation observation, Rectangle2D box, double zoom) {
        UnaryOperator<Point> toPixel = place -> observation
                .screen()
                .toFits(ScreenPoint.ofArea(
                        region.x + (place.x() - box.getX()) / zoom, region.y + (place.y() - box.getY()) / zoom));
        return AxisTicks.inFrame(box, observation.wcs().map(Frame::pixelsOf).orElse(Frame.PIXELS), toPixel);
    }

    private List<Graphic> bearings(Observation observation, double pointSize) {
        Placement placement = inBestUnit(observation);
        Point middle = placement.toCatalog(
                observation.screen().toFits(ScreenPoint.ofArea(region.getCenterX(), region.getCenterY())));
        CanvasView whole = ReportOverlay.viewOf(image, placement, pointSize);
        ScaleAndCompass bearings = new ScaleAndCompass(
                placement.catalog().frame(), middle, new CanvasView(whole.toCanvas(), pointSize, region));
        OptionalDouble kpc = new Lengths(
                        placement.catalog().withCluster(LensingCluster.UNKNOWN.withRedshift(trimmings.lensRedshift)))
                .kpcPerUnit(middle);
        if (trimmings.lensRedshift.isPresent() && kpc.isEmpty()) {
            throw new UsageException("A scale bar in kpc needs the size of a pixel, and " + image.getTitle()
                    + " has no WCS. Use Align Picture.");
        }
        return Stream.concat(
                        trimmings.scaleBar ? bearings.scaleBar(kpc).stream() : Stream.empty(),
                        trimmings.compass ? bearings.compass().stream() : Stream.empty())
                .toList();
    }

    private static Placement inBestUnit(Observation observation) {
        try {
            return observation.locate(Catalog.of("", Frame.ARCSEC, List.of()));
        } catch (FsqException notAlignedInArcsec) {
            return observation.locate(Catalog.of("", observation.pixelFrame(), List.of()));
        }
    }
}
