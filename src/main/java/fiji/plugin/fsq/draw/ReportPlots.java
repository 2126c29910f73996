package fiji.plugin.fsq.draw;

import fiji.plugin.fsq.analysis.Estimate;
import fiji.plugin.fsq.analysis.MethodResult;
import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.analysis.SystemResult;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.center.QuadAngles;
import fiji.plugin.fsq.draw.Chart.Mark;
import fiji.plugin.fsq.draw.Chart.Series;
import fiji.plugin.fsq.draw.graphic.CenterGraphics;
import fiji.plugin.fsq.draw.graphic.Lettering;
import fiji.plugin.fsq.draw.graphic.SystemGraphics;
import fiji.plugin.fsq.geometry.Ellipse;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.geometry.Square;
import java.awt.Color;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The diagnostic plots of a report. A plot that lacks its data is left out. */
public final class ReportPlots {
    /** Of the plots that there can be, as their files are named. */
    public static final List<String> NAMES = List.of("surface", "residuals", "subsets", "h0");

    private static final int MOST_NAMES = 8;
    private static final int MOST_CIRCLES = 600;

    /** Two quads are fitted exactly, and an axis that shows their rounding errors has labels too long to read. */
    private static final double LEAST_RESIDUAL_RAD = 1e-3;

    // Not static, or a run without plots would start AWT just to ask for their names.
    private final Color blue = new Color(0x0072B2);
    private final Color vermilion = new Color(0xD55E00);
    private final Report report;
    private final List<SystemResult> quads;

    private ReportPlots(Report report) {
        this.report = report;
        quads = report.systems().stream()
                .filter(system -> system.angles().isPresent())
                .toList();
    }

    /** By name. */
    public static Map<String, Chart> of(Report report) {
        ReportPlots maker = new ReportPlots(report);
        Map<String, Chart> plots = new LinkedHashMap<>();
        if (!maker.quads.isEmpty()) {
            plots.put(NAMES.get(0), maker.surface());
            plots.put(NAMES.get(1), maker.residuals());
        }
        report.results().stream()
                .filter(result -> result.estimate()
                        .filter(estimate -> !estimate.subsetCenters().isEmpty())
                        .isPresent())
                .findFirst()
                .ifPresent(result -> plots.put(NAMES.get(2), maker.subsets(result)));
        HubblePlot.of(report).ifPresent(plot -> plots.put(NAMES.get(3), plot));
        return plots;
    }

    private Chart surface() {
        Function<QuadAngles, Point> place = angles -> new Point(angles.theta23() - angles.residual(), angles.theta23());
        Square all = Square.around(Stream.concat(
                        Stream.of(Point.ORIGIN, new Point(Math.PI / 2, Math.PI / 2)), placesOf(quads, place).stream())
                .toList());
        List<Series> series = new ArrayList<>();
        series.add(
                new Series(Mark.LINE, Color.GRAY, "Fundamental Surface", List.of(new Point(-9, -9), new Point(9, 9))));
        series.addAll(quads(place));
        Point reach = new Point(1.08, 1.08).times(all.radius());
        return new Chart(
                title("Quads against the surface"),
                "θ₂₃ on the Fundamental Surface (rad)",
                "measured θ₂₃ (rad)",
                series,
                all.middle().minus(reach),
                all.middle().plus(reach));
    }

    private Chart residuals() {
        Function<QuadAngles, Point> place = angles -> new Point(angles.theta23(), angles.residual());
        List<Point> points = placesOf(quads, place);
        double delta = Math.sqrt(points.stream()
                .mapToDouble(point -> point.y() * point.y())
                .average()
                .orElseThrow());
        List<Series> series = new ArrayList<>();
        series.add(new Series(Mark.LINE, Color.GRAY, "", List.of(new Point(-1, 0), new Point(4, 0))));
        series.add(new Series(
                Mark.LINE,
                new Color(0x008A64),
                "± δ = " + Text.significant(delta, 3) + " rad",
                List.of(new Point(-1, delta), new Point(4, delta), new Point(4, -delta), new Point(-1, -delta))));
        series.addAll(quads(place));
        double right = 1.08 * points.stream().mapToDouble(Point::x).reduce(Math.PI / 2, Math::max);
        double top = points.stream().mapToDouble(point -> Math.abs(point.y())).reduce(LEAST_RESIDUAL_RAD, Math::max);
        return new Chart(
                title("Residuals"),
                "θ₂₃ (rad)",
                "θ₂₃ minus the surface's (rad)",
                series,
                new Point(-0.03 * right, -1.15 * top),
                new Point(right, 1.65 * top));
    }

    private Chart subsets(MethodResult result) {
        Estimate estimate = result.estimate().orElseThrow();
        UnaryOperator<List<Point>> offsets = points ->
                points.stream().map(point -> point.minus(estimate.center())).toList();
        List<Series> series = new ArrayList<>();
        List<Point> centers = offsets.apply(estimate.subsetCenters());
        series.add(new Series(Mark.CIRCLE, blue, Text.count(centers.size(), "subset"), centers));
        series.add(new Series(
                Mark.CROSS, vermilion, CenterGraphics.title(result.method()) + " center", List.of(Point.ORIGIN)));
        estimate.ellipses().ifPresent(ellipses -> {
            series.add(new Series(Mark.LINE, vermilion, "68% ellipse", offsets.apply(closed(ellipses.at68()))));
            series.add(new Series(Mark.LINE, Color.GRAY, "95% ellipse", offsets.apply(closed(ellipses.at95()))));
        });
        double reach = series.stream()
                .flatMap(each -> each.points().stream())
                .mapToDouble(Point::length)
                .reduce(estimate.einsteinRadius() * 1e-6, Math::max);
        String unit = Caption.axisUnit(report.catalog().frame());
        return new Chart(
                title("Subsets' centers"),
                "x from the center" + unit,
                "y from the center" + unit,
                series,
                new Point(-1.35, -1.1).times(reach),
                new Point(1.35, 1.6).times(reach));
    }

    private static List<Point> closed(Ellipse ellipse) {
        List<Point> outline = new ArrayList<>(ellipse.outline(120));
        outline.add(outline.get(0));
        return outline;
    }

    private List<Series> quads(Function<QuadAngles, Point> place) {
        Predicate<SystemResult> flagged = system -> SystemGraphics.isStray(system) || SystemGraphics.isDoubtful(system);
        Map<Boolean, List<SystemResult>> byFlag = quads.stream().collect(Collectors.partitioningBy(flagged));
        Mark usual = quads.size() > MOST_CIRCLES ? Mark.DOT : Mark.CIRCLE;
        List<Series> series = new ArrayList<>();
        series.add(new Series(usual, blue, "quads", placesOf(byFlag.get(false), place)));
        series.add(new Series(Mark.TRIANGLE, vermilion, "stray, or doubtful order", placesOf(byFlag.get(true), place)));
        quads.stream()
                .filter(SystemGraphics::isStray)
                .limit(MOST_NAMES)
                .forEach(system -> series.add(new Series(
                        Mark.NAME,
                        vermilion,
                        Lettering.PLAIN.fitted(system.system().name(), 80),
                        placesOf(List.of(system), place))));
        return series;
    }

    private static List<Point> placesOf(List<SystemResult> systems, Function<QuadAngles, Point> place) {
        return systems.stream()
                .flatMap(system -> system.angles().stream())
                .map(place)
                .toList();
    }

    private String title(String subject) {
        return subject + ", " + report.catalog().fileName();
    }
}
