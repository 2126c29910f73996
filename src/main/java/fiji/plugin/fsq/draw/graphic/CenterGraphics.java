package fiji.plugin.fsq.draw.graphic;

import fiji.plugin.fsq.analysis.Estimate;
import fiji.plugin.fsq.analysis.MethodResult;
import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.analysis.SystemResult;
import fiji.plugin.fsq.center.Method;
import fiji.plugin.fsq.center.WittHyperbola;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.geometry.Square;
import fiji.plugin.fsq.halo.measure.Halo;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
        List<Graphic> graphics = new ArrayList<>(mark(report, view));
        estimates(report)
                .forEach((method, estimate) -> graphics.add(center(method, 8, List.of(estimate.center()), view)));
        return graphics;
    }

    /** In the method's own color and shape. The radius is in points. */
    static Graphic center(Method method, double radius, List<Point> places, CanvasView view) {
        Glyph glyph =
                switch (method) {
                    case FSQ -> Glyph.PLUS;
                    case POTENTIAL -> Glyph.CROSS;
                    case WITT -> Glyph.TRIPOD;
                    case HALOS -> Glyph.TARGET;
                };
        return view.symbols(
                title(method) + " center", Ink.mark(Palette.ofMethod(method), 1.6), glyph.shape(radius), places);
    }

    public static List<Graphic> mark(Report report, CanvasView view) {
        Ink ink = Ink.mark(Palette.ofSystem(2), 1.1);
        return List.of(view.symbols(
                "marked point",
                ink,
                Glyph.STAR.shape(5.5),
                report.mark().stream().toList()));
    }

    /** Only the headline has its 95% ellipse drawn: more would hide the center. */
    public static List<Graphic> ellipses(Report report, CanvasView view) {
        List<Graphic> graphics = new ArrayList<>();
        estimates(report)
                .forEach((method, estimate) -> estimate.ellipses().ifPresent(errors -> {
                    Ink ink = Ink.mark(Palette.ofMethod(method), 1.3);
                    if (report.headline().orElseThrow().method() == method) {
                        graphics.add(view.ellipses(title(method) + " 95%", ink.withDashes(), Stream.of(errors.at95())));
                    }
                    graphics.add(view.ellipses(title(method) + " 68%", ink, Stream.of(errors.at68())));
                }));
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
        List<List<Point>> wedges = estimate.axisErrorRad().isPresent()
                ? sectors(estimate, Math.min(estimate.axisErrorRad().getAsDouble(), Math.PI / 2), 16)
                : List.of();
        return List.of(
                view.loops("its error, ± σ", Ink.fill(Palette.faded(color, 0.3)), wedges)
                        .withKey(new Rectangle2D.Double(-9, -4, 18, 8)),
                view.lines("major axis", Ink.line(color, 0.9), sectors(estimate, 0, 1)));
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
        List<Graphic> graphics = new ArrayList<>();
        for (int index = 0; index < systems.size() && graphics.size() < MOST_HYPERBOLAE; index++) {
            String name = "Witt's hyperbola of " + systems.get(index).system().name();
            Ink ink = Ink.mark(Palette.faded(Palette.ofSystem(index), 0.7), 0.6);
            systems.get(index)
                    .quad()
                    .flatMap(quad -> WittHyperbola.through(quad.quad()))
                    .ifPresent(curve -> graphics.add(
                            view.lines(name, ink, curve.branches(square)).withoutKey()));
        }
        return graphics;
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

    /** Of the methods that assume one center, from the last to the first. */
    private static Map<Method, Estimate> estimates(Report report) {
        List<MethodResult> results = new ArrayList<>(report.results());
        Collections.reverse(results);
        Map<Method, Estimate> estimates = new LinkedHashMap<>();
        results.forEach(result -> result.estimate().ifPresent(found -> estimates.put(result.method(), found)));
        estimates.remove(Method.HALOS);
        return estimates;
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
