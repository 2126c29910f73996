package fiji.plugin.fsq.draw;

import fiji.plugin.fsq.draw.graphic.CanvasView;
import fiji.plugin.fsq.draw.graphic.Graphic;
import fiji.plugin.fsq.draw.graphic.Ink;
import fiji.plugin.fsq.draw.graphic.Palette;
import fiji.plugin.fsq.draw.graphic.ScaleAndCompass;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.source.Reconstruction;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** What is drawn over a source: its caustics, a scale bar and a compass. */
final class SourceMarks {
    private SourceMarks() {}

    /** For a canvas that the source's grid fills. */
    static List<Graphic> of(Reconstruction source, Rectangle2D canvas) {
        double zoom = canvas.getWidth() / 2 / source.bands().get(0).radius();
        Point middle = Point.mean(source.system().positions());
        CanvasView view = new CanvasView(
                offset -> new Point2D.Double(
                        canvas.getCenterX() + zoom * offset.x(), canvas.getCenterY() - zoom * offset.y()),
                1,
                canvas);
        Path2D caustics = view.path(source.caustics(), false);
        ScaleAndCompass bearings = new ScaleAndCompass(
                source.picture().catalog().frame(),
                middle,
                new CanvasView(at -> view.place(at.minus(middle)), 1, canvas));
        return Stream.of(
                        List.of(Graphic.ofPath("caustics", Ink.line(Palette.CAUSTIC, 0.8), caustics)),
                        bearings.scaleBar(OptionalDouble.empty()),
                        bearings.compass())
                .flatMap(List::stream)
                .toList();
    }
}
