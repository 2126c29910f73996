package fiji.plugin.fsq.draw;

import fiji.plugin.fsq.draw.graphic.CanvasView;
import fiji.plugin.fsq.draw.graphic.Graphic;
import fiji.plugin.fsq.draw.graphic.Ink;
import fiji.plugin.fsq.draw.graphic.Palette;
import fiji.plugin.fsq.draw.graphic.ScaleAndCompass;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.source.Reconstruction;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** What is drawn over a source: its caustics, scale bars in arcsec and kpc, and a compass. */
final class SourceMarks {
    /** Of the canvas's height, between the two scale bars. */
    private static final double BAR_SHARE = 0.15;

    private SourceMarks() {}

    /** For a canvas that the source's grid fills. */
    static List<Graphic> of(Reconstruction source, Rectangle2D canvas) {
        double zoom = canvas.getWidth() / 2 / source.bands().get(0).radius();
        CanvasView view = new CanvasView(
                offset -> new Point2D.Double(
                        canvas.getCenterX() + zoom * offset.x(), canvas.getCenterY() - zoom * offset.y()),
                1,
                canvas);

        ScaleAndCompass bearings = bearings(source, view, canvas);
        Rectangle2D above = new Rectangle2D.Double(
                canvas.getX(), canvas.getY(), canvas.getWidth(), (1 - BAR_SHARE) * canvas.getHeight());
        return Stream.of(
                        List.of(view.lines("caustics", Ink.line(Palette.CAUSTIC, 0.8), source.caustics())),
                        bearings.scaleBar(OptionalDouble.empty()),
                        source.kpcPerUnit().isPresent()
                                ? bearings(source, view, above).scaleBar(source.kpcPerUnit())
                                : List.<Graphic>of(),
                        bearings.compass())
                .flatMap(List::stream)
                .toList();
    }

    /** The source's axes are the catalog's, as they are near the images. */
    private static ScaleAndCompass bearings(Reconstruction source, CanvasView view, Rectangle2D bounds) {
        Point middle = Point.mean(source.system().positions());
        return new ScaleAndCompass(
                source.picture().catalog().frame(),
                middle,
                new CanvasView(at -> view.place(at.minus(middle)), 1, bounds));
    }
}
