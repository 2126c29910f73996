package fiji.plugin.fsq.center;

import fiji.plugin.fsq.catalog.Quad;
import fiji.plugin.fsq.geometry.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleBiFunction;

/** Turns the minima of a root-mean-square residual, one number a quad, into a fit. */
final class QuadMinima {
    /** A second minimum is nearly as deep if its χ² is within this of the first's: 95% for two parameters. */
    private static final double RIVAL_CHI_SQUARE = 6;

    /** Minima closer than this share of the Einstein radius are one. */
    private static final double DISTINCT = 0.02;

    /** Two quads have a center wherever the residuals reach zero, which a search meets only this closely. */
    private static final double ZERO = 1e-4;

    /**
     * With a few quads, the residuals that a fit has minimized can be small by chance; the other kind then still shows
     * the substructure. This weight makes the hyperbolae's misses about as large as δ.
     */
    private static final double HYPERBOLA_WEIGHT = 3;

    private final List<Quad> quads;
    private final List<Minimum> deepestFirst;
    private final Minimum best;

    QuadMinima(List<Quad> quads, List<Minimum> deepestFirst) {
        this.quads = quads;
        this.deepestFirst = deepestFirst;
        best = quads.stream().map(Quad::name).distinct().limit(3).count() > 2 ? deepestFirst.get(0) : mostCentralZero();
    }

    /** How much higher than the deepest minimum another may be, and still be its rival. */
    static double rivalRatio(int quads) {
        return Math.sqrt(1 + RIVAL_CHI_SQUARE / Math.max(1, quads - 2));
    }

    ClusterPose pose() {
        QuadMeasures measures = new QuadMeasures(quads, best.position());
        return new ClusterPose(best.position(), measures.thetaQRad(), measures.axisRatio());
    }

    /** The sources are the quads, in whatever form the residual takes them. */
    <T> CenterFit fit(List<T> sources, ToDoubleBiFunction<T, Point> residual) {
        QuadMeasures measures = new QuadMeasures(quads, best.position());
        double radius = measures.einsteinRadius();
        LinearizedResiduals linear = new LinearizedResiduals(sources, best.position(), radius, residual);
        double rivalLimit = Math.max(ZERO, rivalRatio(quads.size()) * best.value());
        List<Minimum> distinct = new ArrayList<>(List.of(best));
        for (Minimum other : deepestFirst) {
            if (other.value() <= rivalLimit
                    && distinct.stream()
                            .allMatch(seen -> seen.position().distanceTo(other.position()) > DISTINCT * radius)) {
                distinct.add(other);
            }
        }
        double misfit = Math.hypot(
                measures.deltaRad(), HYPERBOLA_WEIGHT * WittResiduals.of(quads).rms(best.position()));
        return new CenterFit(
                pose(),
                linear.sensitivity().map(unit -> unit.times(1 / (radius * radius))),
                best.value() * radius,
                misfit * radius,
                linear.residuals(),
                distinct.subList(1, distinct.size()));
    }

    /** Where two quads' curves cross more than once, rounding must not choose between the crossings. */
    private Minimum mostCentralZero() {
        Point middle = Point.mean(Quad.imagesOf(quads));
        return deepestFirst.stream()
                .filter(minimum -> minimum.value() < ZERO)
                .min(Comparator.comparingDouble(minimum -> minimum.position().distanceTo(middle)))
                .orElse(deepestFirst.get(0));
    }
}
