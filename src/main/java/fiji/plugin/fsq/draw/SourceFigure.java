package fiji.plugin.fsq.draw;

import fiji.plugin.fsq.analysis.FigureOptions;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.draw.graphic.Lettering;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.photometry.Raster;
import fiji.plugin.fsq.picture.ResultImages;
import fiji.plugin.fsq.source.Reconstruction;
import fiji.plugin.fsq.source.SourceText;
import ij.ImagePlus;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** The data, the model and the residual of each image of a system, beside its source. */
public final class SourceFigure {
    /** In points. */
    private static final double TILE = 100;

    private static final double GAP = 4;
    private static final double LEFT = 62;
    private static final double TOP = 24;
    private static final double SOURCE = 3 * TILE + 2 * GAP;
    private static final double LINE = 15;
    private static final double PIXELS_PER_POINT = 2.5;
    private static final int MOST_COLUMNS = 8;
    private static final List<String> ROWS = List.of("data", "model", "residual");
    private static final Lettering TEXT = Lettering.PLAIN.sized(11);

    private final Reconstruction source;
    private final List<Reconstruction.Comparison> images;
    private final Rectangle2D sourceBox;

    public SourceFigure(Reconstruction source) {
        this(source, source.comparisons());
    }

    /** With these comparisons in place of the source's own. */
    public SourceFigure(Reconstruction source, List<Reconstruction.Comparison> comparisons) {
        this.source = source;
        images = comparisons.stream().limit(MOST_COLUMNS).toList();
        sourceBox = new Rectangle2D.Double(LEFT + images.size() * (TILE + GAP) + 2 * GAP, TOP, SOURCE, SOURCE);
    }

    /** As a PNG or a PDF, by the file's ending. A plain figure has no caption. */
    public void write(Path file, FigureOptions.Style style) {
        List<String> caption = style == FigureOptions.Style.PLAIN ? List.of() : caption();
        sheet(caption, PIXELS_PER_POINT).write(file, graphics -> paint(graphics, caption));
    }

    /** For the screen. It is not shown yet. */
    public ImagePlus toImage() {
        List<String> caption = caption();
        ImagePlus image = new ImagePlus(
                "Model of system " + source.system().name(),
                sheet(caption, 1).picture(graphics -> paint(graphics, caption)));
        ResultImages.markAs(image, "figure");
        return image;
    }

    private List<String> caption() {
        String residuals = Text.format(
                " Residuals run from −%.0fσ (blue) to +%1$.0fσ (red); green marks subtracted neighbors.",
                SourceColors.STRONGEST_SIGMAS);
        return TEXT.wrapped(SourceText.of(source) + residuals, sourceBox.getMaxX() - LEFT);
    }

    private Sheet sheet(List<String> caption, double pixelsPerPoint) {
        return new Sheet(
                (int) (pixelsPerPoint * (sourceBox.getMaxX() + 2 * GAP)),
                (int) (pixelsPerPoint * (sourceBox.getMaxY() + 3 * GAP + LINE * caption.size())),
                pixelsPerPoint,
                FigureOptions.Style.FULL);
    }

    private void paint(Graphics2D graphics, List<String> caption) {
        paintImages(graphics);
        paintSource(graphics);
        for (int line = 0; line < caption.size(); line++) {
            TEXT.write(graphics, Color.BLACK, caption.get(line), LEFT, sourceBox.getMaxY() + LINE * (line + 1), 0);
        }
    }

    private void paintImages(Graphics2D graphics) {
        SourceColors colors = SourceColors.upTo(images.stream().flatMap(image -> image.model().stream()), source);
        for (int row = 0; row < ROWS.size(); row++) {
            TEXT.write(graphics, Color.BLACK, ROWS.get(row), LEFT - 2 * GAP, TOP + row * (TILE + GAP) + TILE / 2, 1);
        }
        for (int column = 0; column < images.size(); column++) {
            Reconstruction.Comparison image = images.get(column);
            double left = LEFT + column * (TILE + GAP);
            Rectangle part = squareAround(image.residual());
            double arcsec =
                    part.width * image.toPixel().scale() * source.picture().arcsecPerPixel();
            String side = source.arcsecPerUnit().isPresent() ? ", " + Text.significant(arcsec, 2) + "″" : "";
            TEXT.write(
                    graphics,
                    Color.BLACK,
                    TEXT.fitted(source.system().labelOf(image.image()) + side, TILE),
                    left,
                    TOP - 10,
                    0);
            List<Raster> rest = cut(List.of(image.residual(), image.intruders()), part);
            List<BufferedImage> tiles = List.of(
                    colors.paint(cut(image.data(), part)),
                    colors.paint(cut(image.model(), part)),
                    SourceColors.paintResidual(rest.get(0), rest.get(1)));
            for (int row = 0; row < tiles.size(); row++) {
                graphics.drawImage(
                        tiles.get(row), (int) left, (int) (TOP + row * (TILE + GAP)), (int) TILE, (int) TILE, null);
            }
        }
    }

    /** The cells that have a value, with a rim. */
    private static Rectangle squareAround(Raster masked) {
        Rectangle box = new Rectangle(-1, -1);
        IntStream.range(0, masked.size())
                .filter(cell -> !Float.isNaN(masked.at(cell)))
                .forEach(cell -> box.add(cell % masked.width(), cell / masked.width()));
        int side = Math.max(box.width, box.height) + 3;
        return new Rectangle(box.x - (side - box.width) / 2, box.y - (side - box.height) / 2, side, side);
    }

    private static List<Raster> cut(List<Raster> bands, Rectangle part) {
        Raster square = Raster.blank(part.width, part.height);
        return bands.stream()
                .map(band -> square.filled(cell -> {
                    Point place = square.middleOf(cell).plus(new Point(part.x, part.y));
                    return band.contains(place) ? band.at(band.cellAt(place)) : Double.NaN;
                }))
                .toList();
    }

    private void paintSource(Graphics2D graphics) {
        TEXT.write(graphics, Color.BLACK, "source, with caustics", sourceBox.getX(), TOP - 10, 0);
        Graphics2D inside = (Graphics2D) graphics.create();
        inside.clip(sourceBox);
        inside.drawImage(
                SourceWindow.inColor(source), (int) sourceBox.getX(), (int) TOP, (int) SOURCE, (int) SOURCE, null);
        SourceMarks.of(source, sourceBox).forEach(graphic -> graphic.paint(inside, new AffineTransform(), 1));
        inside.dispose();
    }
}
