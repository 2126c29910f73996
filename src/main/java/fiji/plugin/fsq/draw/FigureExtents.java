package fiji.plugin.fsq.draw;

import fiji.plugin.fsq.analysis.Estimate;
import fiji.plugin.fsq.analysis.MethodResult;
import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.geometry.Square;
import fiji.plugin.fsq.picture.ScreenFrame;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Chooses the parts of a plane that a figure shows. */
final class FigureExtents {
    private static final int ELLIPSE_VERTICES = 24;

    private FigureExtents() {}

    /** The images that lie on the picture, with a margin, but no more than the picture has. */
    static Square ofImages(Report report, UnaryOperator<Point> toPixel, ScreenFrame screen) {
        Square images = Square.around(report.catalog().positions().stream()
                .map(toPixel)
                .filter(screen::contains)
                .toList());
        double room = Math.min(screen.width(), screen.height()) / 2.0;
        double radius = Math.max(1.08 * images.radius(), Math.min(room, Math.max(16, 1.3 * images.radius())));
        return new Square(
                new Point(
                        inside(images.middle().x(), radius, screen.width()),
                        inside(images.middle().y(), radius, screen.height())),
                radius);
    }

    /** The centers, the headline's 95% ellipse and the marked point; empty if a close view would be no closer. */
    static Optional<Square> ofCenters(Report report, UnaryOperator<Point> toPlane, Square field) {
        List<Point> points = new ArrayList<>();
        report.results().stream()
                .flatMap(result -> result.estimate().stream())
                .map(Estimate::center)
                .forEach(points::add);
        if (points.isEmpty()) {
            return Optional.empty();
        }
        report.headline()
                .flatMap(MethodResult::estimate)
                .flatMap(Estimate::ellipses)
                .ifPresent(ellipses -> points.addAll(ellipses.at95().outline(ELLIPSE_VERTICES)));
        report.mark().ifPresent(points::add);
        Square tight = Square.around(points.stream().map(toPlane).toList());
        double radius =
                points.size() == 1 ? field.radius() / 12 : Math.max(1.25 * tight.radius(), field.radius() / 5000);
        return Optional.of(new Square(tight.middle(), radius)).filter(close -> close.radius() < 0.2 * field.radius());
    }

    private static double inside(double middle, double radius, int pixels) {
        return 2 * radius >= pixels
                ? (pixels + 1) / 2.0
                : Math.max(0.5 + radius, Math.min(pixels + 0.5 - radius, middle));
    }
}
