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
    List<Finding> findings(MethodOutcome outcome) {
        List<Finding> findings = new ArrayList<>();
        rival(outcome)
                .ifPresent(rival -> findings.add(Finding.of(
                        outcome.method() == Method.FSQ && !pulls.isEmpty()
                                ? FindingKind.SECOND_MINIMUM_OF_DELTA
                                : FindingKind.SECOND_MINIMUM,
                        Wording.position(rival.position()),
                        Text.significant(rival.value(), 3))));
        for (MethodOutcome other : outcomes) {
            if (other.method() != outcome.method()) {
                gapBeyondEllipses(outcome, other)
                        .ifPresent(gap -> findings.add(
                                Finding.of(FindingKind.METHODS_DISAGREE, Text.key(other.method()), unit.format(gap))));
            }
        }
        return findings.stream()
                .map(finding -> withHardestPull(finding.by(outcome.method())))
                .toList();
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

    private Finding withHardestPull(Finding finding) {
        return pulls.entrySet().stream()
                .max(Map.Entry.<String, Double>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .map(most -> List.of(most.getKey()))
                .map(names -> finding.about(names).advising(Advice.toExclude(settings, names)))
                .orElse(finding);
    }
}
