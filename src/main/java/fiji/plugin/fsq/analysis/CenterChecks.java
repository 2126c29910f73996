package fiji.plugin.fsq.analysis;

import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Unit;
import fiji.plugin.fsq.center.ErrorEllipses;
import fiji.plugin.fsq.center.Method;
import fiji.plugin.fsq.center.Minimum;
import fiji.plugin.fsq.geometry.Ellipse;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * Warnings about a center as a whole: a second minimum, or another method that disagrees.
 *
 * @param pulls by the name of each quad
 */
record CenterChecks(List<MethodOutcome> outcomes, Map<String, Double> pulls, Unit unit, Settings settings) {
    List<String> warnings(MethodOutcome outcome) {
        List<String> warnings = new ArrayList<>();
        rival(outcome)
                .ifPresent(rival -> warnings.add("A second minimum at " + Wording.position(rival.position())
                        + " is nearly as deep"
                        + (outcome.method() == Method.FSQ && !pulls.isEmpty()
                                ? " (δ = " + Text.significant(rival.value(), 3) + " rad)."
                                : ".")
                        + advice()));
        for (MethodOutcome other : outcomes) {
            if (other.method() != outcome.method()) {
                gapBeyondEllipses(outcome, other)
                        .ifPresent(gap -> warnings.add("The " + Text.key(other.method()) + " center lies "
                                + unit.format(gap) + " away, more than the two 95% ellipses allow." + advice()));
            }
        }
        return warnings;
    }

    /** A rival inside the 68% ellipse is part of the stated error. */
    private static Optional<Minimum> rival(MethodOutcome outcome) {
        Optional<ErrorEllipses> ellipses = outcome.estimate().flatMap(Estimate::ellipses);
        return outcome.fit().stream()
                .flatMap(fit -> fit.rivals().stream())
                .filter(rival -> ellipses.filter(errors -> errors.at68().contains(rival.position()))
                        .isEmpty())
                .findFirst();
    }

    private static OptionalDouble gapBeyondEllipses(MethodOutcome one, MethodOutcome other) {
        List<Ellipse> both = Stream.of(one, other)
                .flatMap(outcome -> outcome.estimate().flatMap(Estimate::ellipses).stream())
                .map(ErrorEllipses::at95)
                .toList();
        if (both.size() < 2) {
            return OptionalDouble.empty();
        }
        Ellipse first = both.get(0);
        Ellipse second = both.get(1);
        double allowed = Math.hypot(1 / first.radiiTo(second.center()), 1 / second.radiiTo(first.center()));
        return allowed < 1 ? OptionalDouble.of(first.center().distanceTo(second.center())) : OptionalDouble.empty();
    }

    private String advice() {
        return pulls.entrySet().stream()
                .max(Map.Entry.<String, Double>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .map(most -> " System " + most.getKey() + " pulls hardest on the FSQ center: try "
                        + Wording.exclude(settings, List.of(most.getKey())) + ".")
                .orElse("");
    }
}
