package fiji.plugin.fsq.analysis;

import fiji.plugin.fsq.analysis.finding.Advice;
import fiji.plugin.fsq.analysis.finding.Finding;
import fiji.plugin.fsq.analysis.finding.FindingKind;
import fiji.plugin.fsq.analysis.finding.SystemFlag;
import fiji.plugin.fsq.analysis.finding.Wording;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.Knots;
import fiji.plugin.fsq.catalog.OrderMode;
import fiji.plugin.fsq.catalog.OrderRule;
import fiji.plugin.fsq.catalog.OrderedQuad;
import fiji.plugin.fsq.center.CenterFit;
import fiji.plugin.fsq.center.Method;
import fiji.plugin.fsq.geometry.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Each system's flags, and the warnings that say what to do about them. */
final class SystemChecks {
    private final List<ImageSystem> inFileOrder;
    private final Settings settings;
    private final Set<String> besideCenter;
    private final Set<String> misfits = new HashSet<>();
    private final Set<String> unsureOrders = new HashSet<>();
    private final Set<String> impossibleOrders = new HashSet<>();
    private final Map<String, String> knots;
    private final int independentQuads;
    private final boolean hasKnots;
    private final boolean merging;

    /** In a merger no system is blamed for lying off the center, since there is no one center. */
    SystemChecks(
            Catalog catalog, UsableSystems sources, List<MethodOutcome> outcomes, Settings settings, boolean merging) {
        inFileOrder = catalog.systems();
        this.settings = settings;
        // The potential's center comes first, because strays do not move it.
        Optional<Point> center = outcomes.stream()
                .sorted(Comparator.comparing(outcome -> outcome.method() != Method.POTENTIAL))
                .flatMap(outcome -> outcome.fit().stream())
                .map(CenterFit::center)
                .findFirst()
                .filter(point -> !sources.area().isOnEdge(point));
        this.merging = merging;
        besideCenter = center.map(point -> Strays.besideCenter(sources, point)).orElse(Set.of());
        if (center.isPresent()) {
            outcomes.forEach(outcome ->
                    outcome.fit().ifPresent(fit -> misfits.addAll(Strays.byResidual(sources, outcome.method(), fit))));
        }
        misfits.removeAll(besideCenter);
        knots = Knots.among(sources.systems());
        independentQuads = (int) sources.quads().stream()
                .filter(quad -> !knots.containsKey(quad.name()))
                .count();
        hasKnots = independentQuads < sources.quads().size();
        sources.systems().forEach(system -> sources.order(system).ifPresent(order -> checkOrder(order, center)));
    }

    private void checkOrder(OrderedQuad order, Optional<Point> center) {
        String name = order.quad().name();
        if (order.doubtful()) {
            unsureOrders.add(name);
        } else if (center.isPresent()
                && !besideCenter.contains(name)
                && !OrderRule.alternates(order.quad(), center.get())) {
            impossibleOrders.add(name);
        }
    }

    /** How many quads are no knots of another system. */
    int independentQuads() {
        return independentQuads;
    }

    /** Whether it lies off the center or fits badly, in a merger too. */
    boolean isStray(String system) {
        return besideCenter.contains(system) || misfits.contains(system);
    }

    /** Among the quads. */
    boolean hasKnots() {
        return hasKnots;
    }

    List<SystemFlag> of(String system) {
        List<SystemFlag> flags = new ArrayList<>();
        if (isStray(system) && !merging) {
            flags.add(SystemFlag.STRAY);
        }
        if (unsureOrders.contains(system) || impossibleOrders.contains(system) && !merging) {
            flags.add(SystemFlag.DOUBTFUL_ORDER);
        }
        if (knots.containsKey(system)) {
            flags.add(SystemFlag.KNOT);
        }
        return flags;
    }

    /** Only about the systems that the method uses, and about order only for the method that rests on it. */
    List<Finding> findings(Method method, Set<String> alreadyNamed) {
        List<Finding> findings = new ArrayList<>();
        if (hasKnots && independentQuads < 3 && method != Method.POTENTIAL) {
            findings.add(Finding.of(FindingKind.TOO_FEW_WITHOUT_KNOTS, Text.count(independentQuads, "quad")));
        }
        flagged(method, knots.keySet(), Set.of())
                .ifPresent(names -> findings.add(toExclude(
                        FindingKind.KNOTS,
                        names,
                        Wording.systems(
                                names.stream().map(knots::get).distinct().toList()))));
        if (merging) {
            return findings.stream().map(finding -> finding.by(method)).toList();
        }
        flagged(method, besideCenter, alreadyNamed)
                .ifPresent(names -> findings.add(toExclude(FindingKind.BESIDE_CENTER, names)));
        flagged(method, misfits, alreadyNamed).ifPresent(names -> findings.add(toExclude(FindingKind.MISFIT, names)));
        if (method == Method.FSQ) {
            flagged(method, unsureOrders, alreadyNamed)
                    .ifPresent(names -> findings.add(toExclude(FindingKind.DOUBTFUL_ORDER, names)));
            flagged(method, impossibleOrders, alreadyNamed)
                    .ifPresent(names -> findings.add(Finding.of(FindingKind.IMPOSSIBLE_ORDER)
                            .about(names)
                            .advising(
                                    new Advice(CenterOptions.ORDER.name(), Text.key(OrderMode.INFER)),
                                    SystemSelection.adviceToExclude(settings, names))));
        }
        return findings.stream().map(finding -> finding.by(method)).toList();
    }

    private Finding toExclude(FindingKind kind, List<String> names, String... facts) {
        return Finding.of(kind, facts).about(names).advising(SystemSelection.adviceToExclude(settings, names));
    }

    private Optional<List<String>> flagged(Method method, Set<String> flagged, Set<String> except) {
        if (flagged.isEmpty()) {
            return Optional.empty();
        }
        List<String> names = inFileOrder.stream()
                .filter(system ->
                        flagged.contains(system.name()) && !except.contains(system.name()) && method.uses(system))
                .map(ImageSystem::name)
                .toList();
        return names.isEmpty() ? Optional.empty() : Optional.of(names);
    }
}
