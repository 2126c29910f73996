package fiji.plugin.fsq.analysis.table;

import fiji.plugin.fsq.analysis.Suggestion;
import fiji.plugin.fsq.analysis.TableLayout;
import fiji.plugin.fsq.base.Table;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.measure.Interval;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The columns of suggestions.csv: a row for each image, the best suggestion first. */
public final class SuggestionTable {
    private record Row(int rank, Suggestion suggestion, Point position, Frame frame) {
        Optional<Interval> redshift() {
            return suggestion.redshift();
        }
    }

    private static final TableLayout<Row> LAYOUT = new TableLayout<Row>()
            .number("suggestion", Row::rank)
            .text("system", row -> row.suggestion.system().orElse(""))
            .position("", Row::frame, row -> Optional.of(row.position))
            .number("z_model", Row::redshift, Interval::value)
            .number("score", row -> row.suggestion.score())
            .text("convincing", row -> row.suggestion.isConvincing() ? "yes" : "no")
            .text("unit", row -> Text.key(row.frame.unit()))
            .number("z_model_low", Row::redshift, Interval::low)
            .number("z_model_high", Row::redshift, Interval::high);

    private SuggestionTable() {}

    public static Table of(List<Suggestion> suggestions, Frame frame) {
        return LAYOUT.table(IntStream.range(0, suggestions.size())
                .boxed()
                .flatMap(index -> suggestions.get(index).positions().stream()
                        .map(position -> new Row(index + 1, suggestions.get(index), position, frame))));
    }
}
