package fiji.plugin.fsq.center;

import fiji.plugin.fsq.catalog.Quad;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.geometry.Spread;
import java.util.List;

/**
 * The quads' Witt hyperbolae, and how far they miss a trial center. The residual is a hyperbola's level, not the
 * distance to it: where two branches nearly touch, a small shift of an image moves the curve far, and the level gives
 * such a place the little weight that it deserves.
 */
record WittResiduals(List<WittHyperbola> all, double size) {
    static WittResiduals of(List<Quad> quads) {
        return new WittResiduals(
                quads.stream()
                        .flatMap(quad -> WittHyperbola.through(quad).stream())
                        .toList(),
                Spread.of(Quad.imagesOf(quads)).rms());
    }

    /** A pure number, like an angle. */
    double residual(WittHyperbola hyperbola, Point center) {
        return hyperbola.level(center) / (size * size);
    }

    double rms(Point center) {
        double squares = 0;
        for (WittHyperbola hyperbola : all) {
            double residual = residual(hyperbola, center);
            squares += residual * residual;
        }
        return Math.sqrt(squares / Math.max(1, all.size()));
    }
}
