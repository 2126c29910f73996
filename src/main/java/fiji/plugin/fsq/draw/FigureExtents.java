package fiji.plugin.fsq.draw;

import fiji.plugin.fsq.analysis.Lengths;
import fiji.plugin.fsq.analysis.MethodResult;
import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.LensingCluster;
import fiji.plugin.fsq.center.ErrorEllipses;
import fiji.plugin.fsq.center.Method;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.geometry.Square;
import fiji.plugin.fsq.halo.measure.DarkPeak;
import fiji.plugin.fsq.halo.measure.Halo;
import fiji.plugin.fsq.halo.measure.MassModel;
import fiji.plugin.fsq.picture.ScreenFrame;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Chooses the parts of a plane that a figure shows. */
final class FigureExtents {
    private static final int ELLIPSE_VERTICES = 24;

    private static final int MOST_VIEWS = 4;
    private static final double NEAR_IN_ELLIPSES = 3;
    private static final double LEAST_CLOSER = 0.35;
    private static final double LEAST_CLOSER_WHEN_SMALL = 0.17;

    /** The note stands in its corner, and may be empty. */
    record CloseView(String name, Square window, String note) {}

    private FigureExtents() {}

    /** The images and the halos, with a margin. */
    static Square ofModel(Report report) {
        List<Point> points = new ArrayList<>(report.catalog().positions());
        report.halos().ifPresent(result -> result.halos().forEach(halo -> points.add(halo.center())));
        Square tight = Square.around(points);
        return new Square(tight.middle(), 1.2 * tight.radius());
    }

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

    /** Each of a method's centers with its 95% ellipse, and with the mark if that is near; but none whose close view would be no closer. */
    static List<CloseView> ofCenters(Report report, MethodResult result, UnaryOperator<Point> toPlane, Square field) {
        List<CloseView> views = new ArrayList<>();
        if (result.method().assumesOneCenter()) {
            List<Point> others = new ArrayList<>(report.mark().stream().toList());
            for (Method method : Method.SINGLE_CENTER) {
                report.estimate(method).ifPresent(other -> {
                    others.add(other.center());
                    other.ellipses().ifPresent(own -> others.addAll(own.at68().outline(ELLIPSE_VERTICES)));
                });
            }
            result.estimate()
                    .ifPresent(estimate -> views.add(new CloseView(
                            "center", around(estimate.center(), estimate.ellipses(), others, toPlane, field), "")));
        } else {
            List<Halo> halos = report.halos().map(MassModel::halos).orElse(List.of());
            for (Halo halo : halos.subList(0, Math.min(MOST_VIEWS, halos.size()))) {
                views.add(ofHalo(halos.size() > 1 ? "H" + (views.size() + 1) : "center", halo, report, toPlane, field));
            }
        }
        return views.stream()
                .filter(view -> view.window.radius()
                        < (views.size() == 1 ? LEAST_CLOSER : LEAST_CLOSER_WHEN_SMALL) * field.radius())
                .toList();
    }

    /** Its dark peak and its central galaxy are in view, however far off. */
    private static CloseView ofHalo(String name, Halo halo, Report report, UnaryOperator<Point> toPlane, Square field) {
        Square own =
                around(halo.center(), halo.ellipses(), report.mark().stream().toList(), toPlane, field);
        Optional<DarkPeak> found =
                halo.dark().filter(dark -> dark.galaxyListed() && dark.galaxy().isPresent());
        if (found.isEmpty()) {
            return new CloseView(name, own, "");
        }
        DarkPeak dark = found.get();
        List<Point> shown =
                new ArrayList<>(List.of(dark.position(), dark.galaxy().orElseThrow()));
        dark.ellipses().ifPresent(errors -> shown.addAll(errors.at68().outline(ELLIPSE_VERTICES)));
        double reach = shown.stream()
                .map(toPlane)
                .mapToDouble(point -> own.radius() - own.depthOf(point))
                .max()
                .orElseThrow();
        String offset = new Lengths(report.catalog().withCluster(LensingCluster.UNKNOWN))
                .format(dark.position(), dark.galaxyOffset().orElseThrow());
        return new CloseView(
                name,
                new Square(own.middle(), Math.max(own.radius(), 1.3 * reach)),
                "offset " + offset
                        + dark.galaxyOffsetSigmas().stream()
                                .mapToObj(sigmas -> Text.format(", %.1f σ", sigmas))
                                .collect(Collectors.joining()));
    }

    private static Square around(
            Point center,
            Optional<ErrorEllipses> errors,
            List<Point> others,
            UnaryOperator<Point> toPlane,
            Square field) {
        if (errors.isEmpty()) {
            return new Square(toPlane.apply(center), field.radius() / 12);
        }
        List<Point> points = new ArrayList<>(errors.get().at95().outline(ELLIPSE_VERTICES));
        points.addAll(others);
        points.removeIf(point -> point.distanceTo(center)
                > NEAR_IN_ELLIPSES * errors.get().at95().a());
        Square tight = Square.around(points.stream().map(toPlane).toList());
        return new Square(tight.middle(), Math.max(1.3 * tight.radius(), field.radius() / 5000));
    }

    private static double inside(double middle, double radius, int pixels) {
        return 2 * radius >= pixels
                ? (pixels + 1) / 2.0
                : Math.max(0.5 + radius, Math.min(pixels + 0.5 - radius, middle));
    }
}
