package fiji.plugin.fsq.ui.pick;

import fiji.plugin.fsq.analysis.CenterOptions;
import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.analysis.ResultTable;
import fiji.plugin.fsq.analysis.SystemResult;
import fiji.plugin.fsq.base.Cell;
import fiji.plugin.fsq.base.Table;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Unit;
import fiji.plugin.fsq.catalog.edit.CatalogDraft;
import fiji.plugin.fsq.catalog.edit.ImageRef;
import fiji.plugin.fsq.draw.Caption;
import fiji.plugin.fsq.draw.graphic.SystemGraphics;
import fiji.plugin.fsq.job.PickDrawing;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the panel says. */
final class PanelText {
    static final String NO_IMAGE = "Open a picture first: Plugins > FSQ > Open Observation..., or Open Sample.";

    private static final String TIPS = """
            One quad shows where the center can be. Three or more give the center and its error.

            Drag an image to move it.
            Delete removes the selected image.
            Enter closes a system at two or three images.
            Shift-click adds a fifth image.
            + and - zoom; hold the space bar to scroll.

            More can import a catalog, or take the points of the Multi-point tool.""";
    private static final String KEY = "+ is the FSQ center, and × the potential fit's.";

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
            return "Another tool is chosen. Choose Pick Quads in the toolbar to go on.";
        }
        CatalogDraft draft = picker.draft().orElseThrow();
        ImageRef next = draft.next();
        if (next.index() > 0) {
            return "System " + next.system() + " has " + Text.count(next.index(), "image") + ". Click its next one"
                    + (next.index() > 1 ? ", or press Enter to close it." : ".");
        }
        return draft.catalog().systems().isEmpty()
                ? "Click the four images of one source, in any order."
                : "Click an image of another source to start system " + next.system() + ", or drag one to move it.";
    }

    /** The center, then the warnings, then what else is known. */
    static String result(Picker picker) {
        return picker.obstacle()
                .or(picker.view()::failure)
                .or(() -> picker.view().latest().map(PickDrawing::report).map(PanelText::result))
                .orElse(TIPS);
    }

    /** Which image the panel is about, and whether its picks are safe. */
    static String state(Picker picker) {
        return picker.image().getTitle()
                + (picker.session().isUnsaved() ? ": not saved yet" : "")
                + (picker.view().isCurrent() ? "" : " (updating)");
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
            int row = report.results().indexOf(headline);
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

    private static String result(Report report) {
        List<String> paragraphs = new ArrayList<>();
        if (report.headline().isPresent()) {
            paragraphs.add(
                    (Caption.center(report) + "\n" + Caption.measures(report)).replace(";  ", "\n") + "\n" + KEY);
        }
        markOffset(report).ifPresent(paragraphs::add);
        report.warnings().forEach(warning -> paragraphs.add("⚠ " + warning));
        if (paragraphs.stream().anyMatch(paragraph -> paragraph.contains(CenterOptions.EXCLUDE.name() + "="))) {
            paragraphs.add("To exclude a system here, switch it off in the list.");
        }
        report.headline().ifPresent(headline -> paragraphs.addAll(headline.notes()));
        return String.join("\n\n", paragraphs);
    }
}
