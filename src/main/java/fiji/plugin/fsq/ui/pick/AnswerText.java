package fiji.plugin.fsq.ui.pick;

import fiji.plugin.fsq.analysis.CenterText;
import fiji.plugin.fsq.analysis.Estimate;
import fiji.plugin.fsq.analysis.MethodResult;
import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.analysis.VerdictText;
import fiji.plugin.fsq.analysis.finding.Finding;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.draw.Caption;
import fiji.plugin.fsq.geometry.Point;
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
        Optional<String> trouble = picker.obstacle().or(picker::failure);
        if (trouble.isPresent()) {
            return only(Role.WARNING, trouble.get());
        }
        if (picker.view().report().isEmpty()) {
            return only(Role.NOTE, picker.view().isCurrent() ? TIPS : "Fitting...");
        }
        Report report = picker.view().report().get();
        List<Paragraph> first = new ArrayList<>(
                List.of(new Paragraph(Role.VERDICT, report.verdictText().sentence())));
        List<Paragraph> details = new ArrayList<>();
        Optional<MethodResult> quoted = report.verdict().safe();
        for (MethodResult result : report.results()) {
            List<Paragraph> part = quoted.equals(Optional.of(result)) ? first : details;
            numbers(result, report, picker.view()).forEach(line -> part.add(new Paragraph(Role.NUMBERS, line)));
        }
        report.verdictText()
                .remarks()
                .forEach(line -> (quoted.isPresent() ? first : details).add(new Paragraph(Role.NUMBERS, line)));
        report.headline()
                .filter(headline -> headline.method().assumesOneCenter()
                        && !report.verdict().isMerging())
                .ifPresent(headline -> details.add(new Paragraph(
                        Role.NUMBERS, Text.key(headline.method()) + ": " + Caption.measures(report, headline) + ".")));
        // If no center is safe, the warnings on the one that would be quoted say why.
        List<Finding> pressing =
                report.verdict().quoted().map(report::warningsOn).orElse(report.findings());
        for (Finding finding : report.findings()) {
            (finding.isWarning() && pressing.contains(finding) ? first : details).add(Paragraph.of(finding));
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

    /** A method's centers, and the marked point's offset. A single center keeps up with the mouse, which a halo cannot. */
    private static List<String> numbers(MethodResult result, Report report, LiveView view) {
        VerdictText words = report.verdictText();
        if (!result.method().assumesOneCenter()) {
            return words.centers(result);
        }
        MethodResult latest = view.quickReport()
                .filter(quick -> view.currentReport().isEmpty()
                        && quick.catalog().frame().equals(report.catalog().frame())
                        && report.verdict().quoted().isPresent())
                .flatMap(quick -> quick.result(result.method()))
                .orElse(result);
        List<String> lines = new ArrayList<>(words.centers(latest));
        if (report.mark().isPresent()
                && latest.estimate().isPresent()
                && report.headline().equals(Optional.of(result))) {
            Point mark = report.mark().get();
            Estimate estimate = latest.estimate().get();
            lines.add("The mark lies " + new CenterText(report.catalog()).distance(mark, estimate.center()) + " from it"
                    + estimate.ellipses()
                            .map(errors -> Text.format(", or %.1f σ", errors.sigmasTo(mark)))
                            .orElse("") + ".");
        }
        return lines;
    }
}
