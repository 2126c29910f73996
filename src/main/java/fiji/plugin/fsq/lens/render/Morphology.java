package fiji.plugin.fsq.lens.render;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.lens.model.Shape;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The looks of the quads' sources. Each is symmetric about its source, so that a centroid finds the catalog's position. */
enum Morphology {
    QUASAR(new Tint(0.85, 1.05, 1.3)),
    RING(new Tint(0.42, 0.88, 1.85)),
    SMOOTH(new Tint(1.95, 0.62, 0.48)),
    PAIR(new Tint(0.6, 1.55, 0.85)),
    RINGED_NUCLEUS(new Tint(1.4, 0.68, 1.2)),
    CHAIN(new Tint(0.42, 1.25, 1.42)),
    HALO(new Tint(1.3, 1.42, 0.35)),
    TRIANGLE(new Tint(0.92, 0.68, 1.7));

    private final Tint tint;

    Morphology(Tint tint) {
        this.tint = tint;
    }

    /** The looks in turn; after all have been used they return with the colors moved on by one. */
    static List<Glow> ofQuad(int index, Point source, double angleRad) {
        Morphology[] all = values();
        Tint tint = all[(index + index / all.length) % all.length].tint;
        return all[index % all.length].glows(Shape.of(source, 1, angleRad), tint);
    }

    private List<Glow> glows(Shape axes, Tint color) {
        Point source = axes.center();
        return switch (this) {
            case QUASAR -> List.of(Glow.knot(source, 0.18, 9000, color));
            case RING -> List.of(new Glow(axes, 0.42, Glow.GAUSSIAN, 2.0, 45, color));
            case SMOOTH -> List.of(Glow.knot(source, 1.7, 48, color));
            case PAIR -> knots(axes, 2, 1.6, color);
            case RINGED_NUCLEUS ->
                List.of(Glow.knot(source, 0.35, 300, color), new Glow(axes, 0.35, Glow.GAUSSIAN, 2.6, 26, color));
            case CHAIN ->
                Stream.concat(knots(axes, 2, 2.5, color).stream(), Stream.of(Glow.knot(source, 0.4, 260, color)))
                        .toList();
            case HALO -> List.of(Glow.knot(source, 0.3, 400, color), Glow.knot(source, 2.6, 15, color));
            case TRIANGLE -> knots(axes, 3, 1.9, color);
        };
    }

    /** Knots around a circle, in a faint body that shows that they belong together. */
    private static List<Glow> knots(Shape axes, int count, double radius, Tint color) {
        Stream<Glow> knots = IntStream.range(0, count)
                .mapToObj(i -> Glow.knot(axes.onEllipse(radius, 2 * Math.PI * i / count), 0.36, 220, color));
        return Stream.concat(knots, Stream.of(Glow.knot(axes.center(), radius, 9, color)))
                .toList();
    }
}
