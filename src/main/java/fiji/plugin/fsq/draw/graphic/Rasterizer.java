package fiji.plugin.fsq.draw.graphic;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;

/**
 * Paints smooth shapes, and lines with round ends, into a picture. Java's own renderer does the same, but compiling it takes a
 * second, which a short command cannot win back. The graphics give the color, the transform and a rectangular clip.
 */
public final class Rasterizer {
    /** The rendering hint under which a picture's graphics keep their rasterizer. */
    static final RenderingHints.Key KEY = new RenderingHints.Key(1) {
        @Override
        public boolean isCompatibleValue(Object value) {
            return value instanceof Rasterizer;
        }
    };

    /** In pixels: how far a curve may lie from the straight pieces that stand for it. */
    private static final double FLATNESS = 0.08;

    private static final int OPAQUE = 255;

    private final int[] pixels;
    private final int width;
    private final int height;

    /** How much of each pixel the line that is being drawn covers, so that it is blended once where it crosses itself. */
    private final byte[] covers;

    private int[] covered = new int[1024];
    private int coveredCount;

    /** Takes a straight piece of an outline, in pixels, that begins so far along it. */
    @FunctionalInterface
    private interface Pieces {
        void take(double x0, double y0, double x1, double y1, double travelled);
    }

    private Rasterizer(BufferedImage picture) {
        pixels = ((DataBufferInt) picture.getRaster().getDataBuffer()).getData();
        width = picture.getWidth();
        height = picture.getHeight();
        covers = new byte[pixels.length];
    }

    /** Graphics on which an {@link Ink} paints this way. The picture is a whole one of {@link BufferedImage#TYPE_INT_RGB}. */
    public static Graphics2D graphicsOf(BufferedImage picture) {
        Graphics2D graphics = picture.createGraphics();
        graphics.setRenderingHint(KEY, new Rasterizer(picture));
        return graphics;
    }

    /** The stroke's ends and joins are round. If it has dashes, they are one dash and one gap. */
    void draw(Graphics2D graphics, Shape shape, BasicStroke stroke) {
        double scale = Math.sqrt(Math.abs(graphics.getTransform().getDeterminant()));
        double radius = scale * stroke.getLineWidth() / 2;
        Rectangle clip = clip(graphics);
        Pieces solid = (x0, y0, x1, y1, travelled) -> cover(x0, y0, x1 - x0, y1 - y0, radius, clip);
        float[] dashes = stroke.getDashArray();
        follow(
                shape,
                graphics.getTransform(),
                false,
                dashes == null ? solid : dashed(solid, scale * dashes[0], scale * (dashes[0] + dashes[1])));
        blendCovered(graphics.getColor().getRGB());
    }

    /** Each edge leaves in the pixels that it crosses how the covered area changes there, and a row's running sum is that area. */
    void fill(Graphics2D graphics, Shape shape) {
        Rectangle box = graphics.getTransform()
                .createTransformedShape(shape.getBounds2D())
                .getBounds2D()
                .createIntersection(clip(graphics))
                .getBounds();
        if (box.isEmpty()) {
            return;
        }
        float[][] changes = new float[box.height][box.width + 1];
        follow(
                shape,
                graphics.getTransform(),
                true,
                (x0, y0, x1, y1, travelled) -> addEdge(changes, x0 - box.x, y0 - box.y, x1 - box.x, y1 - box.y));
        int argb = graphics.getColor().getRGB();
        for (int row = 0; row < box.height; row++) {
            fillRow(changes[row], (box.y + row) * width + box.x, argb);
        }
    }

    /** The pixels whose middles lie in the clip. */
    private Rectangle clip(Graphics2D graphics) {
        Rectangle2D box = new Rectangle(width, height);
        Shape clip = graphics.getClip();
        if (clip != null) {
            box = box.createIntersection(
                    graphics.getTransform().createTransformedShape(clip).getBounds2D());
        }
        int left = (int) Math.ceil(box.getMinX() - 0.5);
        int top = (int) Math.ceil(box.getMinY() - 0.5);
        return new Rectangle(
                left, top, (int) Math.ceil(box.getMaxX() - 0.5) - left, (int) Math.ceil(box.getMaxY() - 0.5) - top);
    }

    private static void follow(Shape shape, AffineTransform toPixels, boolean closed, Pieces pieces) {
        double[] start = new double[2];
        double[] from = new double[2];
        double[] to = new double[6];
        double travelled = 0;
        for (PathIterator path = shape.getPathIterator(toPixels, FLATNESS); !path.isDone(); path.next()) {
            int kind = path.currentSegment(to);
            if (kind == PathIterator.SEG_MOVETO) {
                if (closed) {
                    pieces.take(from[0], from[1], start[0], start[1], travelled);
                }
                System.arraycopy(to, 0, start, 0, 2);
                travelled = 0;
            } else {
                if (kind == PathIterator.SEG_CLOSE) {
                    System.arraycopy(start, 0, to, 0, 2);
                }
                pieces.take(from[0], from[1], to[0], to[1], travelled);
                travelled += Point2D.distance(from[0], from[1], to[0], to[1]);
            }
            from[0] = to[0];
            from[1] = to[1];
        }
        if (closed) {
            pieces.take(from[0], from[1], start[0], start[1], travelled);
        }
    }

    /** Only so much of a piece is walked as can lie on the picture, since an ellipse may be far larger. */
    private Pieces dashed(Pieces solid, double dash, double period) {
        return (x0, y0, x1, y1, travelled) -> {
            double length = Point2D.distance(x0, y0, x1, y1);
            double alongX = (x1 - x0) / length;
            double alongY = (y1 - y0) / length;
            double nearest = -x0 * alongX - y0 * alongY;
            double first = Math.max(0, nearest - width - height);
            double last = Math.min(length, nearest + width + height);
            double start = first - (travelled + first) % period;
            for (int count = 0; count < (last - start) / period; count++) {
                double from = Math.max(0, start + count * period);
                double to = Math.min(length, start + count * period + dash);
                if (from < to) {
                    solid.take(x0 + from * alongX, y0 + from * alongY, x0 + to * alongX, y0 + to * alongY, 0);
                }
            }
        };
    }

    /** The pixels near a piece that starts at (x, y), row by row. */
    private void cover(double x, double y, double dx, double dy, double radius, Rectangle clip) {
        double reach = radius + 0.5;
        double perSquare = 1 / Math.max(Double.MIN_NORMAL, dx * dx + dy * dy);
        double perRise = 1 / Math.copySign(Math.max(1e-9, Math.abs(dy)), dy);
        int bottom = (int) Math.min(clip.y + clip.height, Math.max(y, y + dy) + reach + 0.5);
        for (int row = (int) Math.max(clip.y, Math.min(y, y + dy) - reach + 0.5); row < bottom; row++) {
            double down = row + 0.5 - y;
            double one = dx * share((down - reach) * perRise);
            double other = dx * share((down + reach) * perRise);
            int right = (int) Math.min(clip.x + clip.width, x + Math.max(one, other) + reach + 0.5);
            for (int column = (int) Math.max(clip.x, x + Math.min(one, other) - reach + 0.5);
                    column < right;
                    column++) {
                double across = column + 0.5 - x;
                double along = share((across * dx + down * dy) * perSquare);
                double distance = Point2D.distance(across, down, along * dx, along * dy);
                mark(row * width + column, (int) (OPAQUE * share(Math.min(2 * radius, reach - distance))));
            }
        }
    }

    private void mark(int pixel, int cover) {
        int before = covers[pixel] & OPAQUE;
        if (cover > before) {
            covers[pixel] = (byte) cover;
            if (before == 0) {
                if (coveredCount == covered.length) {
                    covered = Arrays.copyOf(covered, 2 * coveredCount);
                }
                covered[coveredCount++] = pixel;
            }
        }
    }

    private void blendCovered(int argb) {
        for (int i = 0; i < coveredCount; i++) {
            blend(covered[i], argb, covers[covered[i]] & OPAQUE);
            covers[covered[i]] = 0;
        }
        coveredCount = 0;
    }

    private static void addEdge(float[][] changes, double x0, double y0, double x1, double y1) {
        double top = Math.max(0, Math.min(y0, y1));
        double bottom = Math.min(changes.length, Math.max(y0, y1));
        double slope = (x1 - x0) / (y1 - y0);
        for (int row = (int) top; row < bottom && top < bottom; row++) {
            double upper = Math.max(top, row);
            double lower = Math.min(bottom, row + 1.0);
            double one = x0 + slope * (upper - y0);
            double other = x0 + slope * (lower - y0);
            addCrossing(
                    changes[row], Math.min(one, other), Math.max(one, other), Math.copySign(lower - upper, y1 - y0));
        }
    }

    /** An edge passes a row between two values of x. What lies left of the row counts at its first pixel. */
    private static void addCrossing(float[] changes, double least, double most, double rise) {
        int end = changes.length - 1;
        double perX = 1 / Math.max(1e-9, most - least);
        double passed = 0;
        for (int column = (int) Math.max(0, Math.min(end, least)); column < end && passed < 1; column++) {
            double part = share((column + 1 - least) * perX) - passed;
            double middle = share(least + (passed + part / 2) / perX - column);
            changes[column] += (float) (rise * part * (1 - middle));
            changes[column + 1] += (float) (rise * part * middle);
            passed = share((column + 1 - least) * perX);
        }
    }

    private void fillRow(float[] changes, int start, int argb) {
        float area = 0;
        for (int column = 0; column < changes.length - 1; column++) {
            area += changes[column];
            int cover = (int) (OPAQUE * Math.abs(area) + 0.5f);
            if (cover > 0) {
                blend(start + column, argb, Math.min(OPAQUE, cover));
            }
        }
    }

    /** Red and blue are mixed in one step, in 256ths. */
    private void blend(int pixel, int argb, int cover) {
        int own = cover * (argb >>> 24) * 256 / (OPAQUE * OPAQUE);
        int under = pixels[pixel];
        int redAndBlue = own * (argb & 0xFF00FF) + (256 - own) * (under & 0xFF00FF);
        int green = own * (argb & 0xFF00) + (256 - own) * (under & 0xFF00);
        pixels[pixel] = (redAndBlue & 0xFF00FF00 | green & 0xFF0000) >>> 8;
    }

    private static double share(double value) {
        return value > 0 ? (value < 1 ? value : 1) : 0;
    }
}
