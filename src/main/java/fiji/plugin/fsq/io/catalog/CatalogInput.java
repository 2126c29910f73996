package fiji.plugin.fsq.io.catalog;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.io.archive.ArchiveFormat;
import fiji.plugin.fsq.io.archive.CdsReadMe;
import fiji.plugin.fsq.io.table.CatalogRows;
import fiji.plugin.fsq.io.table.ColumnOption;
import fiji.plugin.fsq.io.table.Columns;
import fiji.plugin.fsq.io.table.TableHeader;
import fiji.plugin.fsq.io.text.FileBytes;
import fiji.plugin.fsq.io.text.FileHead;
import fiji.plugin.fsq.io.text.JournalText;
import fiji.plugin.fsq.io.text.TextFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A file that is about to be read, with what the user and its picture say of it.
 *
 * @param draft gathers its rows, and the remarks on them
 */
record CatalogInput(
        CatalogRows draft,
        FileHead head,
        Optional<TableHeader> header,
        Optional<PictureFacts> picture,
        Optional<String> cluster) {
    /** An archive's table or a journal's becomes plain text first. */
    static CatalogInput of(
            FileBytes bytes, ColumnOption option, Optional<PictureFacts> picture, Optional<String> cluster) {
        Optional<ArchiveFormat> archive = ArchiveFormat.of(bytes);
        List<String> notes = new ArrayList<>();
        TextFile raw = archive.map(format -> format.unpack(bytes, notes::add)).orElseGet(bytes::text);
        FileHead rawHead = FileHead.of(raw);
        TextFile file = archive.isPresent() ? raw : JournalText.plain(raw, rawHead);
        FileHead head = file.equals(raw) ? rawHead : FileHead.of(file);
        CatalogRows draft = new CatalogRows(file, option);
        notes.forEach(draft::note);
        return new CatalogInput(
                draft,
                head,
                option.fromLeft().isEmpty() ? TableHeader.find(head, option.byName()) : Optional.empty(),
                picture,
                cluster);
    }

    /** A file of another program's, which is plain text. */
    static CatalogInput of(TextFile file) {
        FileHead head = FileHead.of(file);
        CatalogRows draft = new CatalogRows(file, ColumnOption.NONE);
        return new CatalogInput(draft, head, TableHeader.find(head, Map.of()), Optional.empty(), Optional.empty());
    }

    /** A list that goes with a catalog, such as one of "members". */
    static CatalogInput ofList(Path file, String things) {
        FileBytes bytes = CdsReadMe.joinedTo(file, FileBytes.read(file, "a list of " + things));
        return of(bytes, ColumnOption.NONE, Optional.empty(), Optional.empty());
    }

    FsqException error(String problem) {
        return draft.file().error(problem);
    }

    ColumnOption option() {
        return draft.option();
    }

    /** As the header names them. */
    Optional<Columns> columns() {
        return header.map(known -> known.columns(head, option()));
    }
}
