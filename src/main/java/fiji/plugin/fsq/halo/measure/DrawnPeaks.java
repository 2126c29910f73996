package fiji.plugin.fsq.halo.measure;

import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.posterior.DrawnLens;
import fiji.plugin.fsq.halo.posterior.DrawnLenses;
import fiji.plugin.fsq.halo.posterior.LinearTerms;
import fiji.plugin.fsq.lens.Lens;
import fiji.plugin.fsq.lens.LensSum;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Climbs to peaks in drawn lenses. They share their linear terms, whose potentials are measured once at each node. */
final class DrawnPeaks {
    private final SmoothedPeaks lattice;
    private final List<Lens> terms;
    private final Function<DrawnLens, LensSum> smoothLens;
    private final Map<Long, double[]> ofTerms = new ConcurrentHashMap<>();

    /** The terms are the first of {@link LinearTerms#all}, and the others are left out of the mass. */
    DrawnPeaks(Affine toLens, Function<DrawnLens, LensSum> smoothLens, List<Lens> terms) {
        this.smoothLens = smoothLens;
        lattice = new SmoothedPeaks(toLens, SmoothedPeaks.COARSE_SPACING);
        this.terms = terms;
    }

    /** From a start for each lens. A node's terms are summed for all lenses at once, which Java vectorizes. */
    List<Point> climb(DrawnLenses lenses, List<Point> starts) {
        Map<Long, double[]> ofLenses = new HashMap<>();
        List<Point> peaks = new ArrayList<>();
        for (Point start : starts) {
            int draw = peaks.size();
            SmoothedIsothermals smooth =
                    SmoothedIsothermals.among(smoothLens.apply(lenses.get(draw)).parts());
            Lens others = new LensSum(smooth.others());
            peaks.add(lattice.climb(
                    node -> others.potential(lattice.position(node))
                            + ofLenses.computeIfAbsent(node.key(), key -> lenses.sumsOf(termsAt(node)))[draw],
                    smooth,
                    start));
        }
        return peaks;
    }

    private double[] termsAt(SmoothedPeaks.Node node) {
        return ofTerms.computeIfAbsent(node.key(), key -> {
            Point at = lattice.position(node);
            double[] values = new double[terms.size()];
            for (int k = 0; k < values.length; k++) {
                values[k] = terms.get(k).potential(at);
            }
            return values;
        });
    }
}
