package fiji.plugin.fsq.draw;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.photometry.Raster;
import fiji.plugin.fsq.picture.ResultImages;
import fiji.plugin.fsq.source.Reconstruction;
import fiji.plugin.fsq.source.SourceText;
import ij.ImagePlus;
import ij.measure.Calibration;
import ij.process.FloatProcessor;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.List;

/** A reconstructed source as an ImageJ image. */
public final class SourceWindow {
    private static final int SIDE = 400;
    private static final double WHITE = 255;

    private SourceWindow() {}

    /** It is not shown yet. One linear band keeps its values, in the picture's unit; all else is in the colors of a screen. */
    public static ImagePlus of(Reconstruction source) {
        String title = "Source of system " + source.system().name();
        ImagePlus image = source.bands().size() > 1 || !source.isLinear()
                ? new ImagePlus(title, inColor(source))
                : new ImagePlus(
                        title,
                        new FloatProcessor(
                                SIDE, SIDE, source.inPictureUnits(SIDE).get(0).values()));
        if (image.getBitDepth() == Float.SIZE) {
            image.getProcessor().flipVertical();
        }
        ResultImages.markAs(image, "source");
        image.setProperty("Info", SourceText.of(source));
        Calibration scale = image.getLocalCalibration();
        scale.pixelWidth = 2
                * source.bands().get(0).radius()
                / SIDE
                * source.arcsecPerUnit().orElse(1);
        scale.pixelHeight = scale.pixelWidth;
        scale.setUnit(source.arcsecPerUnit().isPresent() ? "arcsec" : "px");
        ReportOverlay.replace(
                image,
                "source",
                SourceMarks.of(source, new Rectangle(SIDE, SIDE)).stream()
                        .map(graphic -> PaintedRoi.of(graphic, image))
                        .toList());
        return image;
    }

    /** What a missing image should look like, at a position of the catalog and in the picture's orientation. */
    public static BufferedImage expectedAt(Reconstruction source, Point position, double radiusPx) {
        List<Raster> bands = source.drawnAt(position, radiusPx);
        // On a stretched picture it can be as bright as the picture would show it.
        return (source.picture().stretched()
                        ? new SourceColors(WHITE, true)
                        : SourceColors.upTo(bands.stream(), source))
                .paint(bands);
    }

    static BufferedImage inColor(Reconstruction source) {
        List<Raster> bands =
                source.bands().stream().map(band -> band.sampled(SIDE)).toList();
        return SourceColors.upTo(bands.stream(), source).paint(bands);
    }
}
