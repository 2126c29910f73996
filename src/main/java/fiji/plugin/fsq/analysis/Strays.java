package fiji.plugin.fsq.analysis;

import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.Quad;
import fiji.plugin.fsq.center.CenterFit;
import fiji.plugin.fsq.center.Method;
import fiji.plugin.fsq.center.OutlierRule;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.geometry.Polygons;
import fiji.plugin.fsq.geometry.Spread;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds systems that do not belong to the main halo. */
final class Strays {
    /** For the miss in the source plane, as a share of the system's size. */
    private static final OutlierRule FROM_POTENTIAL = new OutlierRule(4, 0.04);

    /** For the height above the Fundamental Surface, in radians. */
    private static final OutlierRule FROM_SURFACE = new OutlierRule(10, 0.2);

    private Strays() {}

    /** Every quad surrounds the center of its lens. */
    static Set<String> besideCenter(UsableSystems sources, Point center) {
        return sources.quads().stream()
                .filter(quad -> !Polygons.surround(quad.images(), center))
                .map(Quad::name)
                .collect(Collectors.toSet());
    }

    static List<String> byResidual(UsableSystems sources, Method method, CenterFit fit) {
        double[] residuals = fit.residuals().stream().mapToDouble(Math::abs).toArray();
        if (method == Method.POTENTIAL) {
            Arrays.setAll(
                    residuals,
                    i -> residuals[i] / Spread.of(sources.positions().get(i)).rms());
            return FROM_POTENTIAL
                    .among(residuals)
                    .mapToObj(sources.systems()::get)
                    .map(ImageSystem::name)
                    .toList();
        }
        return method == Method.FSQ
                ? FROM_SURFACE
                        .among(residuals)
                        .mapToObj(sources.quads()::get)
                        .map(Quad::name)
                        .toList()
                : List.of();
    }
}
