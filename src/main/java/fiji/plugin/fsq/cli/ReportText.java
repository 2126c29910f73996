package fiji.plugin.fsq.cli;

import fiji.plugin.fsq.analysis.CenterText;
import fiji.plugin.fsq.analysis.Estimate;
import fiji.plugin.fsq.analysis.Lengths;
import fiji.plugin.fsq.analysis.MethodResult;
import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.analysis.finding.Finding;
import fiji.plugin.fsq.analysis.finding.Status;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.center.ErrorEllipses;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.measure.Halo;
import fiji.plugin.fsq.sky.Sexagesimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A report as a terminal shows it. */
record ReportText(Report report) {
    private static final List<String> HEADINGS = List.of("", "position", "68% error", "from", "");

    /** For a batch: the center to quote. */
    String oneLine() {
        MethodResult quoted = report.verdict().quoted().orElseThrow();
        Estimate estimate = quoted.estimate().orElseThrow();
        boolean warned = report.results().stream().anyMatch(result -> result.status() != Status.OK);
        return report.catalog().source() + ": " + Text.key(quoted.method()) + " center "
                + words().center(estimate.center(), estimate.ellipses())
                + (report.verdict().isMerging() ? ", merging" : "") + (warned ? ", with warnings" : "");
    }

    /** The verdict, a table of the centers, and the warnings on the one to quote. If verbose, also each method's measures, and all findings. */
    String inFull(boolean verbose) {
        Catalog catalog = report.catalog();
        List<String> lines = new ArrayList<>();
        lines.add(catalog.source() + ": " + Text.count(catalog.systems().size(), "system") + ", "
                + Text.count(catalog.quadCount(), "quad"));

        lines.add(report.verdictText().sentence());
        lines.add("");
        lines.addAll(aligned(table()));
        lines.add("");
        lines.addAll(report.verdictText().remarks());
        if (!catalog.readings().isEmpty()) {
            lines.add("Used " + String.join(", ", catalog.readings().values()) + ".");
        }
        if (verbose) {
            for (MethodResult result : report.results()) {
                result.estimate()
                        .ifPresent(estimate -> lines.add(
                                Text.key(result.method()) + ": " + String.join("; ", measures(estimate)) + "."));
            }
        }
        List<Finding> all = report.findings();
        List<Finding> shown = verbose
                ? all
                : report.verdict()
                        .safe()
                        .map(report::warningsOn)
                        .orElse(all.stream().filter(Finding::isWarning).toList());
        shown.forEach(finding -> lines.add((finding.isWarning() ? "warning: " : "note: ") + finding.text()));
        lines.addAll(pointerTo(
                all.stream().filter(finding -> !shown.contains(finding)).toList()));
        return String.join("\n", lines);
    }

    /** The quoted method comes first. */
    private List<List<String>> table() {
        List<List<String>> rows = new ArrayList<>(List.of(HEADINGS));
        Stream.concat(report.verdict().quoted().stream(), report.results().stream())
                .distinct()
                .forEach(result -> rows.addAll(rowsOf(result)));
        return rows;
    }

    private List<List<String>> rowsOf(MethodResult result) {
        String name = Text.key(result.method());
        if (result.estimate().isEmpty()) {
            return List.of(List.of(name, "no center", "", "", ""));
        }
        if (result.method().assumesOneCenter()) {
            Estimate estimate = result.estimate().get();
            return List.of(row(name, estimate.center(), estimate.ellipses(), result));
        }
        List<List<String>> rows = new ArrayList<>();
        for (Halo halo : report.halos().orElseThrow().halos()) {
            rows.add(row("halo " + (rows.size() + 1), halo.center(), halo.ellipses(), result));
        }
        return rows;
    }

    private List<String> row(String name, Point center, Optional<ErrorEllipses> ellipses, MethodResult result) {
        return List.of(
                name,
                words().position(center),
                ellipses.map(words()::error).orElse("none"),
                Text.count(result.systemsUsed(), result.method().noun()),
                result.status() == Status.OK ? "" : Text.key(result.status()));
    }

    private static List<String> aligned(List<List<String>> rows) {
        String pattern = IntStream.range(0, HEADINGS.size())
                .map(column ->
                        rows.stream().mapToInt(row -> row.get(column).length()).reduce(1, Math::max))
                .mapToObj(width -> "  %-" + width + "s")
                .collect(Collectors.joining());
        return rows.stream()
                .map(row -> Text.format(pattern, row.toArray()).stripTrailing())
                .toList();
    }

    private static List<String> pointerTo(List<Finding> hidden) {
        long warnings = hidden.stream().filter(Finding::isWarning).count();
        List<String> counts = new ArrayList<>();
        if (warnings > 0) {
            counts.add(Text.count(warnings, "warning") + " on the other methods");
        }
        if (hidden.size() > warnings) {
            counts.add(Text.count(hidden.size() - warnings, "note"));
        }
        return counts.isEmpty() ? List.of() : List.of("Add --verbose to read " + String.join(" and ", counts) + ".");
    }

    private List<String> measures(Estimate estimate) {
        Frame frame = report.catalog().frame();
        Point center = estimate.center();
        List<String> measures = new ArrayList<>();
        frame.sky()
                .ifPresent(sky -> measures.add(Sexagesimal.format(sky.toSky(center))
                        + Text.format(", or x %.3f, y %.3f in the catalog", center.x(), center.y())));
        estimate.axisRad()
                .ifPresent(axis -> measures.add(Text.format("major axis %.1f° from +x", Math.toDegrees(axis))
                        + frame.sky()
                                .map(sky -> Text.format(
                                        " (%.1f° east of north)", Math.toDegrees(sky.positionAngleRad(center, axis))))
                                .orElse("")));
        estimate.axisRatio().ifPresent(ratio -> measures.add(Text.format("axis ratio %.2f", ratio)));
        measures.add("the images lie a mean " + new Lengths(report.catalog()).format(center, estimate.einsteinRadius())
                + " out");
        estimate.deltaRad().ifPresent(delta -> measures.add("δ " + Text.significant(delta, 3) + " rad"));
        report.mark()
                .ifPresent(mark -> measures.add("the mark lies " + words().distance(mark, center) + " away"
                        + estimate.ellipses()
                                .map(errors -> Text.format(" (%.1f σ)", errors.sigmasTo(mark)))
                                .orElse("")));
        return measures;
    }

    private CenterText words() {
        return new CenterText(report.catalog());
    }
}
