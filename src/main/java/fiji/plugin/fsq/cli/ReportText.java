package fiji.plugin.fsq.cli;

import fiji.plugin.fsq.analysis.Estimate;
import fiji.plugin.fsq.analysis.MethodResult;
import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.analysis.finding.Status;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.sky.Sexagesimal;
import java.util.ArrayList;
import java.util.List;

/** A report as a terminal shows it. */
final class ReportText {
    private ReportText() {}

    static String oneLine(Report report) {
        MethodResult headline =
                (report.verdict().isMerging() ? report.verdict().quoted() : report.headline()).orElseThrow();
        boolean warned = report.results().stream().anyMatch(result -> result.status() != Status.OK);
        return report.catalog().source() + ": " + Text.key(headline.method()) + " center "
                + center(headline.estimate().orElseThrow(), report.catalog().frame())
                + (report.verdict().isMerging() ? ", merging" : "")
                + (warned ? ", with warnings" : "");
    }

    static String inFull(Report report) {
        Catalog catalog = report.catalog();
        List<String> lines = new ArrayList<>();
        lines.add(catalog.source() + ": " + Text.count(catalog.systems().size(), "system") + ", "
                + Text.count(catalog.quadCount(), "quad"));
        report.verdictText().lines().forEach(line -> lines.add("  " + line));
        lines.add("");
        for (MethodResult result : report.rows()) {
            List<String> facts =
                    result.estimate().map(estimate -> facts(estimate, report)).orElse(List.of("no center"));
            lines.add(Text.format("  %-10s %s", Text.key(result.method()), String.join("\n" + " ".repeat(13), facts)));
        }
        report.warnings().forEach(warning -> lines.add("  warning: " + warning));
        report.notes().forEach(note -> lines.add("  note: " + note));
        return String.join("\n", lines);
    }

    private static List<String> facts(Estimate estimate, Report report) {
        Frame frame = report.catalog().frame();
        List<String> facts = new ArrayList<>(List.of("center " + center(estimate, frame)));
        frame.sky()
                .map(sky -> sky.toSky(estimate.center()))
                .ifPresent(position -> facts.add(Text.format(
                        "RA, Dec %.7f, %.7f (%s)", position.raDeg(), position.decDeg(), Sexagesimal.format(position))));
        List<String> shape = new ArrayList<>();
        estimate.axisRad()
                .ifPresent(axis -> shape.add(Text.format("major axis %.1f° from +x", Math.toDegrees(axis))
                        + frame.sky()
                                .map(sky -> Text.format(
                                        " (%.1f° east of north)",
                                        Math.toDegrees(sky.positionAngleRad(estimate.center(), axis))))
                                .orElse("")));
        estimate.axisRatio().ifPresent(ratio -> shape.add(Text.format("axis ratio %.2f", ratio)));
        shape.add("Einstein radius " + frame.unit().format(estimate.einsteinRadius()));
        estimate.deltaRad().ifPresent(delta -> shape.add("δ " + Text.significant(delta, 3) + " rad"));
        facts.add(String.join(", ", shape));
        report.mark()
                .ifPresent(mark ->
                        facts.add("the mark lies " + frame.unit().format(mark.distanceTo(estimate.center())) + " away"
                                + estimate.ellipses()
                                        .map(errors -> Text.format(" (%.1f σ)", errors.sigmasTo(mark)))
                                        .orElse("")));
        return facts;
    }

    private static String center(Estimate estimate, Frame frame) {
        return Text.format(
                        "(%.3f, %.3f)", estimate.center().x(), estimate.center().y())
                + estimate.ellipses()
                        .map(errors -> " ± " + Text.significant(errors.at68().a(), 3) + " × "
                                + frame.unit().format(errors.at68().b()) + " at 68%")
                        .orElse(" " + Text.key(frame.unit()));
    }
}
