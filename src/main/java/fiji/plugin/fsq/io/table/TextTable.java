package fiji.plugin.fsq.io.table;

import fiji.plugin.fsq.io.text.FileHead;
import fiji.plugin.fsq.io.text.LineCells;
import fiji.plugin.fsq.io.text.Numbers;
import fiji.plugin.fsq.io.text.Separator;
import fiji.plugin.fsq.io.text.TextFile;
import fiji.plugin.fsq.io.text.TextLine;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Decodes delimited text, with or without a header. */
public final class TextTable {
    private TextTable() {}

    public static InputTable of(CatalogRows draft) {
        Optional<TableHeader> header = draft.option().fromLeft().isPresent()
                ? Optional.empty()
                : TableHeader.find(draft.head(), draft.option());
        return header.isPresent() ? below(header.get(), draft) : bare(draft);
    }

    /** Another program's rows under its own names for them, such as "system,-,x,y". */
    public static InputTable laidOut(CatalogRows draft, String names) {
        return InputTable.named(
                draft.file().source(),
                names,
                (roles, directives, action) -> DataLines.of(draft).forEach(action, directives));
    }

    private static InputTable below(TableHeader header, CatalogRows draft) {
        Separator separator = header.separator();
        int firstLine = header.line().number() + 1;
        int width = header.columns().size();
        Supplier<List<Column>> columns = () -> {
            Columns named = header.roles(draft.option());
            List<LineCells> sample = sample(draft.file(), firstLine, separator);
            return Column.sampled(
                    header.withUnits(draft.head(), named),
                    new RowFitter(named, width, separator, draft).unshifted(sample));
        };
        return new InputTable(header.line(), columns, (roles, directives, action) -> {
            RowFitter fitter = new RowFitter(roles, width, separator, draft);
            new DataLines(draft, separator, firstLine, Optional.of(header))
                    .forEach(cells -> action.accept(fitter.fit(cells)), directives);
        });
    }

    private static InputTable bare(CatalogRows draft) {
        FileHead head = draft.head();
        Separator separator = isSeparatedByTabs(head, draft.option())
                ? Separator.TAB
                : head.separator().withTabsAsSpaces();
        Supplier<List<Column>> columns = () -> {
            List<LineCells> sample =
                    head.rows().isEmpty() ? List.of() : sample(draft.file(), head.firstDataLine(), separator);
            int widest = sample.stream().mapToInt(LineCells::size).max().orElse(0);
            return Column.sampled(Column.named(Collections.nCopies(widest, "")), sample);
        };
        return new InputTable(
                new TextLine(draft.file().source(), 0, "", true), columns, (roles, directives, action) -> {
                    // Off the sky, only their number shows that cells have shifted.
                    RowFitter fitter =
                            new RowFitter(roles, Math.max(head.width(), roles.lastPlace() + 1), separator, draft);
                    boolean fitted = separator == Separator.SPACES
                            && !roles.isOnSky()
                            && roles.hasAny(ColumnRole.SYSTEM, ColumnRole.ID)
                            && draft.option().subject() == Subject.IMAGES;
                    new DataLines(draft, separator, head.firstDataLine(), Optional.empty())
                            .forEach(cells -> action.accept(fitted ? fitter.fit(cells) : cells), directives);
                });
    }

    /** Tabs may only line the columns up. The user's list of columns tells, by where it finds the positions. */
    private static boolean isSeparatedByTabs(FileHead head, ColumnOption option) {
        if (head.separator() != Separator.TAB || option.fromLeft().isEmpty()) {
            return false;
        }
        Columns listed = option.fromLeft().get();
        return head.rows().stream().anyMatch(row -> row.size() != head.width())
                || head.rows().stream()
                        .map(row -> listed.text(LineCells.of(row.line(), Separator.TAB), listed.first()))
                        .allMatch(Numbers::isCoordinate);
    }

    private static List<LineCells> sample(TextFile file, int firstLine, Separator separator) {
        return InputTable.sampleOf(file.stream().filter(line -> line.number() >= firstLine))
                .filter(TextLine::hasContent)
                .map(line -> LineCells.of(line, separator))
                .map(cells -> cells.with(cells.texts().stream()
                        .limit(TableHeader.MOST_COLUMNS + 1)
                        .toList()))
                .filter(cells -> cells.hasNumbers(2))
                .toList();
    }
}
