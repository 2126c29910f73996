package fiji.plugin.fsq.draw.graphic;

import fiji.plugin.fsq.analysis.Estimate;
import fiji.plugin.fsq.analysis.MethodResult;
import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.analysis.SystemResult;
import fiji.plugin.fsq.center.Method;
import fiji.plugin.fsq.center.WittHyperbola;
import fiji.plugin.fsq.geometry.Ellipse;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.geometry.Square;
import fiji.plugin.fsq.halo.measure.Halo;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a report says of the center: each method's, its ellipses, the major axis, and Witt's hyperbolae. */
public final class CenterGraphics {
    /** Of more quads, only the first ones get a hyperbola. */
    public static final int MOST_HYPERBOLAE = 40;

    private static final double AXIS_FROM_EINSTEIN_RADII = 0.15;
    private static final double AXIS_TO_EINSTEIN_RADII = 1.3;

    private CenterGraphics() {}

    /** The headline comes last, and so lies on top. */
    public static List<Graphic> centers(Report report, CanvasView view) {
        List<Graphic> graphics = new ArrayList<>();

        for (MethodResult result : singleCenters(report)) {
            Glyph glyph =
                    switch (result.method()) {
                        case FSQ -> Glyph.PLUS;
                        case POTENTIAL -> Glyph.CROSS;
                        case WITT -> Glyph.TRIPOD;
                        case HALOS -> Glyph.TARGET;
                    };
            result.estimate()
                    .ifPresent(estimate -> graphics.add(
                            0,
                            Graphic.ofSymbols(
                                    title(result.method()) + " center",
                                    Ink.line(Palette.ofMethod(result.method()), 1.6)
                                            .withHalo(),
                                    glyph.shape(8),
                                    List.of(estimate.center()),
                                    view)));
        }
        graphics.addAll(0, mark(report, view));
        return graphics;
    }

    public static List<Graphic> mark(Report report, CanvasView view) {
        return report.mark().stream()
                .map(mark -> Graphic.ofSymbols(
                        "marked point",
                        Ink.line(Palette.ofSystem(2), 1.1).withHalo(),
                        Glyph.STAR.shape(5.5),
                        List.of(mark),
                        view))
                .toList();
    }

    /** Only the headline has its 95% ellipse drawn: more would hide the center. */
    public static List<Graphic> ellipses(Report report, CanvasView view) {
        List<Graphic> graphics = new ArrayList<>();
        for (MethodResult result : singleCenters(report)) {
            Ink ink = Ink.line(Palette.ofMethod(result.method()), 1.3).withHalo();
            String method = title(result.method());
            result.estimate().flatMap(Estimate::ellipses).ifPresent(ellipses -> {
                graphics.add(0, ellipse(method + " 68%", ink, ellipses.at68(), view));
                if (report.headline().orElseThrow().method() == result.method()) {
                    graphics.add(0, ellipse(method + " 95%", ink.withDashes(), ellipses.at95(), view));
                }
            });
        }
        return graphics;
    }

    /** The headline's major axis, in its wedge of ± σ. It leaves the center itself clear. */
    public static List<Graphic> axis(Report report, CanvasView view) {
        if (!hasAxis(report)) {
            return List.of();
        }
        MethodResult headline = report.headline().orElseThrow();
        Estimate estimate = headline.estimate().orElseThrow();
        Color color = Palette.ofMethod(headline.method());
        List<Graphic> graphics = new ArrayList<>();
        estimate.axisErrorRad()
                .ifPresent(sigma -> graphics.add(Graphic.ofPath(
                                "its error, ± σ",
                                Ink.fill(Palette.faded(color, 0.3)),
                                view.path(sectors(estimate, Math.min(sigma, Math.PI / 2), 16), true))
                        .withKey(new Rectangle2D.Double(-9, -4, 18, 8))));
        graphics.add(Graphic.ofPath("major axis", Ink.line(color, 0.9), view.path(sectors(estimate, 0, 1), false)));
        return graphics;
    }

    /** Of the halos, or else of the headline. */
    public static List<Point> places(Report report) {
        return report.halos()
                .map(found -> found.halos().stream().map(Halo::center).toList())
                .orElse(report.headline().flatMap(MethodResult::estimate).map(Estimate::center).stream()
                        .toList());
    }

    /** A merger has no one axis. */
    public static boolean hasAxis(Report report) {
        return !report.verdict().isMerging()
                && report.headline()
                        .flatMap(MethodResult::estimate)
                        .filter(estimate -> estimate.axisRad().isPresent())
                        .isPresent();
    }

    /** Each in its system's color; of a crowd of quads, only the first ones. */
    public static List<Graphic> hyperbolae(List<SystemResult> systems, Square square, CanvasView view) {
        return IntStream.range(0, systems.size())
                .boxed()
                .flatMap(index -> systems.get(index).quad().flatMap(quad -> WittHyperbola.through(quad.quad())).stream()
                        .map(hyperbola -> Graphic.ofPath(
                                        "Witt's hyperbola of "
                                                + systems.get(index).system().name(),
                                        Ink.line(Palette.faded(Palette.ofSystem(index), 0.7), 0.6)
                                                .withHalo(),
                                        view.path(hyperbola.branches(square), false))
                                .withoutKey()))
                .limit(MOST_HYPERBOLAE)
                .toList();
    }

    /** As a legend names the method. */
    public static String title(Method method) {
        return switch (method) {
            case FSQ -> "FSQ";
            case POTENTIAL -> "potential";
            case WITT -> "Witt";
            case HALOS -> "halo";
        };
    }

    private static List<MethodResult> singleCenters(Report report) {
        return report.results().stream()
                .filter(result -> result.method().assumesOneCenter())
                .toList();
    }

    private static Graphic ellipse(String name, Ink ink, Ellipse ellipse, CanvasView view) {
        return Graphic.ofPath(name, ink, view.ellipses(Stream.of(ellipse)));
    }

    private static List<List<Point>> sectors(Estimate estimate, double halfAngleRad, int arcVertices) {
        List<List<Point>> sectors = new ArrayList<>();
        for (double side : new double[] {0, Math.PI}) {
            List<Point> outline = new ArrayList<>();
            for (int i = 0; i < arcVertices; i++) {
                double turn = halfAngleRad * (2.0 * i / Math.max(1, arcVertices - 1) - 1);
                Point ray = Point.polar(
                        estimate.einsteinRadius(), estimate.axisRad().orElseThrow() + side + turn);
                outline.add(0, estimate.center().plus(ray.times(AXIS_FROM_EINSTEIN_RADII)));
                outline.add(estimate.center().plus(ray.times(AXIS_TO_EINSTEIN_RADII)));
            }
            sectors.add(outline);
        }
        return sectors;
    }
}
