package fiji.plugin.fsq.io.catalog;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.io.archive.ArchiveFormat;
import fiji.plugin.fsq.io.archive.CdsReadMe;
import fiji.plugin.fsq.io.table.CatalogRows;
import fiji.plugin.fsq.io.table.ColumnOption;
import fiji.plugin.fsq.io.table.Columns;
import fiji.plugin.fsq.io.table.InputTable;
import fiji.plugin.fsq.io.table.Roles;
import fiji.plugin.fsq.io.table.Subject;
import fiji.plugin.fsq.io.table.TextTable;
import fiji.plugin.fsq.io.text.FileBytes;
import fiji.plugin.fsq.io.text.FileHead;
import fiji.plugin.fsq.io.text.JournalText;
import fiji.plugin.fsq.io.text.LineCells;
import fiji.plugin.fsq.io.text.TextFile;
import fiji.plugin.fsq.io.text.TextLine;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A file that is about to be read, with what the user and its picture say of it.
 *
 * @param draft gathers its rows, and the remarks on them
 *
 * @param table the file, if it is taken for a plain table
 */
record CatalogInput(CatalogRows draft, InputTable table, Optional<PictureFacts> picture, Optional<String> cluster) {
    static CatalogInput of(
            FileBytes bytes, ColumnOption option, Optional<PictureFacts> picture, Optional<String> cluster) {
        Optional<ArchiveFormat> archive = ArchiveFormat.of(bytes);
        TextFile file = archive.isPresent() ? TextFile.of(bytes.source(), "") : JournalText.plain(bytes.text());

        CatalogRows draft = new CatalogRows(file, option);
        InputTable table = archive.isPresent() ? archive.get().decode(bytes, draft::note) : TextTable.of(draft);
        return new CatalogInput(draft, table, picture, cluster);
    }

    /** Text that we wrote ourselves. */
    static CatalogInput of(TextFile file) {

        CatalogRows draft = new CatalogRows(file, ColumnOption.NONE);
        return new CatalogInput(draft, TextTable.of(draft), Optional.empty(), Optional.empty());
    }

    /** A list of members, targets or parts. */
    static CatalogInput ofList(Path file, ColumnOption option) {
        FileBytes bytes = FileBytes.read(file, "a list of " + Text.key(option.subject()));
        return of(CdsReadMe.joinedTo(file, bytes), option, Optional.empty(), Optional.empty());
    }

    FsqException error(String problem) {
        return draft.file().error(problem);
    }

    /** Empty for an archive's table, which is not in lines. */
    FileHead head() {
        return draft.head();
    }

    ColumnOption option() {
        return draft.option();
    }

    /** The roles in the plain table, with nothing said to the user. */
    Columns likelyColumns() {
        return Roles.of(table, new CatalogRows(draft.file(), option()), Optional.empty(), false);
    }

    /** Those of a table whose format named its columns. Each row is checked first. */
    void readImages(InputTable decoded, Consumer<LineCells> check) {
        decoded.forEach(Roles.asNamed(decoded, ColumnOption.NONE), draft, row -> {
            check.accept(row.cells());
            draft.add(row.imageAt(row.position()));
        });
        draft.requireRows();
    }

    /** Why the file cannot be read, where no columns hold positions. */
    FsqException refusal() {
        FileHead head = head();
        Subject subject = option().subject();
        String wayOut = " say what its columns hold, from the left, as in " + subject.example();
        Optional<TextLine> content =
                head.lines().stream().filter(TextLine::hasContent).findFirst();
        if (table.isNamed()) {
            return error("no columns are named x and y or RA and Dec. Rename them, or" + wayOut + ".");
        }
        if (content.isEmpty()) {
            return error("the file is empty, or holds only comments. Check that it is the right one.");
        }
        if (head.rows().isEmpty()) {
            return content.get()
                    .error(
                            TextLine.quote(content.get().text())
                                    + " starts no known kind of catalog, and no rows of numbers follow. Check that it is the right file.");
        }
        TextLine first = head.rows().get(0).line();
        return first.error("no header names x and y or RA and Dec, and no known format has rows like "
                + TextLine.quote(first.text()) + ". If the file is not truncated," + wayOut
                + (subject == Subject.IMAGES ? ", or give its format." : "."));
    }
}
