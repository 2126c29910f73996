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

/** Decodes delimited text, with or without a header. */
public final class TextTable {
    private TextTable() {}

    public static InputTable of(CatalogRows draft, FileHead head) {
        return Optional.of(draft.option())
                .filter(option -> option.fromLeft().isEmpty())
                .flatMap(option -> TableHeader.find(head, option))
                .map(header -> below(header, draft, head))
                .orElseGet(() -> bare(draft, head));
    }

    private static InputTable below(TableHeader header, CatalogRows draft, FileHead head) {
        Separator separator = header.separator();
        Columns named = header.roles(draft.option());
        int width = header.columns().size();
        InputTable.Rows rows = (roles, directives, action) -> {
            RowFitter fitter = new RowFitter(roles, width, separator, draft);
            DataLines.below(draft, header)
                    .forEach((cells, block) -> action.accept(fitter.fit(cells), block), directives);
        };
        List<LineCells> sample = sample(draft.file(), header.line().number() + 1, separator);
        return new InputTable(header.line(), header.withUnits(head, named), rows)
                .withSample(new RowFitter(named, width, separator, draft).unshifted(sample));
    }

    private static InputTable bare(CatalogRows draft, FileHead head) {
        Separator separator = isSeparatedByTabs(head, draft.option())
                ? Separator.TAB
                : head.separator().withTabsAsSpaces();
        List<LineCells> sample =
                head.rows().isEmpty() ? List.of() : sample(draft.file(), head.firstDataLine(), separator);
        int widest = sample.stream().mapToInt(LineCells::size).max().orElse(0);
        InputTable.Rows rows = (roles, directives, action) -> {
            // Off the sky, only their number shows that cells have shifted.
            RowFitter fitter = new RowFitter(roles, Math.max(head.width(), roles.lastPlace() + 1), separator, draft);
            boolean fitted = separator == Separator.SPACES
                    && !roles.isOnSky()
                    && roles.hasAny(ColumnRole.SYSTEM, ColumnRole.ID)
                    && draft.option().subject() == Subject.IMAGES;
            DataLines.of(draft, head, separator)
                    .forEach((cells, block) -> action.accept(fitted ? fitter.fit(cells) : cells, block), directives);
        };
        TextLine none = new TextLine(draft.file().source(), 0, "", true);
        return new InputTable(none, Column.named(Collections.nCopies(widest, "")), rows).withSample(sample);
    }

    /** Tabs may only line the columns up. The user's list of columns tells, by where it finds the positions. */
    private static boolean isSeparatedByTabs(FileHead head, ColumnOption option) {
        return head.separator() == Separator.TAB
                && option.fromLeft().stream()
                        .anyMatch(listed -> head.rows().stream().anyMatch(row -> row.size() != head.width())
                                || head.rows().stream()
                                        .map(row ->
                                                listed.text(LineCells.of(row.line(), Separator.TAB), listed.first()))
                                        .allMatch(Numbers::isCoordinate));
    }

    private static List<LineCells> sample(TextFile file, int firstLine, Separator separator) {
        return InputTable.sampleOf(() -> file.stream().filter(line -> line.number() >= firstLine))
                .filter(TextLine::hasContent)
                .map(line -> new LineCells(
                        line,
                        separator.split(line.text()).stream()
                                .limit(TableHeader.MOST_COLUMNS + 1)
                                .toList()))
                .filter(cells -> cells.texts().stream()
                                .filter(Numbers::isCoordinate)
                                .limit(2)
                                .count()
                        == 2)
                .toList();
    }
}
