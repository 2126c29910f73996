package fiji.plugin.fsq.simulation.render;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.lens.EllipticalShape;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The looks of the quads' sources. Each is symmetric about its source, so that a centroid finds the catalog's position. */
enum Morphology {
    QUASAR(new BandColor(0.85, 1.05, 1.3)),
    RING(new BandColor(0.42, 0.88, 1.85)),
    SMOOTH(new BandColor(1.95, 0.62, 0.48)),
    PAIR(new BandColor(0.6, 1.55, 0.85)),
    RINGED_NUCLEUS(new BandColor(1.4, 0.68, 1.2)),
    CHAIN(new BandColor(0.42, 1.25, 1.42)),
    HALO(new BandColor(1.3, 1.42, 0.35)),
    TRIANGLE(new BandColor(0.92, 0.68, 1.7));

    private final BandColor tint;

    Morphology(BandColor tint) {
        this.tint = tint;
    }

    /** The looks in turn; after all have been used they return with the colors moved on by one. */
    static List<SersicGlow> ofQuad(int index, Point source, double angleRad) {
        Morphology[] all = values();
        BandColor tint = all[(index + index / all.length) % all.length].tint;
        return all[index % all.length].glows(EllipticalShape.of(source, 1, angleRad), tint);
    }

    private List<SersicGlow> glows(EllipticalShape axes, BandColor color) {
        Point source = axes.center();
        return switch (this) {
            case QUASAR -> List.of(SersicGlow.knot(source, 0.18, 9000, color));
            case RING -> List.of(new SersicGlow(axes, 0.42, SersicGlow.GAUSSIAN, 2.0, 45, color));
            case SMOOTH -> List.of(SersicGlow.knot(source, 1.7, 48, color));
            case PAIR -> knots(axes, 2, 1.6, color);
            case RINGED_NUCLEUS ->
                List.of(
                        SersicGlow.knot(source, 0.35, 300, color),
                        new SersicGlow(axes, 0.35, SersicGlow.GAUSSIAN, 2.6, 26, color));
            case CHAIN ->
                Stream.concat(knots(axes, 2, 2.5, color).stream(), Stream.of(SersicGlow.knot(source, 0.4, 260, color)))
                        .toList();
            case HALO -> List.of(SersicGlow.knot(source, 0.3, 400, color), SersicGlow.knot(source, 2.6, 15, color));
            case TRIANGLE -> knots(axes, 3, 1.9, color);
        };
    }

    /** Knots around a circle, in a faint body that shows that they belong together. */
    private static List<SersicGlow> knots(EllipticalShape axes, int count, double radius, BandColor color) {
        Stream<SersicGlow> knots = IntStream.range(0, count)
                .mapToObj(i -> SersicGlow.knot(axes.onEllipse(radius, 2 * Math.PI * i / count), 0.36, 220, color));
        return Stream.concat(knots, Stream.of(SersicGlow.knot(axes.center(), radius, 9, color)))
                .toList();
    }
}
