package fiji.plugin.fsq.draw;

import fiji.plugin.fsq.analysis.Estimate;
import fiji.plugin.fsq.analysis.MethodResult;
import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.analysis.VerdictText;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.catalog.Unit;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The words under a figure. */
public final class Caption {
    /** Two quads reach δ = 0, and what is left of it tells only where the search stopped. */
    private static final double LEAST_DELTA_RAD = 1e-5;

    private Caption() {}

    /** What ends the title of an axis in the catalog's frame. */
    static String axisUnit(Frame frame) {
        return frame.unit() == Unit.PIXEL ? " (px)" : " (arcsec)";
    }

    /** The verdict with its answer, or with every center if none is safe, and then the result that the figure is about. */
    static List<String> lines(Report report, Optional<MethodResult> shown) {
        VerdictText verdict = report.verdictText();
        Set<String> lines = new LinkedHashSet<>(List.of(verdict.sentence()));
        lines.addAll(verdict.answer());
        if (report.verdict().safe().isEmpty()) {
            lines.addAll(verdict.others());
        }
        shown.ifPresent(result -> {
            lines.addAll(verdict.centers(result));
            if (result.method().assumesOneCenter()) {
                lines.add(measures(report, result) + ".");
            }
        });
        lines.addAll(verdict.remarks());
        return lines.stream().map(line -> line.replaceAll("-(?=\\d)", "−")).toList();
    }

    /** What else a method measured. A merger has no one axis. */
    public static String measures(Report report, MethodResult result) {
        int all = report.systems().size();
        String quads = Text.count(report.quads().size(), "quad");
        List<String> parts = new ArrayList<>(
                List.of(all == report.quads().size() ? quads : quads + " of " + Text.count(all, "system")));
        result.estimate().ifPresent(estimate -> {
            estimate.deltaRad()
                    .ifPresent(delta -> parts.add((delta < LEAST_DELTA_RAD ? "δ < " : "δ = ")
                            + Text.significant(Math.max(delta, LEAST_DELTA_RAD), 3) + " rad"));
            if (estimate.ellipses().isPresent()) {
                parts.add(Text.key(report.settings().errorsOf(result.method())) + " errors");
            }
            if (!report.verdict().isMerging()) {
                estimate.axisRad()
                        .ifPresent(axis ->
                                parts.add(axis(axis, estimate, report.catalog().frame())));
            }
        });
        return String.join("; ", parts);
    }

    /** For a picture that may travel without its table: the warnings on what it shows and on the answer. */
    static Optional<String> caution(Report report, Optional<MethodResult> shown) {
        long count = shown.isEmpty()
                ? report.warnings().size()
                : Stream.concat(shown.stream(), report.verdict().quoted().stream())
                        .flatMap(result -> report.warningsOn(result).stream())
                        .distinct()
                        .count();
        return count == 0
                ? Optional.empty()
                : Optional.of("Read the " + Text.count(count, "warning") + " in the results.");
    }

    private static String axis(double axisRad, Estimate estimate, Frame frame) {
        double errorDeg = Math.toDegrees(estimate.axisErrorRad().orElse(Double.NaN));
        String number = errorDeg < 0.3 ? "%.2f°" : "%.1f°";
        double angleRad = frame.sky()
                .map(sky -> sky.positionAngleRad(estimate.center(), axisRad))
                .orElse(axisRad);
        return "major axis " + Text.format(number, Math.toDegrees(angleRad))
                + (Double.isNaN(errorDeg) ? "" : Text.format(" ± " + number, errorDeg))
                + (frame.sky().isPresent() ? " east of north" : " from +x");
    }
}
