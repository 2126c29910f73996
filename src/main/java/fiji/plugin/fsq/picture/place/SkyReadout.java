package fiji.plugin.fsq.picture.place;

import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.picture.ScreenPoint;
import fiji.plugin.fsq.sky.Sexagesimal;
import fiji.plugin.fsq.sky.SkyPosition;
import ij.IJ;
import ij.ImagePlus;
import ij.gui.ImageCanvas;
import java.awt.AWTEvent;
import java.awt.EventQueue;
import java.awt.GraphicsEnvironment;
import java.awt.Toolkit;
import java.awt.event.AWTEventListener;
import java.awt.event.AWTEventListenerProxy;
import java.awt.event.MouseEvent;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** Shows RA and Dec in ImageJ's status bar, for every image that has a WCS, whoever opened it. */
public final class SkyReadout implements AWTEventListener {
    private SkyReadout() {}

    /** Starts it for all windows, once. It does nothing where there are none. */
    static synchronized void install() {
        if (GraphicsEnvironment.isHeadless() || IJ.getInstance() == null) {
            return;
        }
        Toolkit toolkit = Toolkit.getDefaultToolkit();
        if (Stream.of(toolkit.getAWTEventListeners())
                .noneMatch(known ->
                        known instanceof AWTEventListenerProxy proxy && proxy.getListener() instanceof SkyReadout)) {
            toolkit.addAWTEventListener(new SkyReadout(), AWTEvent.MOUSE_MOTION_EVENT_MASK);
        }
    }

    @Override
    public void eventDispatched(AWTEvent event) {
        if (event instanceof MouseEvent move
                && move.getID() == MouseEvent.MOUSE_MOVED
                && move.getSource() instanceof ImageCanvas canvas) {
            // Later, so that it replaces the line that ImageJ writes for this event.
            EventQueue.invokeLater(() -> show(canvas, move));
        }
    }

    /** Empty where ImageJ's own line says all there is to say. */
    public static Optional<String> text(ImagePlus image, ScreenPoint place) {
        Observation observation = Observation.of(image);
        Point pixel = observation.screen().toFits(place);
        int x = (int) place.areaX();
        int y = (int) place.areaY();
        if (x < 0 || y < 0 || x >= image.getWidth() || y >= image.getHeight()) {
            return Optional.empty();
        }
        OptionalDouble rescaled = ForeignFits.trueValue(image, x, y);
        Optional<SkyPosition> sky =
                observation.wcs().map(wcs -> wcs.toSky(pixel)).filter(position -> Double.isFinite(position.decDeg()));
        if (sky.isEmpty() && rescaled.isEmpty()) {
            return Optional.empty();
        }
        double value = rescaled.orElse(image.getProcessor().getPixelValue(x, y));
        // ImageJ calibrates FITS by CDELT alone, which gives numbers that only look like degrees.
        String location =
                ForeignFits.headerText(image).isPresent() ? " x=" + x + ", y=" + y : image.getLocationAsString(x, y);
        return Optional.of(sky.map(position -> " " + Sexagesimal.format(position) + ",")
                        .orElse("") + location + ", value=" + shortly(value));
    }

    private static String shortly(double value) {
        boolean extreme = value != 0 && Math.abs(Math.log10(Math.abs(value))) > 6;
        return extreme ? Float.toString((float) value) : Text.significant(value, 7);
    }

    private static void show(ImageCanvas canvas, MouseEvent move) {
        ImagePlus image = canvas.getImage();
        if (image.getWindow() != null && !IJ.statusBarProtected()) {
            text(image, ScreenPoint.under(canvas, move)).ifPresent(IJ::showStatus);
        }
    }
}
