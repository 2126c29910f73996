package fiji.plugin.fsq.draw;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.UsageException;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.draw.graphic.CanvasView;
import fiji.plugin.fsq.draw.graphic.ScaleAndCompass;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.picture.Observation;
import fiji.plugin.fsq.picture.Placement;
import fiji.plugin.fsq.picture.ScreenPoint;
import ij.ImagePlus;
import ij.gui.Roi;
import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * An image as it is displayed, with its overlay, a scale bar and a compass, as a PNG.
 *
 * @param width of the PNG; by default the region's own, but enlarged or reduced to lie from 1,200 to 4,000 pixels
 */
public record FlatImage(ImagePlus image, Rectangle region, Optional<Integer> width, boolean scaleBar, boolean compass) {
    private static final int LEAST_SIDE = 1200;
    private static final int GREATEST_SIDE = 4000;
    private static final double POINTS_ACROSS = 640;
    private static final long MOST_PIXELS = 100_000_000;

    public void write(Path file) {
        int side = Math.max(region.width, region.height);
        double zoom = width.map(pixels -> pixels / region.getWidth())
                .orElse((double) Math.max(LEAST_SIDE, Math.min(GREATEST_SIDE, side)) / side);
        Rectangle box = new Rectangle((int) Math.max(1, Math.round(zoom * region.width)), (int)
                Math.max(1, Math.round(zoom * region.height)));
        if ((long) box.width * box.height > MOST_PIXELS) {
            throw new UsageException(
                    "The figure would have " + box.width + " × " + box.height + " pixels. Give a smaller width.");
        }
        AffineTransform toDevice = AffineTransform.getScaleInstance(zoom, zoom);
        toDevice.translate(-region.x, -region.y);
        double pointSize = zoom * side / POINTS_ACROSS;
        BufferedImage picture = new BufferedImage(box.width, box.height, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = picture.createGraphics();
        ImageBackdrop.paint(graphics, image, toDevice, box);
        if (image.getOverlay() != null && !image.getHideOverlay()) {
            Stream.of(image.getOverlay().toArray()).forEach(roi -> paint(graphics, roi, toDevice, pointSize));
        }
        ScaleAndCompass bearings = bearings(pointSize / zoom);
        Stream.concat(
                        scaleBar ? bearings.scaleBar().stream() : Stream.empty(),
                        compass ? bearings.compass().stream() : Stream.empty())
                .forEach(graphic -> graphic.paint(graphics, toDevice, pointSize));
        graphics.dispose();
        Png.write(file, picture);
    }

    private static void paint(Graphics2D graphics, Roi roi, AffineTransform toDevice, double pointSize) {
        if (roi instanceof PaintedRoi painted) {
            painted.paint(graphics, toDevice, pointSize);
            return;
        }
        // Off its image, a ROI draws itself in the image's pixels.
        Roi loose = (Roi) roi.clone();
        loose.setImage(null);
        Graphics2D scaled = (Graphics2D) graphics.create();
        scaled.transform(toDevice);
        scaled.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        scaled.setStroke(new BasicStroke((float) (pointSize / toDevice.getScaleX())));
        if (loose.isLine() || loose.getType() == Roi.POINT) {
            scaled.translate(0.5, 0.5);
        }
        loose.drawOverlay(scaled);
        scaled.dispose();
    }

    private ScaleAndCompass bearings(double pointSize) {
        Observation observation = Observation.of(image);
        Placement placement = inBestUnit(observation);
        Point middle = placement.toCatalog(
                observation.screen().toFits(ScreenPoint.ofArea(region.getCenterX(), region.getCenterY())));
        CanvasView whole = ReportOverlay.viewOf(image, placement, pointSize);
        return new ScaleAndCompass(
                placement.catalog().frame(), middle, new CanvasView(whole.toCanvas(), pointSize, region));
    }

    private static Placement inBestUnit(Observation observation) {
        try {
            return observation.locate(Catalog.of("", Frame.ARCSEC, List.of()));
        } catch (FsqException notAlignedInArcsec) {
            return observation.locate(Catalog.of("", observation.pixelFrame(), List.of()));
        }
    }
}
