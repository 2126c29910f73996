package fiji.plugin.fsq.halo.measure;

import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.model.FitFrame;
import fiji.plugin.fsq.halo.posterior.DrawnLens;
import fiji.plugin.fsq.lens.Derivatives;
import fiji.plugin.fsq.lens.Lens;
import java.nio.DoubleBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Climbs to peaks in drawn lenses. They share their linear terms, whose reliefs are measured once at each node of a lattice. */
final class DrawnPeaks {
    /** In the smoothing's σ. It leaves a peak wrong by less than 1% of that. */
    private static final double SPACING = 0.5;

    private final double sigma;
    private final Affine fromLattice;
    private final Affine toLattice;
    private final Function<DrawnLens, Lens> smoothLens;
    private final List<Lens> terms;

    /** At each node, the five numbers of a relief for each term in turn. */
    private final Map<Point, double[]> nodes = new ConcurrentHashMap<>();

    /** The terms are the first of {@link LinearTerms#all}, and the others are left out of the mass. */
    DrawnPeaks(FitFrame frame, double sigma, Function<DrawnLens, Lens> smoothLens, List<Lens> terms) {
        this.sigma = sigma;
        // Along the fit's own axes, so that turning a catalog moves no peak.
        fromLattice = Affine.similarity(SPACING * sigma / frame.unit(), 0, false, Point.ORIGIN)
                .then(frame.toCatalog());
        toLattice = fromLattice.inverse();
        this.smoothLens = smoothLens;
        this.terms = terms;
    }

    Point climb(DrawnLens lens, Point start) {
        Lens smooth = smoothLens.apply(lens);
        Map<Point, Relief> ofLens = new HashMap<>();
        Function<Point, Relief> atNode = node -> ofLens.computeIfAbsent(node, any -> sumAt(node, lens.coefficients()));
        return Relief.peak(at -> Relief.of(smooth, at, sigma).plus(between(atNode, at), 1), sigma, start);
    }

    /** From the four nodes around a point. With half of each one's bend, a slope is exact to the second order. */
    private Relief between(Function<Point, Relief> atNode, Point at) {
        Point place = toLattice.apply(at);
        Relief sum = Relief.FLAT;
        for (int corner = 0; corner < 4; corner++) {
            Point node = new Point(Math.floor(place.x()) + corner % 2, Math.floor(place.y()) + (corner >> 1));
            Relief there = atNode.apply(node);
            Point slope = there.slope()
                    .plus(there.bend().apply(at.minus(fromLattice.apply(node))).times(0.5));
            double weight = (1 - Math.abs(place.x() - node.x())) * (1 - Math.abs(place.y() - node.y()));
            sum = sum.plus(new Relief(slope, there.bend()), weight);
        }
        return sum;
    }

    private Relief sumAt(Point node, double[] coefficients) {
        double[] numbers = nodes.computeIfAbsent(node, this::termsAt);
        Derivatives sum = new Derivatives();
        for (int term = 0, at = 0; at < numbers.length; term++, at += 5) {
            double factor = coefficients[term];
            sum.add(
                    factor * numbers[at],
                    factor * numbers[at + 1],
                    factor * numbers[at + 2],
                    factor * numbers[at + 3],
                    factor * numbers[at + 4]);
        }
        return Relief.of(sum);
    }

    private double[] termsAt(Point node) {
        Point at = fromLattice.apply(node);
        DoubleBuffer numbers = DoubleBuffer.allocate(5 * terms.size());
        for (Lens term : terms) {
            Derivatives own = new Derivatives();
            term.addSmoothedTo(own, at.x(), at.y(), sigma);
            numbers.put(own.x()).put(own.y()).put(own.xx()).put(own.xy()).put(own.yy());
        }
        return numbers.array();
    }
}
