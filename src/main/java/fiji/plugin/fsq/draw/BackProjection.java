package fiji.plugin.fsq.draw;

import fiji.plugin.fsq.analysis.Lengths;
import fiji.plugin.fsq.base.Parallel;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.LensingCluster;
import fiji.plugin.fsq.catalog.Unit;
import fiji.plugin.fsq.draw.graphic.Glyph;
import fiji.plugin.fsq.draw.graphic.Graphic;
import fiji.plugin.fsq.draw.graphic.Ink;
import fiji.plugin.fsq.draw.graphic.Lettering;
import fiji.plugin.fsq.draw.graphic.Palette;
import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.measure.Magnification;
import fiji.plugin.fsq.lens.Lens;
import fiji.plugin.fsq.lens.LensField;
import fiji.plugin.fsq.picture.ResultImages;
import fiji.plugin.fsq.picture.ScreenPoint;
import fiji.plugin.fsq.picture.place.Observation;
import fiji.plugin.fsq.picture.place.Placement;
import ij.ImagePlus;
import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import java.awt.Color;
import java.awt.Rectangle;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * The picture around each image of a system, mapped to the source plane and set side by side. Each tile is centered
 * where its own image maps to, and a cross marks where they do on average.
 *
 * @param efficiency of the lens for this system's source
 */
public record BackProjection(Observation observation, Placement placement, Lens lens, double efficiency) {
    static final int TILE = 200;
    private static final int MOST_COLUMNS = 4;
    private static final int MOST_TILES = 24;

    /** The least magnified image fills its tile with about twice so many pixels. */
    private static final double USUAL_RADIUS_PX = 20;

    /** In catalog units, at the source. */
    public double usualWidth(ImageSystem system) {
        double unitsPerPixel = 1
                / Affine.tangentTo(placement::toPixel, system.positions().get(0), 1)
                        .scale();
        double leastMagnified = system.positions().stream()
                .mapToDouble(image -> Math.abs(field(image).magnification()))
                .min()
                .orElseThrow();
        return 2 * USUAL_RADIUS_PX * unitsPerPixel / Math.sqrt(Math.max(1, leastMagnified));
    }

    /**
     * It is not shown yet. Its axes are those of the catalog, and its calibration is that of the source plane.
     *
     * @param magnification of an image, by its place in the system
     */
    public ImagePlus of(ImageSystem system, double width, IntFunction<Optional<Magnification>> magnification) {
        List<Point> images = system.positions().stream().limit(MOST_TILES).toList();
        int columns = Math.min(MOST_COLUMNS, images.size());
        ImageProcessor picture = ImageBackdrop.displayed(observation.image());
        ImageProcessor tiles = picture.createProcessor(columns * TILE, ((images.size() - 1) / columns + 1) * TILE);
        double step = width / TILE;
        Parallel.forEach(
                images.size(),
                "",
                Progress.NONE,
                tile -> fill(tiles, tile % columns * TILE, tile / columns * TILE, picture, images.get(tile), step));
        if (!(picture instanceof ColorProcessor)) {
            tiles.setMinAndMax(picture.getMin(), picture.getMax());
        }
        ImagePlus result = new ImagePlus("Source of system " + system.name(), tiles);
        ResultImages.markAs(result, "source");
        result.getLocalCalibration().pixelWidth = step;
        result.getLocalCalibration().pixelHeight = step;
        result.getLocalCalibration().setUnit(placement.catalog().frame().unit() == Unit.ARCSEC ? "arcsec" : "px");
        ReportOverlay.replace(
                result,
                "source",
                marks(system, images, columns, step, magnification).stream()
                        .map(graphic -> PaintedRoi.of(graphic, result))
                        .toList());
        return result;
    }

    Point sourceOf(Point image) {
        return field(image).sourceOf(image);
    }

    private LensField field(Point image) {
        return lens.at(image).times(efficiency);
    }

    /** Beyond a caustic this image shows nothing, and the tile stays black. */
    private void fill(ImageProcessor tiles, int left, int top, ImageProcessor picture, Point image, double step) {
        LensField own = field(image);
        Point source = sourceOf(image);
        double stride = step * TILE / 2;
        for (int node = 0; node < TILE * TILE; node++) {
            int column = node % TILE;
            int row = node / TILE;
            Point offset = new Point(column + 0.5 - TILE / 2.0, TILE / 2.0 - row - 0.5).times(step);
            Point shift = own.imageShift(offset);
            Optional<Point> pixel = lens.imageNear(
                            image.plus(shift.times(Math.min(1, 2 * stride / shift.length()))),
                            source.plus(offset),
                            efficiency,
                            stride)
                    .filter(found -> field(found).magnification() * own.magnification() > 0)
                    .map(placement::toPixel)
                    .filter(observation.screen()::contains);
            if (pixel.isPresent()) {
                ScreenPoint place = observation.screen().toScreen(pixel.get());
                tiles.putPixel(left + column, top + row, picture.getPixelInterpolated(place.pointX(), place.pointY()));
            }
        }
    }

    private List<Graphic> marks(
            ImageSystem system,
            List<Point> images,
            int columns,
            double step,
            IntFunction<Optional<Magnification>> magnification) {
        Point common = Point.mean(images.stream().map(this::sourceOf).toList());
        Path2D frames = new Path2D.Double();
        List<Graphic.Pin> texts = new ArrayList<>();
        List<Graphic.Pin> crosses = new ArrayList<>();
        for (int tile = 0; tile < images.size(); tile++) {
            Rectangle box = new Rectangle(tile % columns * TILE, tile / columns * TILE, TILE, TILE);
            frames.append(box, false);
            Point offset = common.minus(sourceOf(images.get(tile)));
            Point2D cross =
                    new Point2D.Double(box.getCenterX() + offset.x() / step, box.getCenterY() - offset.y() / step);
            if (box.contains(cross)) {
                crosses.add(new Graphic.Pin(cross, Glyph.PLUS.shape(12)));
            }
            texts.add(new Graphic.Pin(box.getLocation(), Lettering.BOLD.at(system.labelOf(tile), 6, 12, 0)));
            magnification
                    .apply(tile)
                    .ifPresent(known -> texts.add(new Graphic.Pin(
                            box.getLocation(), Lettering.PLAIN.sized(10).at(known.text(), 6, 26, 0))));
            texts.add(new Graphic.Pin(
                    new Point2D.Double(box.x, box.getMaxY()),
                    Lettering.PLAIN
                            .sized(10)
                            .at(
                                    "off by "
                                            + new Lengths(placement.catalog().withCluster(LensingCluster.UNKNOWN))
                                                    .format(common, offset.length()),
                                    6,
                                    -10,
                                    0)));
        }
        return List.of(
                Graphic.ofPath("tiles", Ink.line(Color.GRAY, 1), frames),
                Graphic.ofPins("mean source", Ink.line(Palette.CAUSTIC, 0.9).withHalo(), crosses),
                Graphic.ofPins("labels", Ink.fill(Color.WHITE).withHalo(), texts));
    }
}
