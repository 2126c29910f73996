package fiji.plugin.fsq.analysis;

import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.Quad;
import fiji.plugin.fsq.center.Fit;
import fiji.plugin.fsq.center.Method;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.geometry.Polygons;
import fiji.plugin.fsq.geometry.Spread;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** Finds systems that do not belong to the main halo. */
final class Strays {
    /** Fewer systems have no typical residual to stand out from. */
    private static final int LEAST_SYSTEMS = 5;

    // A stray's residual is this many times the median, and is not small in itself.
    private static final double POTENTIAL_TIMES_MEDIAN = 4;
    private static final double POTENTIAL_SHARE_OF_SIZE = 0.04;
    private static final double FSQ_TIMES_MEDIAN = 10;
    private static final double FSQ_LEAST_RAD = 0.2;

    private Strays() {}

    /** Every quad surrounds the center of its lens. */
    static Set<String> besideCenter(Sources sources, Point center) {
        return sources.quads().stream()
                .filter(quad -> !Polygons.surround(quad.images(), center))
                .map(Quad::name)
                .collect(Collectors.toSet());
    }

    static Set<String> byResidual(Sources sources, Method method, Fit fit) {
        List<Double> residuals = fit.residuals();
        return switch (method) {
            case POTENTIAL ->
                outliers(
                        sources.systems().stream().map(ImageSystem::name).toList(),
                        i -> residuals.get(i)
                                / Spread.of(sources.positions().get(i)).rms(),
                        POTENTIAL_TIMES_MEDIAN,
                        POTENTIAL_SHARE_OF_SIZE);
            case FSQ ->
                outliers(
                        sources.quads().stream().map(Quad::name).toList(),
                        i -> Math.abs(residuals.get(i)),
                        FSQ_TIMES_MEDIAN,
                        FSQ_LEAST_RAD);
            case WITT -> Set.of();
        };
    }

    private static Set<String> outliers(
            List<String> names, IntToDoubleFunction residual, double timesMedian, double least) {
        if (names.size() < LEAST_SYSTEMS) {
            return Set.of();
        }
        double[] residuals =
                IntStream.range(0, names.size()).mapToDouble(residual).toArray();
        double limit = Math.max(least, timesMedian * StatUtils.percentile(residuals, 50));
        return IntStream.range(0, names.size())
                .filter(i -> residuals[i] > limit)
                .mapToObj(names::get)
                .collect(Collectors.toSet());
    }
}
