package fiji.plugin.fsq.draw.graphic;

import fiji.plugin.fsq.analysis.SystemResult;
import fiji.plugin.fsq.analysis.finding.SystemFlag;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.OrderedQuad;
import fiji.plugin.fsq.catalog.Quad;
import fiji.plugin.fsq.geometry.Point;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A catalog's images. Each system has its own color and shape, and each image its label, with its arrival order as a
 * Roman numeral. Too many images become dots, colored by arrival order.
 */
public final class SystemGraphics {
    /** The most images that get symbols and labels. */
    public static final int MOST_LABELED = 800;

    private static final List<String> RANKS = List.of("i", "ii", "iii", "iv");
    private static final int MOST_STRAYS_IN_A_CROWD = 3;
    private static final int MOST_DOTS = 8000;
    private static final double RADIUS = 5;
    private static final double BESIDE = 3 * RADIUS;
    private static final double NAME_WIDTH = 70;

    private final List<SystemResult> systems;
    private final CanvasView view;
    private final List<Graphic.Pin> obstacles;
    private final LabelPlacer labels;

    private SystemGraphics(
            List<SystemResult> systems, List<Integer> shown, List<Graphic.Pin> obstacles, CanvasView view) {
        this.systems = systems;
        this.view = view;
        this.obstacles = obstacles;
        labels = new LabelPlacer(positions(shown.stream().map(systems::get)), obstacles, view, RADIUS + 1.5);
    }

    /**
     * There is one result for each system of a catalog, in its order. The labels come last, and so lie on top.
     *
     * @param obstacles what no label should cover
     */
    public static List<Graphic> of(List<SystemResult> systems, List<Graphic.Pin> obstacles, CanvasView view) {
        boolean crowded = isCrowded(systems);
        List<Integer> shown = IntStream.range(0, systems.size())
                .filter(index -> !crowded || isStray(systems.get(index)))
                .limit(crowded ? MOST_STRAYS_IN_A_CROWD : MOST_LABELED)
                .boxed()
                .toList();
        List<Graphic> graphics = new ArrayList<>(crowded ? dots(systems, view) : List.of());
        SystemGraphics maker = new SystemGraphics(systems, shown, obstacles, view);
        shown.forEach(index -> graphics.addAll(maker.symbols(index)));
        shown.forEach(index -> graphics.add(maker.labels(index)));
        return graphics;
    }

    /** Enough for a center's symbol and its name. */
    public static List<Graphic.Pin> roomAbout(List<Point> centers, CanvasView view) {
        return centers.stream()
                .map(center -> view.pin(center, new Rectangle2D.Double(-16, -20, 48, 36)))
                .toList();
    }

    /** Small and alike, so that what lies under them shows. */
    public static List<Graphic> unlabeled(List<SystemResult> systems, CanvasView view) {
        Ink ink = Ink.mark(Color.WHITE, 0.7);
        return isCrowded(systems)
                ? dots(systems, view)
                : List.of(view.symbols("lensed image", ink, Glyph.CIRCLE.shape(2), positions(systems.stream())));
    }

    private static List<Point> positions(Stream<SystemResult> systems) {
        return systems.flatMap(result -> result.system().positions().stream()).toList();
    }

    public static boolean isCrowded(List<SystemResult> systems) {
        return systems.stream()
                        .mapToInt(result -> result.system().images().size())
                        .sum()
                > MOST_LABELED;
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

    private static List<Graphic> dots(List<SystemResult> systems, CanvasView view) {
        List<Quad> quads = systems.stream()
                .flatMap(system -> system.quad().stream())
                .map(OrderedQuad::quad)
                .toList();
        List<Point> others =
                positions(systems.stream().filter(system -> system.quad().isEmpty()));
        List<Graphic> dots = new ArrayList<>();
        dots.add(dots("not used as a quad", Palette.faded(Color.GRAY, 0.8), Glyph.CIRCLE, others, view));
        for (int rank : List.of(3, 2, 1, 0)) {
            List<Point> images = quads.stream().map(quad -> quad.image(rank)).toList();
            Color color = Palette.faded(Palette.ofSystem(rank), 0.9);
            dots.add(dots("image " + (rank + 1) + " of a quad", color, Palette.glyphOfSystem(rank), images, view));
        }
        return dots;
    }

    private static Graphic dots(String name, Color color, Glyph glyph, List<Point> points, CanvasView view) {
        int stride = 1 + 4 * points.size() / MOST_DOTS;
        List<Point> drawn = IntStream.range(0, points.size())
                .filter(i -> i % stride == 0)
                .mapToObj(points::get)
                .toList();
        String share = stride > 1 ? " (1 in " + stride + ")" : "";
        return view.symbols(name + share, Ink.fill(color), glyph.shape(1.5), drawn)
                .withKey(glyph.shape(3.5));
    }

    /** A quad's fifth image is small and has no label if it lies beside a center or another mark, which so stays in sight. */
    private boolean isSmall(SystemResult result, Point image) {
        return result.quad()
                        .filter(quad -> !quad.quad().images().contains(image))
                        .isPresent()
                && obstacles.stream()
                        .anyMatch(pin -> pin.place().distance(view.place(image)) < BESIDE * view.pointSize());
    }

    private List<Graphic> symbols(int index) {
        SystemResult result = systems.get(index);
        String name = result.system().name();
        Map<Boolean, List<Point>> bySmallness = result.system().positions().stream()
                .collect(Collectors.partitioningBy(image -> isSmall(result, image)));
        Color color = colorOf(index);
        Glyph glyph = Palette.glyphOfSystem(index);
        Ink faint = Ink.mark(Palette.faded(color, 0.55), 0.9);
        Ink usual = Ink.mark(color, result.used() ? 1.4 : 0.9);
        Ink flag = Ink.mark(color, 1).withDashes();
        List<Point> flagged = isStray(result) ? bySmallness.get(false) : List.of();
        return Stream.of(
                        view.symbols("system " + name, faint, glyph.shape(0.45 * RADIUS), bySmallness.get(true)),
                        view.symbols("flag on " + name, flag, Glyph.CIRCLE.shape(2.1 * RADIUS), flagged),
                        view.symbols("system " + name, usual, glyph.shape(RADIUS), bySmallness.get(false)))
                .map(Graphic::withoutKey)
                .toList();
    }

    /** Minima are labeled on the outside and saddles on the inside, which parts a close pair. */
    private Graphic labels(int index) {
        SystemResult result = systems.get(index);
        ImageSystem system = result.system();
        Point middle = view.placeAsPoint(Point.mean(system.positions()));
        List<LabelPlacer.Label> own = new ArrayList<>();
        for (int image = 0; image < system.images().size(); image++) {
            Point position = system.images().get(image).position();
            int rank = result.quad().isPresent() ? result.quad().get().ranks().get(image) : 0;
            if (!isSmall(result, position)) {
                own.add(new LabelPlacer.Label(
                        view.place(position),
                        Lettering.BOLD.fitted(system.labelOf(image), NAME_WIDTH) + (isFlagged(result) ? "!" : ""),
                        rank == 0 || rank > RANKS.size() ? "" : RANKS.get(rank - 1) + (isDoubtful(result) ? "?" : ""),
                        view.placeAsPoint(position).minus(middle).angleRad() + (rank > 2 ? Math.PI : 0),
                        own.size()));
            }
        }
        return labels.add("labels of " + system.name(), Ink.solid(colorOf(index)), own);
    }

    /** A single image is no use to a fit yet, but it is not switched off. */
    private Color colorOf(int index) {
        SystemResult result = systems.get(index);
        return result.used()
                        || result.system().enabled() && result.system().images().size() == 1
                ? Palette.ofSystem(index)
                : Palette.faded(Color.LIGHT_GRAY, 0.6);
    }
}
