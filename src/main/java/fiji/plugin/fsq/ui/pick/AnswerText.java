package fiji.plugin.fsq.ui.pick;

import fiji.plugin.fsq.analysis.CenterText;
import fiji.plugin.fsq.analysis.Estimate;
import fiji.plugin.fsq.analysis.MethodResult;
import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.analysis.Verdict;
import fiji.plugin.fsq.analysis.VerdictText;
import fiji.plugin.fsq.analysis.finding.Finding;
import fiji.plugin.fsq.analysis.finding.FindingKind;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.center.Method;
import fiji.plugin.fsq.draw.Caption;
import fiji.plugin.fsq.draw.Layer;
import fiji.plugin.fsq.geometry.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * What the panel says of an analysis.
 *
 * @param first the FSQ center, the verdict, any other center that is quoted or drawn, and the warnings that bear on these
 * @param details the other methods with their warnings, and the notes
 */
record AnswerText(List<Paragraph> first, List<Paragraph> details) {
    private static final String TIPS = """
            One quad shows where the center can be. Three give the center and its error. Triples and doubles help to find several halos.
            Enter closes a system at two or three images, and Shift-click adds a fifth.
            + and - zoom. Hold the space bar to scroll.
            More > Import Catalog puts a file's systems on the picture.""";

    private static final Set<FindingKind> ON_DELAYS =
            Set.of(FindingKind.DOUBTED_DELAY, FindingKind.HUBBLE_UNBOUNDED, FindingKind.DELAYS_UNUSED);

    enum Role {
        HEADLINE,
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
        AnswerText answer = of(report, picker.view());
        // Someone who is at their first few clicks has done nothing wrong yet.
        boolean starting = report.catalog().positions().size() < 4;
        return starting ? new AnswerText(List.of(new Paragraph(Role.NOTE, TIPS)), answer.all()) : answer;
    }

    private static AnswerText of(Report report, LiveView view) {
        Verdict verdict = report.verdict();
        List<Paragraph> asked = askedByHand(report, view);
        List<Paragraph> first = opening(report, view);
        List<Paragraph> details = new ArrayList<>();
        for (MethodResult result : report.results()) {
            if (!leadingFsq(report).equals(Optional.of(result))) {
                boolean inSight = verdict.safe().equals(Optional.of(result)) || isDrawn(result, view);
                (inSight ? first : details).addAll(numbers(result, report, view));
            }
        }
        report.verdictText()
                .remarks()
                .forEach(line -> (isModelWanted(report) ? first : details).add(new Paragraph(Role.NUMBERS, line)));
        report.headline()
                .filter(single -> single.method().assumesOneCenter() && !verdict.isMerging())
                .ifPresent(single -> details.add(new Paragraph(
                        Role.NUMBERS, Text.key(single.method()) + ": " + Caption.measures(report, single) + ".")));
        List<Finding> pressing = pressing(report);
        for (Finding finding : report.findings()) {
            (finding.isWarning() && pressing.contains(finding) ? first : details).add(Paragraph.of(finding));
        }
        Predicate<Paragraph> unsaid =
                paragraph -> asked.stream().map(Paragraph::text).noneMatch(paragraph.text()::equals);
        return new AnswerText(
                Stream.concat(asked.stream(), first.stream().filter(unsaid)).toList(),
                details.stream().filter(unsaid).toList());
    }

    /** What someone who has changed the model or typed a delay is waiting for. It stands above all else. */
    private static List<Paragraph> askedByHand(Report report, LiveView view) {
        return Stream.of(
                        view.change().stream().map(change -> new Paragraph(Role.NUMBERS, change)),
                        report.verdictText().hubble().stream().map(line -> new Paragraph(Role.HEADLINE, line)),
                        report.findings().stream()
                                .filter(finding -> ON_DELAYS.contains(finding.kind()))
                                .map(Paragraph::of))
                .flatMap(paragraphs -> paragraphs)
                .toList();
    }

    /** The FSQ comes first, unless the cluster is merging, or only another method has a center to quote. */
    private static Optional<MethodResult> leadingFsq(Report report) {
        return report.result(Method.FSQ)
                .filter(fsq -> !report.verdict().isMerging())
                .filter(fsq ->
                        fsq.estimate().isPresent() || report.verdict().safe().isEmpty());
    }

    /** The FSQ if it leads, and the verdict. The first line is bold. */
    private static List<Paragraph> opening(Report report, LiveView view) {
        List<Paragraph> opening = new ArrayList<>();
        leadingFsq(report)
                .ifPresent(fsq -> opening.addAll(
                        fsq.estimate().isPresent()
                                ? numbers(fsq, report, view)
                                : List.of(new Paragraph(Role.NUMBERS, withoutFsqCenter(report)))));
        opening.add(new Paragraph(Role.NUMBERS, report.verdictText().sentence()));
        opening.set(0, new Paragraph(Role.HEADLINE, opening.get(0).text()));
        return opening;
    }

    /** Someone who has only clicked the quads of one halo has not asked how the mass model fares. */
    private static boolean isModelWanted(Report report) {
        return report.verdict().safe().isPresent()
                && (leadingFsq(report).isEmpty()
                        || report.mark().isPresent()
                        || !report.catalog().cluster().parts().isEmpty()
                        || report.catalog().cluster().hasChosenMembers());
    }

    /** The warnings on the FSQ and on the center to quote. Without quads, those on the next best say why none is safe. */
    private static List<Finding> pressing(Report report) {
        Verdict verdict = report.verdict();
        if (verdict.quoted().isEmpty()) {
            return report.findings();
        }
        Optional<MethodResult> fsq =
                leadingFsq(report).filter(any -> !report.quads().isEmpty());
        return Stream.concat(fsq.stream(), (fsq.isPresent() ? verdict.safe() : verdict.quoted()).stream())
                .flatMap(result -> report.warningsOn(result).stream())
                .toList();
    }

    private static String withoutFsqCenter(Report report) {
        return report.quads().isEmpty()
                ? "The FSQ center needs quads, which are systems of four images."
                : "The δ map is brightest where the FSQ center can lie.";
    }

    private static boolean isDrawn(MethodResult result, LiveView view) {
        Set<Layer> layers = view.layers();
        if (!result.method().assumesOneCenter()) {
            return layers.contains(Layer.HALOS);
        }
        return (layers.contains(Layer.CENTER) || layers.contains(Layer.ELLIPSES))
                && view.quickReport()
                        .flatMap(quick -> quick.result(result.method()))
                        .isPresent();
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
    private static List<Paragraph> numbers(MethodResult result, Report report, LiveView view) {
        return lines(result, report, view).stream()
                .map(line -> new Paragraph(Role.NUMBERS, line.replaceFirst("^fsq:", "FSQ center:")))
                .toList();
    }

    private static List<String> lines(MethodResult result, Report report, LiveView view) {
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
