package fiji.plugin.fsq.analysis;

import fiji.plugin.fsq.analysis.finding.Finding;
import fiji.plugin.fsq.analysis.finding.FindingKind;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.center.ErrorEllipses;
import fiji.plugin.fsq.center.Method;
import fiji.plugin.fsq.center.Minimum;
import fiji.plugin.fsq.geometry.Ellipse;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * Warnings about a center as a whole: a second minimum, or another method that disagrees.
 *
 * @param suspect the quad without which the others agree far better, if there is one
 */
record CenterChecks(
        List<MethodOutcome> outcomes,
        Optional<String> suspect,
        boolean quotesDelta,
        Catalog catalog,
        Settings settings) {
    List<Finding> findings(MethodOutcome outcome) {
        List<Finding> findings = new ArrayList<>();
        rival(outcome)
                .ifPresent(rival -> findings.add(Finding.of(
                        outcome.method() == Method.FSQ && quotesDelta
                                ? FindingKind.SECOND_MINIMUM_OF_DELTA
                                : FindingKind.SECOND_MINIMUM,
                        new CenterText(catalog).position(rival.position()),
                        Text.significant(rival.value(), 3))));
        for (MethodOutcome other : outcomes) {
            // A second opinion with no mass model is no reason to doubt the halo fit, which explains more of the data.
            if (other.method() != outcome.method() && outcome.method().assumesOneCenter()) {
                gapBeyondEllipses(outcome, other)
                        .ifPresent(gap -> findings.add(Finding.of(
                                FindingKind.METHODS_DISAGREE,
                                Text.key(Collections.min(List.of(outcome.method(), other.method()))),
                                Text.key(Collections.max(List.of(outcome.method(), other.method()))),
                                catalog.frame().unit().format(gap))));
            }
        }
        // The advice is given once, on the FSQ's first warning.
        if (!findings.isEmpty() && outcome.method() == Method.FSQ) {
            suspect.map(List::of)
                    .ifPresent(names -> findings.set(
                            0,
                            findings.get(0).about(names).advising(SystemSelection.adviceToExclude(settings, names))));
        }
        return findings.stream().map(finding -> finding.by(outcome.method())).toList();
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
}
