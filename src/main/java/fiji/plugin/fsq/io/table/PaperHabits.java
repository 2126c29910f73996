package fiji.plugin.fsq.io.table;

import fiji.plugin.fsq.io.text.JournalText;
import fiji.plugin.fsq.io.text.LineCells;
import fiji.plugin.fsq.io.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Spells out what a paper's table leaves to the reader: "the same as above", and rows for images that were never found. */
public final class PaperHabits implements Consumer<Row> {
    private static final Set<String> DITTOS =
            Set.of(JournalText.DITTO, "''", "”", "″", "\"", "idem", "ditto", "same", "ibid.");

    /** As spreadsheets and ImageJ label them. */
    private static final Pattern SUMMARY =
            Pattern.compile("(?i:(?:grand )?totals?|sum|mean|median|average):?|SD|Min|Max");

    private static final Pattern EMPTY_CELLS = Pattern.compile("([,;\\t|&]) *+\\1");

    private final Consumer<Row> objects;
    private List<String> above = List.of();

    /** It passes on each row that is an object and has a coordinate. */
    public PaperHabits(Consumer<Row> objects) {
        this.objects = objects;
    }

    /** A cluster is named once, and holds until the next. */
    @Override
    public void accept(Row given) {
        Columns columns = given.columns();
        int cluster = columns.place(ColumnRole.CLUSTER);
        LineCells previous = given.cells().with(above);
        above = new ArrayList<>();
        boolean summary = false;
        for (int place = 0; place < Math.max(given.cells().size(), cluster + 1); place++) {
            String written = given.cells().text(place);
            boolean repeated = DITTOS.contains(written) || place == cluster && Numbers.isMissing(written);
            String cell = repeated ? previous.text(place) : written;
            above.add(cell);
            summary |= place < Math.min(2, columns.place(columns.first()))
                    && !Numbers.isNumber(cell)
                    && SUMMARY.matcher(cell).matches();
        }
        Row row = new Row(given.cells().with(above), columns, given.remarks());
        if (summary) {
            row.note("Left out as a sum or a mean of the rows: %s.");
        } else if (hasNoPosition(row)) {
            row.note("Left out because it gives no position: %s.");
        } else {
            objects.accept(row);
        }
    }

    private static boolean hasNoPosition(Row row) {
        String first = row.text(row.columns().first());
        String second = row.text(row.columns().second());
        if (first.isEmpty() || second.isEmpty()) {
            // Empty cells between separators, and not a row that was cut short or holds other separators.
            return first.equals(second)
                    && EMPTY_CELLS.matcher(row.cells().line().text()).find();
        }
        return Numbers.isMissing(first) && Numbers.isMissing(second)
                || first.equals(second)
                        && (Numbers.isNull(first) || row.columns().isOnSky() && Numbers.parse(first) == 0);
    }
}
