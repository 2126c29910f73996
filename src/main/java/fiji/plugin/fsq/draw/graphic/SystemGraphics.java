package fiji.plugin.fsq.draw.graphic;

import fiji.plugin.fsq.analysis.SystemFlag;
import fiji.plugin.fsq.analysis.SystemResult;
import fiji.plugin.fsq.catalog.OrderedQuad;
import fiji.plugin.fsq.catalog.Quad;
import fiji.plugin.fsq.geometry.Point;
import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A catalog's images. Each system has its own color and shape, and a quad's images are numbered by arrival order.
 * Too many quads to label become dots, colored by arrival order.
 */
public final class SystemGraphics {
    /** The most quads that get symbols and numbers. */
    public static final int MOST_LABELED = 40;

    private static final int MOST_STRAYS_IN_A_CROWD = 3;
    private static final int MOST_DOTS = 8000;
    private static final double RADIUS = 4.8;
    private static final double NAME_WIDTH = 70;

    private final List<SystemResult> systems;
    private final CanvasView view;
    private final LabelPlacer labels;

    private SystemGraphics(List<SystemResult> systems, List<Integer> shown, CanvasView view) {
        this.systems = systems;
        this.view = view;
        List<Point2D> places = shown.stream()
                .flatMap(index -> systems.get(index).system().positions().stream())
                .map(view::place)
                .toList();
        labels = new LabelPlacer(places, view, RADIUS + 2);
    }

    /** There is one result for each system of a catalog, in its order. */
    public static List<Graphic> of(List<SystemResult> systems, CanvasView view) {
        boolean crowded = isCrowded(systems);
        List<Integer> quads = indices(systems, system -> system.quad().isPresent() && (!crowded || isStray(system)));
        List<Integer> others = indices(systems, system -> system.quad().isEmpty());
        List<Graphic> graphics = new ArrayList<>(crowded ? dots(systems, view) : List.of());
        List<Integer> labeled =
                quads.subList(0, Math.min(quads.size(), crowded ? MOST_STRAYS_IN_A_CROWD : MOST_LABELED));
        boolean namesOthers = systems.size() <= MOST_LABELED;
        SystemGraphics maker = new SystemGraphics(
                systems,
                Stream.concat(labeled.stream(), namesOthers ? others.stream() : Stream.empty())
                        .toList(),
                view);
        // The long labels, which hold the names, choose their places first.
        List<Graphic.Pin> names =
                labeled.stream().map(index -> maker.label(index, 1)).toList();
        List<Graphic> ofQuads = IntStream.range(0, labeled.size())
                .boxed()
                .flatMap(i -> maker.quad(labeled.get(i), names.get(i)))
                .toList();
        if (!crowded && others.size() <= MOST_DOTS / 4) {
            others.forEach(index -> graphics.addAll(maker.subdued(index, namesOthers)));
        } else {
            List<Point> positions = others.stream()
                    .flatMap(index -> systems.get(index).system().positions().stream())
                    .toList();
            graphics.add(0, dots("not used as a quad", Palette.faded(Color.GRAY, 0.8), Glyph.CIRCLE, positions, view));
        }
        graphics.addAll(ofQuads);
        return graphics;
    }

    public static boolean isCrowded(List<SystemResult> systems) {
        return systems.stream().filter(system -> system.quad().isPresent()).count() > MOST_LABELED;
    }

    public static boolean isStray(SystemResult system) {
        return system.flags().contains(SystemFlag.STRAY);
    }

    public static boolean isDoubtful(SystemResult system) {
        return system.quad().filter(OrderedQuad::doubtful).isPresent()
                || system.flags().contains(SystemFlag.DOUBTFUL_ORDER);
    }

    /** Flagged for anything but its order, which has a sign of its own. */
    public static boolean isFlagged(SystemResult system) {
        return system.flags().stream().anyMatch(flag -> flag != SystemFlag.DOUBTFUL_ORDER);
    }

    private static List<Integer> indices(List<SystemResult> systems, Predicate<SystemResult> wanted) {
        return IntStream.range(0, systems.size())
                .filter(index -> wanted.test(systems.get(index)))
                .boxed()
                .toList();
    }

    private static List<Graphic> dots(List<SystemResult> systems, CanvasView view) {
        List<Quad> quads = systems.stream()
                .flatMap(system -> system.quad().stream())
                .map(OrderedQuad::quad)
                .toList();
        return IntStream.of(3, 2, 1, 0)
                .mapToObj(rank -> dots(
                        "image " + (rank + 1) + " of a quad",
                        Palette.faded(Palette.ofSystem(rank), 0.9),
                        Palette.glyphOfSystem(rank),
                        quads.stream().map(quad -> quad.image(rank)).toList(),
                        view))
                .toList();
    }

    private static Graphic dots(String name, Color color, Glyph glyph, List<Point> points, CanvasView view) {
        int stride = 1 + 4 * points.size() / MOST_DOTS;
        List<Point> drawn = IntStream.range(0, points.size())
                .filter(i -> i % stride == 0)
                .mapToObj(points::get)
                .toList();
        return Graphic.ofSymbols(
                        name + (stride > 1 ? " (1 in " + stride + ")" : ""),
                        Ink.fill(color),
                        glyph.shape(1.5),
                        drawn,
                        view)
                .withKey(glyph.shape(3.5));
    }

    /** Minima are labeled on the outside and saddles on the inside, which parts a close pair. */
    private Graphic.Pin label(int index, int rank) {
        SystemResult result = systems.get(index);
        List<Point> images = result.quad().orElseThrow().quad().images();
        Point image = images.get(rank - 1);
        double outward = view.placeAsPoint(image)
                .minus(view.placeAsPoint(Point.mean(images)))
                .angleRad();
        String text = rank + (isDoubtful(result) ? "?" : "") + (rank == 1 ? " " + name(result) : "");
        return labels.place(text, view.place(image), rank <= 2 ? outward : outward + Math.PI);
    }

    private Stream<Graphic> quad(int index, Graphic.Pin first) {
        SystemResult result = systems.get(index);
        List<Graphic.Pin> texts = List.of(first, label(index, 2), label(index, 3), label(index, 4));
        Color color = Palette.ofSystem(index);
        String name = result.system().name();
        List<Point> central = new ArrayList<>(result.system().positions());
        List<Point> outer = result.quad().orElseThrow().quad().images();
        central.removeAll(outer);
        return Stream.of(
                symbols(index, Ink.line(Palette.faded(color, 0.55), 0.9).withHalo(), 0.45 * RADIUS, central),
                Graphic.ofSymbols(
                                "flag on " + name,
                                Ink.line(color, 1).withDashes().withHalo(),
                                Glyph.CIRCLE.shape(2.1 * RADIUS),
                                isStray(result) ? outer : List.of(),
                                view)
                        .withoutKey(),
                symbols(index, Ink.line(color, 1.4).withHalo(), RADIUS, outer),
                Graphic.ofPins("labels of " + name, Ink.fill(color).withHalo(), texts));
    }

    private List<Graphic> subdued(int index, boolean named) {
        SystemResult result = systems.get(index);
        boolean off = !result.used();
        Color color = Palette.faded(off ? Color.LIGHT_GRAY : Palette.ofSystem(index), named && !off ? 0.8 : 0.55);
        List<Point> positions = result.system().positions();
        List<Graphic.Pin> texts = positions.stream()
                .limit(named || isStray(result) ? 1 : 0)
                .map(position -> labels.place(name(result), view.place(position), -Math.PI / 2))
                .toList();
        return List.of(
                symbols(index, Ink.line(color, 0.9).withHalo(), (named ? 0.8 : 0.55) * RADIUS, positions),
                Graphic.ofPins(
                        "labels of " + result.system().name(),
                        Ink.fill(Palette.faded(color, 0.85)).withHalo(),
                        texts));
    }

    private Graphic symbols(int index, Ink ink, double radius, List<Point> positions) {
        return Graphic.ofSymbols(
                        "system " + systems.get(index).system().name(),
                        ink,
                        Palette.glyphOfSystem(index).shape(radius),
                        positions,
                        view)
                .withoutKey();
    }

    private static String name(SystemResult result) {
        return "(" + Lettering.BOLD.fitted(result.system().name(), NAME_WIDTH) + ")" + (isFlagged(result) ? "!" : "");
    }
}
