package fiji.plugin.fsq.draw;

import fiji.plugin.fsq.analysis.Estimate;
import fiji.plugin.fsq.analysis.MethodResult;
import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.analysis.SystemResult;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.center.QuadAngles;
import fiji.plugin.fsq.draw.graphic.CenterGraphics;
import fiji.plugin.fsq.draw.graphic.Lettering;
import fiji.plugin.fsq.draw.graphic.SystemGraphics;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.geometry.Square;
import ij.gui.Plot;
import ij.util.Tools;
import java.awt.Color;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The diagnostic plots of a report, as ImageJ plots. A plot that lacks its data is left out. */
public final class ReportPlots {
    /** The names of the files that {@link #write} can make. */
    public static final List<String> FILES = List.of("surface.png", "residuals.png", "subsets.png");

    private static final int SIDE = 380;
    private static final int MOST_NAMES = 8;
    private static final int MOST_CIRCLES = 600;
    private static final float PNG_SCALE = 2;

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

    /** By file name. */
    public static Map<String, Plot> of(Report report) {
        ReportPlots maker = new ReportPlots(report);
        Map<String, Plot> plots = new LinkedHashMap<>();
        if (!maker.quads.isEmpty()) {
            plots.put(FILES.get(0), maker.surface());
            plots.put(FILES.get(1), maker.residuals());
        }
        report.results().stream()
                .filter(result -> result.estimate()
                        .filter(estimate -> !estimate.subsetCenters().isEmpty())
                        .isPresent())
                .findFirst()
                .ifPresent(result -> plots.put(FILES.get(2), maker.subsets(result)));
        return plots;
    }

    public static void write(Path folder, Report report) {
        of(report).forEach((file, plot) -> write(folder.resolve(file), plot));
    }

    public static void write(Path file, Plot plot) {
        // ImageJ scales only a plot that it has drawn once.
        plot.draw();
        Png.write(
                file,
                plot.makeHighResolution("", PNG_SCALE, true, false)
                        .getProcessor()
                        .getBufferedImage());
    }

    private Plot surface() {
        Plot plot =
                plot(report, "Quads against the surface", "θ₂₃ on the Fundamental Surface (rad)", "measured θ₂₃ (rad)");
        Function<QuadAngles, Point> place = angles -> new Point(angles.theta23() - angles.residual(), angles.theta23());
        Square all = Square.around(Stream.concat(
                        Stream.of(Point.ORIGIN, new Point(Math.PI / 2, Math.PI / 2)), placesOf(quads, place).stream())
                .toList());
        add(plot, List.of(new Point(-9, -9), new Point(9, 9)), Plot.LINE, Color.GRAY, "Fundamental Surface");
        addQuads(plot, place);
        return finished(plot, all.middle(), 1.08 * all.radius(), 1.08 * all.radius());
    }

    private Plot residuals() {
        Plot plot = plot(report, "Residuals", "θ₂₃ (rad)", "θ₂₃ minus the surface's (rad)");
        Function<QuadAngles, Point> place = angles -> new Point(angles.theta23(), angles.residual());
        List<Point> points = placesOf(quads, place);
        double delta = Math.sqrt(points.stream()
                .mapToDouble(point -> point.y() * point.y())
                .average()
                .orElseThrow());
        add(plot, List.of(new Point(-1, 0), new Point(4, 0)), Plot.LINE, Color.GRAY, null);
        add(
                plot,
                List.of(new Point(-1, delta), new Point(4, delta), new Point(4, -delta), new Point(-1, -delta)),
                Plot.LINE,
                new Color(0x008A64),
                "± δ = " + Text.significant(delta, 3) + " rad");
        addQuads(plot, place);
        double right = 1.08 * points.stream().mapToDouble(Point::x).reduce(Math.PI / 2, Math::max);
        double top = points.stream().mapToDouble(point -> Math.abs(point.y())).reduce(1e-6, Math::max);
        return finished(plot, new Point(right / 2, 0.2 * top), right / 2, 1.35 * top);
    }

    private Plot subsets(MethodResult result) {
        Estimate estimate = result.estimate().orElseThrow();
        String unit = Caption.axisUnit(report.catalog().frame());
        Plot plot = plot(report, "Subsets' centers", "x from the center" + unit, "y from the center" + unit);
        UnaryOperator<List<Point>> offsets = points ->
                points.stream().map(point -> point.minus(estimate.center())).toList();
        List<Point> shown = new ArrayList<>(offsets.apply(estimate.subsetCenters()));
        add(plot, shown, Plot.CIRCLE, blue, Text.count(shown.size(), "subset"));
        add(plot, List.of(Point.ORIGIN), Plot.CROSS, vermilion, CenterGraphics.title(result.method()) + " center");
        estimate.ellipses().ifPresent(ellipses -> {
            for (boolean inner : List.of(true, false)) {
                List<Point> outline =
                        new ArrayList<>(offsets.apply((inner ? ellipses.at68() : ellipses.at95()).outline(120)));
                outline.add(outline.get(0));
                add(plot, outline, Plot.LINE, inner ? vermilion : Color.GRAY, inner ? "68% ellipse" : "95% ellipse");
                shown.addAll(outline);
            }
        });
        double reach = shown.stream().mapToDouble(Point::length).reduce(estimate.einsteinRadius() * 1e-6, Math::max);
        return finished(plot, new Point(0, 0.2 * reach), 1.35 * reach, 1.35 * reach);
    }

    private void addQuads(Plot plot, Function<QuadAngles, Point> place) {
        Map<Boolean, List<SystemResult>> byFlag = quads.stream()
                .collect(Collectors.partitioningBy(
                        system -> SystemGraphics.isStray(system) || SystemGraphics.isDoubtful(system)));
        add(
                plot,
                placesOf(byFlag.get(false), place),
                quads.size() > MOST_CIRCLES ? Plot.DOT : Plot.CIRCLE,
                blue,
                "quads");
        List<SystemResult> flagged = byFlag.get(true);
        add(plot, placesOf(flagged, place), Plot.TRIANGLE, vermilion, "stray, or doubtful order");
        flagged.stream().filter(SystemGraphics::isStray).limit(MOST_NAMES).forEach(system -> {
            Point at = place.apply(system.angles().orElseThrow());
            plot.addText(" " + Lettering.PLAIN.fitted(system.system().name(), 80), at.x(), at.y());
        });
    }

    private static List<Point> placesOf(List<SystemResult> systems, Function<QuadAngles, Point> place) {
        return systems.stream()
                .flatMap(system -> system.angles().stream())
                .map(place)
                .toList();
    }

    static Plot plot(Report report, String title, String xLabel, String yLabel) {
        int flags =
                Plot.X_NUMBERS | Plot.Y_NUMBERS | Plot.X_TICKS | Plot.Y_TICKS | Plot.X_MINOR_TICKS | Plot.Y_MINOR_TICKS;
        Plot plot = new Plot(title + ", " + report.catalog().fileName(), xLabel, yLabel, flags);
        plot.setFrameSize(SIDE, SIDE);
        plot.setFont(Lettering.PLAIN.font());
        return plot;
    }

    static void add(Plot plot, List<Point> points, int shape, Color color, String label) {
        if (points.isEmpty()) {
            return;
        }
        plot.setColor(color, shape == Plot.LINE ? null : color);
        plot.setLineWidth(shape == Plot.DOT || shape == Plot.CROSS ? 2.5f : 1);
        plot.addPoints(
                Tools.toFloat(points.stream().mapToDouble(Point::x).toArray()),
                Tools.toFloat(points.stream().mapToDouble(Point::y).toArray()),
                null,
                shape,
                label);
    }

    static Plot finished(Plot plot, Point middle, double halfWidth, double halfHeight) {
        plot.setLimits(
                middle.x() - halfWidth, middle.x() + halfWidth, middle.y() - halfHeight, middle.y() + halfHeight);
        plot.setColor(Color.BLACK);
        plot.setLineWidth(1);
        plot.setLegend(null, Plot.TOP_LEFT);
        return plot;
    }
}
