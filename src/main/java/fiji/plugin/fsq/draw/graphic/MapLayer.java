package fiji.plugin.fsq.draw.graphic;

import fiji.plugin.fsq.base.Parallel;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Grid;
import fiji.plugin.fsq.geometry.GridValues;
import fiji.plugin.fsq.geometry.Point;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.util.Optional;
import java.util.function.DoubleToIntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** A map's colors, laid on a canvas in its catalog's place. */
public record MapLayer(BufferedImage colors, AffineTransform toCanvas) implements Painting {
    private static final double FADED_OUT_AT = 0.8;

    /** A translucent layer fades out on the slopes, so that it hides little but shows the center. */
    public static MapLayer of(ColorMap map, CanvasView view, boolean translucent) {
        Grid grid = map.values().grid();
        MapScale scale = map.scale();
        int[] palette = IntStream.range(0, MapScale.SHADES)
                .map(shade -> colorAt(shade / (MapScale.SHADES - 1.0), scale, translucent)
                        .getRGB())
                .toArray();
        float[] values = map.values().values();
        int[] argb = new int[values.length];
        int size = grid.size();
        DoubleToIntFunction shades = scale.shades();
        Optional<GridValues> support = map.support().map(Supplier::get);
        Parallel.forEach(size, "", Progress.NONE, row -> {
            for (int node = row * size; node < (row + 1) * size; node++) {
                int color = palette[shades.applyAsInt(values[node])];
                float share = support.isPresent() ? support.get().values()[node] : 1;
                argb[node] = (share > 0 ? (int) (share * (color >>> 24)) << 24 : 0) | color & 0xFFFFFF;
            }
        });
        BufferedImage colors = new BufferedImage(grid.size(), grid.size(), BufferedImage.TYPE_INT_ARGB);
        colors.getRaster().setDataElements(0, 0, grid.size(), grid.size(), argb);
        double middle = grid.size() / 2.0;
        Affine affine = Affine.tangentTo(
                corner -> view.placeAsPoint(grid.node(corner.x() - 0.5, corner.y() - 0.5)),
                new Point(middle, middle),
                middle / 2);
        return new MapLayer(
                colors,
                new AffineTransform(affine.xx(), affine.yx(), affine.xy(), affine.yy(), affine.dx(), affine.dy()));
    }

    private static Color colorAt(double share, MapScale scale, boolean translucent) {
        double fading = Math.pow(scale.quantity().darkness(share) / FADED_OUT_AT, 2);
        Color color = new Color(scale.rgbOf(scale.valueAt(share)));
        return translucent ? Palette.faded(color, 0.65 * Math.max(0, 1 - fading)) : color;
    }

    @Override
    public void paint(Graphics2D graphics, AffineTransform canvasToDevice, double pointSize) {
        AffineTransform toDevice = new AffineTransform(canvasToDevice);
        toDevice.concatenate(toCanvas);
        graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        graphics.drawImage(colors, toDevice, null);
    }
}
