package fiji.plugin.fsq.ui.pick;

import static org.assertj.core.api.Assertions.assertThat;

import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.testing.Scenario;
import fiji.plugin.fsq.testing.User;
import fiji.plugin.fsq.ui.base.Widgets;
import ij.IJ;
import ij.ImagePlus;
import ij.gui.Roi;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A point source comes back at its FITS pixel, through both openers and at several zooms. */
public final class PointSourceScenario implements Scenario {
    private static final int WIDTH = 360;
    private static final int HEIGHT = 240;
    private static final Point SOURCE = new Point(237.3, 58.8);
    private static final double SIGMA_PX = 1.8;
    private static final double TOLERANCE_PX = 0.01;
    private static final int FITS_BLOCK = 2880;

    @Override
    public void play(User user, List<String> arguments) throws IOException {
        Path file = Files.write(Path.of("star.fits").toAbsolutePath(), fits());
        for (boolean byImageJ : new boolean[] {false, true}) {
            Hands hands = Hands.on(user, Hands.open(user, file, byImageJ));
            hands.panel().setLocation(1100, 0);
            for (double zoom : new double[] {0.5, 1, 3, 16}) {
                hands.zoom(zoom, SOURCE);
                hands.clickNear(SOURCE);
                hands.result();
                check("click", hands.draft().catalog().positions().get(0));
                check("export", exported(hands.image()));
                check("overlay", Widgets.onEventThread(() -> painted(hands)));
                user.screenshot("point-source");
                hands.type(java.awt.event.KeyEvent.VK_DELETE);
            }
            hands.discard();
        }
    }

    private static void check(String way, Point found) {
        assertThat(found.distanceTo(SOURCE)).as("by %s, at %s", way, found).isLessThan(TOLERANCE_PX);
    }

    private static Point exported(ImagePlus image) throws IOException {
        IJ.run(image, "Export Catalog...", "file=star.csv");
        List<String> rows = Files.readAllLines(Path.of("star.csv"));
        String[] cells = rows.get(rows.size() - 1).split(",");
        return new Point(Double.parseDouble(cells[2]), Double.parseDouble(cells[3]));
    }

    /** The middle of the ink that the symbol leaves on the canvas, painted finely enough to measure. */
    private static Point painted(Hands hands) {
        ImagePlus image = hands.image();
        int fine = 32;
        int reach = 10;
        java.awt.Point corner = hands.onScreen(SOURCE);
        corner.translate(
                -image.getCanvas().getLocationOnScreen().x - reach,
                -image.getCanvas().getLocationOnScreen().y - reach);
        BufferedImage ink = new BufferedImage(2 * reach * fine, 2 * reach * fine, BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = ink.createGraphics();
        graphics.scale(fine, fine);
        graphics.translate(-corner.x, -corner.y);
        Roi symbol = image.getOverlay().get("system 1");
        symbol.setImage(image);
        symbol.drawOverlay(graphics);
        Point moment = Point.ORIGIN;
        double total = 0;
        for (int y = 0; y < ink.getHeight(); y++) {
            for (int x = 0; x < ink.getWidth(); x++) {
                int alpha = ink.getRGB(x, y) >>> 24;
                moment = moment.plus(new Point(x + 0.5, y + 0.5).times(alpha));
                total += alpha;
            }
        }
        Point fromCorner = moment.times(1 / (total * fine * image.getCanvas().getMagnification()));
        return new Point(
                image.getCanvas().offScreenXD(corner.x) + fromCorner.x() + 0.5,
                HEIGHT - (image.getCanvas().offScreenYD(corner.y) + fromCorner.y()) + 0.5);
    }

    /** Written here by the standard, so that the test does not rest on the plugin's idea of FITS. */
    private static byte[] fits() {
        ByteBuffer bytes = ByteBuffer.allocate(FITS_BLOCK + 4 * WIDTH * HEIGHT);
        String header = Stream.of("SIMPLE T", "BITPIX -32", "NAXIS 2", "NAXIS1 " + WIDTH, "NAXIS2 " + HEIGHT)
                .map(card -> card.split(" "))
                .map(card -> Text.format("%-8s= %20s%50s", card[0], card[1], ""))
                .collect(Collectors.joining("", "", "END"));
        bytes.put(Text.format("%-" + FITS_BLOCK + "s", header).getBytes(StandardCharsets.US_ASCII));
        Random noise = new Random(1);
        for (int y = 1; y <= HEIGHT; y++) {
            for (int x = 1; x <= WIDTH; x++) {
                double sigmas = new Point(x, y).distanceTo(SOURCE) / SIGMA_PX;
                bytes.putFloat((float) (100 + noise.nextGaussian() + 1000 * Math.exp(-sigmas * sigmas / 2)));
            }
        }
        return bytes.array();
    }
}
