package fiji.plugin.fsq.analysis;

import fiji.plugin.fsq.catalog.ArrivalOrder;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.OrderMode;
import fiji.plugin.fsq.catalog.OrderRule;
import fiji.plugin.fsq.catalog.OrderedQuad;
import fiji.plugin.fsq.catalog.Quad;
import fiji.plugin.fsq.center.CenterFit;
import fiji.plugin.fsq.center.PotentialEstimator;
import fiji.plugin.fsq.center.SearchArea;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.geometry.Polygons;
import fiji.plugin.fsq.geometry.Spread;
import fiji.plugin.fsq.geometry.Square;
import fiji.plugin.fsq.option.OptionValues;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The usable systems in the two forms that estimators take: quads in arrival order, and bare positions. */
final class UsableSystems {

    // The more structured the cluster, the clearer the positions must be for an inferred order to be sure.
    private static final double LEAST_LEAD_RAD = 0.01;
    private static final double LEAD_PER_MISFIT = 6;
    private static final double MOST_LEAD_RAD = 0.12;

    private final List<ImageSystem> systems;
    private final SearchArea area;
    private final List<List<Point>> positions = new ArrayList<>();
    private final Map<String, OrderedQuad> orders = new HashMap<>();
    private final List<Quad> quads;
    private CenterFit potentialFit;

    UsableSystems(Catalog catalog, List<ImageSystem> usable, Settings settings) {
        systems = usable;
        area = area(catalog, settings.values());
        OrderMode mode = settings.values().get(CenterOptions.ORDER);
        for (ImageSystem system : systems) {
            if (system.isQuad()) {
                ArrivalOrder.stated(system, mode, catalog.source())
                        .ifPresent(order -> orders.put(system.name(), order));
            }
            positions.add(withoutCentralImage(system, mode));
        }
        for (ImageSystem system : systems) {
            if (system.isQuad() && !orders.containsKey(system.name())) {
                orders.put(system.name(), infer(system, mode));
            }
        }
        quads = systems.stream()
                .flatMap(system -> order(system).stream())
                .map(OrderedQuad::quad)
                .toList();
    }

    SearchArea area() {
        return area;
    }

    List<ImageSystem> systems() {
        return systems;
    }

    /** One list for each of {@link #systems()}. */
    List<List<Point>> positions() {
        return positions;
    }

    Optional<OrderedQuad> order(ImageSystem system) {
        return Optional.ofNullable(orders.get(system.name()));
    }

    List<Quad> quads() {
        return quads;
    }

    double meanDistanceFrom(Point center) {
        return positions.stream()
                .flatMap(List::stream)
                .mapToDouble(center::distanceTo)
                .average()
                .orElseThrow();
    }

    /** Made at most once, for the inference of order and for the method of that name. */
    CenterFit potentialFit() {
        if (potentialFit == null) {
            potentialFit = new PotentialEstimator(area).fit(positions);
        }
        return potentialFit;
    }

    private List<Point> withoutCentralImage(ImageSystem system, OrderMode mode) {
        List<Point> all = system.positions();
        if (!system.isQuad()) {
            return all;
        }
        return order(system)
                .map(order -> order.quad().images())
                .orElseGet(() -> OrderRule.outerFour(system, mode != OrderMode.INFER).stream()
                        .map(all::get)
                        .toList());
    }

    /** The potential fit supplies the center, because it needs no order itself. */
    private OrderedQuad infer(ImageSystem system, OrderMode mode) {
        Point center = potentialFit().center();
        // A quad around another halo or a member galaxy has a center of its own.
        Point about = Polygons.surround(system.positions(), center) ? center : Point.mean(system.positions());
        double disturbance =
                potentialFit().misfit() / Spread.of(system.positions()).rms();
        double sureLeadRad = Math.min(MOST_LEAD_RAD, LEAST_LEAD_RAD + LEAD_PER_MISFIT * disturbance);
        return OrderRule.infer(system, about, mode != OrderMode.INFER, sureLeadRad);
    }

    private SearchArea area(Catalog catalog, OptionValues values) {
        List<Point> images = systems.isEmpty()
                ? catalog.positions()
                : systems.stream()
                        .flatMap(system -> system.positions().stream())
                        .toList();
        SearchArea usual = SearchArea.holding(images, values.find(CenterOptions.AROUND));
        return new SearchArea(
                new Square(
                        usual.square().middle(),
                        values.find(CenterOptions.RADIUS).orElse(usual.square().radius())),
                values.find(CenterOptions.ACCURACY).orElse(usual.accuracy()));
    }
}
