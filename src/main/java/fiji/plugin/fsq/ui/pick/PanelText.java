package fiji.plugin.fsq.ui.pick;

import fiji.plugin.fsq.analysis.CenterOptions;
import fiji.plugin.fsq.analysis.Finding;
import fiji.plugin.fsq.analysis.HaloResult;
import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.analysis.ResultTable;
import fiji.plugin.fsq.analysis.SystemResult;
import fiji.plugin.fsq.base.Cell;
import fiji.plugin.fsq.base.Table;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.Unit;
import fiji.plugin.fsq.catalog.edit.CatalogDraft;
import fiji.plugin.fsq.catalog.edit.ImageRef;
import fiji.plugin.fsq.draw.Caption;
import fiji.plugin.fsq.draw.graphic.SystemGraphics;
import fiji.plugin.fsq.halo.SystemPrediction;
import fiji.plugin.fsq.job.live.PickForecast;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the panel says. */
final class PanelText {
    static final String NO_IMAGE = "Open a picture first: Plugins > FSQ > Open Observation..., or Open Sample.";

    private static final String TIPS = """
            One quad shows where the center can be. Three give the center and its error; triples and doubles help to find several halos.

            Drag an image to move it.
            Delete removes the selected image.
            Enter closes a system at two or three images.
            Shift-click adds a fifth image.
            + and - zoom; hold the space bar to scroll.

            More can import a catalog, or take the points of the Multi-point tool.""";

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
    }

    private PanelText() {}

    /** What the next click will do. */
    static String prompt(Picker picker) {
        if (picker.draft().isEmpty()) {
            return "Nothing can be picked on this image now; see below.";
        }
        if (picker.isMarking()) {
            return "Click the point to compare the center with, such as the brightest galaxy.";
        }
        if (!PickTool.isChosen()) {
            return "To click or drag images, choose Plugins > FSQ > Pick Quads, or its tool.";
        }
        CatalogDraft draft = picker.draft().orElseThrow();
        PickForecast forecast = picker.view().forecast();
        if (!forecast.rois().isEmpty() && picker.selected().isPresent()) {
            return hint(picker.selected().get().system(), forecast);
        }
        ImageRef next = draft.next();
        if (next.index() > 0) {
            return "System " + next.system() + likelyRedshift(next.system(), forecast) + " has "
                    + Text.count(next.index(), "image") + ". Click its next one"
                    + (next.index() > 1 ? ", or press Enter to close it." : ".");
        }
        return draft.catalog().systems().isEmpty()
                ? "Click the four images of one source, in any order."
                : "Click an image of another source to start system " + next.system() + ", or drag one to move it.";
    }

    /** The verdict, the numbers, the warnings, and then what else is known. */
    static List<Paragraph> result(Picker picker) {
        Optional<String> trouble = picker.obstacle().or(picker.view()::failure);
        if (trouble.isPresent() || picker.view().quickReport().isEmpty()) {
            return List.of(new Paragraph(trouble.isPresent() ? Role.WARNING : Role.NUMBERS, trouble.orElse(TIPS)));
        }
        List<Paragraph> paragraphs = new ArrayList<>();
        Optional<Report> judged = picker.view().report();
        judged.ifPresent(report -> report.verdict()
                .forEach(line ->
                        paragraphs.add(new Paragraph(paragraphs.isEmpty() ? Role.VERDICT : Role.NUMBERS, line))));
        picker.view()
                .quickReport()
                .filter(report -> report.headline().isPresent()
                        && judged.flatMap(Report::halos)
                                .filter(HaloResult::isMerging)
                                .isEmpty())
                .ifPresent(report -> {
                    paragraphs.add(new Paragraph(
                            Role.NUMBERS,
                            (Caption.center(report) + "; " + Caption.measures(report)).replace(";  ", "; ") + "."));
                    markOffset(report).ifPresent(offset -> paragraphs.add(new Paragraph(Role.NUMBERS, offset)));
                });
        judged.ifPresent(report -> report.findings()
                .forEach(finding -> paragraphs.add(
                        finding.isWarning()
                                ? new Paragraph(Role.WARNING, "⚠ " + finding.text(), Optional.of(finding))
                                : new Paragraph(Role.NOTE, finding.text()))));
        return paragraphs;
    }

    static String lensRedshift(Picker picker) {
        return picker.options()
                .text(CenterOptions.LENS_REDSHIFT)
                .or(() -> picker.draft()
                        .flatMap(draft -> draft.catalog().cluster().redshift().stream()
                                .mapToObj(redshift -> Text.significant(redshift, 6))
                                .findFirst()))
                .orElse("");
    }

    /** Its own, with ~ for an estimate; or in brackets, the model's. */
    static String redshift(ImageSystem system, Optional<SystemPrediction> prediction) {
        return system.redshift().isPresent()
                ? (system.photometric() ? "~" : "")
                        + Text.significant(system.redshift().getAsDouble(), 5)
                : prediction
                        .flatMap(SystemPrediction::redshift)
                        .map(likely -> Text.format("[%.1f]", likely.value()))
                        .orElse("");
    }

    private static String hint(String system, PickForecast forecast) {
        if (forecast.places().isEmpty()) {
            return "The other images of " + system + " should lie on the tracks. Click one.";
        }
        return "System " + system + likelyRedshift(system, forecast) + " should have "
                + Text.count(forecast.places().size(), "more image") + ". Click in brackets to add one; Esc deselects.";
    }

    private static String likelyRedshift(String system, PickForecast forecast) {
        return Optional.ofNullable(forecast.systems().get(system))
                .flatMap(SystemPrediction::redshift)
                .map(likely -> Text.format(" (z ≈ %.1f, %.1f to %.1f)", likely.value(), likely.low(), likely.high()))
                .orElse("");
    }

    /** Those that Find Center was given, which still hold. */
    private static String options(Picker picker) {
        Map<String, String> shown = new LinkedHashMap<>(picker.options().given());
        shown.computeIfPresent(CenterOptions.MEMBERS.name(), (name, path) -> path.replaceFirst(".*[/\\\\]", ""));
        return shown.entrySet().stream()
                .map(option -> option.getKey() + "=" + option.getValue())
                .collect(Collectors.joining(" "));
    }

    /** Which image the panel is about, and whether its picks are safe. */
    static String state(Picker picker) {
        return picker.image().getTitle()
                + (picker.session().isUnsaved() ? ": not saved yet" : "")
                + (picker.view().isCurrent() ? "" : " (updating)")
                + (picker.options().given().isEmpty() ? "" : ", with " + options(picker));
    }

    static String order(SystemResult result) {
        return result.quad()
                .map(quad -> switch (quad.basis()) {
                            case GIVEN -> "set";
                            case DELAYS -> "delays";
                            case PARITIES -> "parities";
                            case INFERRED -> "inferred";
                        }
                        + (SystemGraphics.isDoubtful(result) ? "?" : ""))
                .orElse("");
    }

    static String flags(SystemResult result) {
        return result.flags().stream()
                .map(flag -> switch (flag) {
                    case STRAY -> "stray";
                    case DOUBTFUL_ORDER -> "doubtful order";
                    case KNOT -> "knot";
                    case DEGENERATE -> "degenerate";
                    case DOUBTFUL_IMAGE -> "image?";
                    case DOUBTFUL_REDSHIFT -> "redshift?";
                })
                .collect(Collectors.joining(", "));
    }

    private static Optional<String> markOffset(Report report) {
        return report.headline().filter(unused -> report.mark().isPresent()).map(headline -> {
            Table table = ResultTable.of(report);
            int row = report.rows().indexOf(headline);
            Unit unit = report.catalog().frame().unit();
            return Stream.of(
                            written(table.cell(row, "mark_offset"), unit::format),
                            written(table.cell(row, "mark_offset_arcsec"), Unit.ARCSEC::format),
                            written(table.cell(row, "mark_offset_sigma"), sigmas -> Text.format("%.1f σ", sigmas)))
                    .flatMap(Optional::stream)
                    .distinct()
                    .collect(Collectors.joining(", ", "Offset of the marked point: ", ""));
        });
    }

    private static Optional<String> written(Cell cell, DoubleFunction<String> format) {
        return cell instanceof Cell.Numeric number ? Optional.of(format.apply(number.value())) : Optional.empty();
    }
}
