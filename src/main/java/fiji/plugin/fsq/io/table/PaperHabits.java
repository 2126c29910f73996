package fiji.plugin.fsq.io.table;

import fiji.plugin.fsq.io.text.JournalText;
import fiji.plugin.fsq.io.text.LineCells;
import fiji.plugin.fsq.io.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Spells out what a paper's table leaves to the reader: "the same as above", and rows for images that were never found. */
public final class PaperHabits {
    private static final Set<String> DITTOS =
            Set.of(JournalText.DITTO, "''", "”", "″", "\"", "idem", "ditto", "same", "ibid.");
    /** As spreadsheets and ImageJ label them. */
    private static final Pattern SUMMARY =
            Pattern.compile("(?i:(?:grand )?totals?|sum|mean|median|average):?|SD|Min|Max");

    private static final Pattern EMPTY_CELLS = Pattern.compile("([,;\\t|&]) *+\\1");

    private final Columns columns;
    private final CatalogRows draft;
    private List<String> above = List.of();

    public PaperHabits(Columns columns, CatalogRows draft) {
        this.columns = columns;
        this.draft = draft;
    }

    /** Empty for a row that is no object or has neither coordinate. A cluster is named once, and holds until the next. */
    public Optional<LineCells> spelledOut(LineCells given) {
        int cluster = columns.place(ColumnRole.CLUSTER);
        LineCells previous = new LineCells(given.line(), above);
        List<String> texts = new ArrayList<>();
        for (int place = 0; place < Math.max(given.size(), cluster + 1); place++) {
            String cell = given.text(place);
            texts.add(
                    DITTOS.contains(cell) || place == cluster && RowParser.isMissing(cell)
                            ? previous.text(place)
                            : cell);
        }

        above = texts;
        LineCells cells = new LineCells(given.line(), texts);
        if (IntStream.range(0, Math.min(2, columns.place(columns.first())))
                .mapToObj(cells::text)
                .anyMatch(SUMMARY.asMatchPredicate())) {
            draft.noteOn(cells.line().number(), "Left out as a sum or a mean of the rows: %s.");
            return Optional.empty();
        }
        if (hasNoPosition(cells)) {
            draft.noteOn(cells.line().number(), "Left out because it gives no position: %s.");
            return Optional.empty();
        }
        return Optional.of(cells);
    }

    private boolean hasNoPosition(LineCells cells) {
        String first = columns.text(cells, columns.first());
        String second = columns.text(cells, columns.second());
        if (first.isEmpty() || second.isEmpty()) {
            // Empty cells between separators, and not a row that was cut short or holds other separators.
            return first.equals(second)
                    && EMPTY_CELLS.matcher(cells.line().text()).find();
        }
        return RowParser.isMissing(first) && RowParser.isMissing(second)
                || first.equals(second) && (RowParser.isNull(first) || columns.isOnSky() && Numbers.parse(first) == 0);
    }
}
