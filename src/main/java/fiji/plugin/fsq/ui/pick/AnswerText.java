package fiji.plugin.fsq.ui.pick;

import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.analysis.finding.Finding;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.center.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What the panel says of an analysis.
 *
 * @param first the verdict, the center to quote, and the warnings that bear on it
 * @param details the other methods with their warnings, and the notes
 */
record AnswerText(List<Paragraph> first, List<Paragraph> details) {
    private static final String TIPS = """
            One quad shows where the center can be. Three give the center and its error. Triples and doubles help to find several halos.
            Enter closes a system at two or three images, and Shift-click adds a fifth.
            + and - zoom. Hold the space bar to scroll.
            More > Import Catalog puts a file's systems on the picture.""";

    enum Role {
        VERDICT,
        NUMBERS,
        WARNING,
        NOTE
    }

    /** With the warning whose advice it offers, if any. */
    record Paragraph(Role role, String text, Optional<Finding> finding) {
        Paragraph(Role role, String text) {
            this(role, text, Optional.empty());
        }

        static Paragraph of(Finding finding) {
            return finding.isWarning()
                    ? new Paragraph(Role.WARNING, "⚠ " + finding.text(), Optional.of(finding))
                    : new Paragraph(Role.NOTE, finding.text());
        }
    }

    AnswerText {
        first = List.copyOf(first);
        details = List.copyOf(details);
    }

    static AnswerText only(Role role, String text) {
        return new AnswerText(List.of(new Paragraph(role, text)), List.of());
    }

    static AnswerText of(Picker picker) {
        Optional<String> trouble = picker.obstacle().or(picker.view()::failure);
        if (trouble.isPresent()) {
            return only(Role.WARNING, trouble.get());
        }
        return picker.view()
                .report()
                .map(AnswerText::of)
                .orElse(only(Role.NOTE, picker.view().isCurrent() ? TIPS : "Fitting..."));
    }

    static AnswerText of(Report report) {
        List<Paragraph> first = new ArrayList<>();
        List<Paragraph> details = new ArrayList<>();
        List<String> lines = report.verdictText().lines();
        first.add(new Paragraph(Role.VERDICT, lines.get(0)));
        String quoted = report.verdict()
                .quoted()
                .map(result -> result.method() == Method.HALOS ? "halo" : Text.key(result.method()))
                .orElse("");
        for (String line : lines.subList(1, lines.size())) {
            (line.startsWith(quoted) || line.startsWith("The") ? first : details)
                    .add(new Paragraph(Role.NUMBERS, line));
        }
        for (Finding finding : report.findings()) {
            (bearsOnTheAnswer(finding, report) ? first : details).add(Paragraph.of(finding));
        }
        return new AnswerText(first, details);
    }

    List<Paragraph> all() {
        return Stream.concat(first.stream(), details.stream()).toList();
    }

    long hiddenWarnings() {
        return details.stream()
                .filter(paragraph -> paragraph.role == Role.WARNING)
                .count();
    }

    /** Without a center to quote, every warning does. */
    private static boolean bearsOnTheAnswer(Finding finding, Report report) {
        return finding.isWarning()
                && report.verdict()
                        .quoted()
                        .map(quoted -> quoted.findings().stream().anyMatch(own -> own.kind() == finding.kind()))
                        .orElse(true);
    }
}
