package fiji.plugin.fsq.benchmark;

import fiji.plugin.fsq.analysis.Analysis;
import fiji.plugin.fsq.analysis.Settings;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.draw.Layer;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.job.live.DrawnReport;
import ij.IJ;
import ij.ImagePlus;
import ij.gui.ImageCanvas;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.EnumSet;
import java.util.Optional;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.TearDown;

/** One step of panning a color mosaic of 6,000² with 400 labeled images, all of them in a view of 900 × 760. It needs a display. */
@Fork(value = 1, jvmArgsAppend = "-Xmx1g")
public class WarmRepaint extends WarmWork {
    private static final int SIDE = 6000;
    private static final double ZOOM = 0.25;
    private static final int SYSTEMS = 100;

    private final ImagePlus mosaic = IJ.createImage("mosaic", "RGB noise", SIDE, SIDE, 1);
    private final BufferedImage screen = new BufferedImage(900, 760, BufferedImage.TYPE_INT_RGB);
    private final ImageCanvas canvas;
    private int step;

    public WarmRepaint() {
        Catalog catalog = Inputs.clicks(SYSTEMS)
                .inFrame(Frame.PIXELS, point -> point.times(7).plus(new Point(1250, 1250)));
        new DrawnReport(
                        Analysis.run(catalog, Settings.defaults()),
                        Optional.empty(),
                        EnumSet.of(Layer.SYSTEMS, Layer.ELLIPSES, Layer.HALOS, Layer.CENTER))
                .showOn(mosaic);
        mosaic.show();
        canvas = mosaic.getCanvas();
        canvas.setSize(screen.getWidth(), screen.getHeight());
        mosaic.getWindow().pack();
    }

    @TearDown
    public void close() {
        mosaic.close();
    }

    @Benchmark
    public BufferedImage pan() {
        canvas.setSourceRect(new Rectangle(
                1100 + step++ % 200, 1500, (int) (screen.getWidth() / ZOOM), (int) (screen.getHeight() / ZOOM)));
        Graphics2D graphics = screen.createGraphics();
        graphics.setClip(0, 0, screen.getWidth(), screen.getHeight());
        canvas.paint(graphics);
        graphics.dispose();
        return screen;
    }
}
