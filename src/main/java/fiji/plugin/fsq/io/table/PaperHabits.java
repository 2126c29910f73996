package fiji.plugin.fsq.io.table;

import fiji.plugin.fsq.io.text.JournalText;
import fiji.plugin.fsq.io.text.LineCells;
import fiji.plugin.fsq.io.text.Numbers;
import fiji.plugin.fsq.io.text.RemarkTally;
import fiji.plugin.fsq.io.text.TextLine;
import java.util.Optional;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Spells out what a paper's table leaves to the reader: "the same as above", and rows for images that were never found. */
public final class PaperHabits {
    private static final Set<String> DITTOS =
            Set.of(JournalText.DITTO, "''", "”", "″", "\"", "idem", "ditto", "same", "ibid.");

    private static final Pattern EMPTY_CELLS = Pattern.compile("([,;\\t|&]) *+\\1");

    private final Columns columns;
    private final CatalogRows draft;
    private final RemarkTally unfound = new RemarkTally("line");
    private Optional<LineCells> above = Optional.empty();
    private String cluster = "";

    public PaperHabits(Columns columns, CatalogRows draft) {
        this.columns = columns;
        this.draft = draft;
    }

    /** As {@link DataLines#forEach}, with each row fitted to the columns and spelled out. */
    public void walk(
            DataLines lines,
            Optional<RowFitter> fitter,
            Predicate<TextLine> directives,
            ObjIntConsumer<LineCells> rows) {
        lines.forEach(
                (given, block) -> spelledOut(
                                fitter.map(known -> known.fit(given)).orElse(given))
                        .ifPresent(cells -> rows.accept(cells, block)),
                directives);
        unfound.report(draft::note, "Left out because it gives no position: %s.");
        fitter.ifPresent(known -> known.finish(draft));
    }

    /** Empty for a row that has neither coordinate. */
    private Optional<LineCells> spelledOut(LineCells given) {
        LineCells cells = given.texts().stream().noneMatch(DITTOS::contains)
                ? given
                : new LineCells(
                        given.line(),
                        IntStream.range(0, given.size())
                                .mapToObj(place -> DITTOS.contains(given.text(place))
                                        ? above.map(row -> row.text(place)).orElse("")
                                        : given.text(place))
                                .toList());
        above = Optional.of(cells);
        String named = columns.text(cells, ColumnRole.CLUSTER);
        cluster = RowParser.isMissing(named) || named.equals(cluster) ? cluster : named;
        if (hasNoPosition(cells)) {
            unfound.add(cells.line().number());
            return Optional.empty();
        }
        return Optional.of(cells);
    }

    /** The one that was named last; empty if none was. */
    public String cluster() {
        return cluster;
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
