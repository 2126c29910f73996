package fiji.plugin.fsq.io.catalog;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.catalog.ImageSystem;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A catalog while it is read: its rows, and what the user should be told. */
final class RowDraft {
    private final TextFile file;
    private final ColumnOption option;
    private final List<Row> rows = new ArrayList<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private int nameCharacters;

    RowDraft(TextFile file, ColumnOption option) {
        this.file = file;
        this.option = option;
    }

    TextFile file() {
        return file;
    }

    ColumnOption option() {
        return option;
    }

    /** To be changed in place, so that a large catalog is held only once. */
    List<Row> rows() {
        return rows;
    }

    void add(Row row) {
        if (rows.size() == Limits.IMAGES) {
            throw error(row, Limits.exceeded(Limits.IMAGES, "images") + " Split the catalog.");
        }
        if (!(Math.abs(row.position().x()) + Math.abs(row.position().y()) <= Limits.COORDINATE)) {
            throw error(row, "this position is too large to be in pixels, arcsec or degrees. Correct the line.");
        }
        nameCharacters +=
                row.system().length() + row.label().length() + row.image().id().length();
        if (nameCharacters > Limits.NAME_CHARACTERS) {
            throw error(row, Limits.exceeded(Limits.NAME_CHARACTERS, "characters in names and ids") + " Shorten them.");
        }
        rows.add(row);
    }

    void note(String sentence) {
        notes.add(sentence);
    }

    void warn(String sentence) {
        warnings.add(sentence);
    }

    FsqException error(Row row, String problem) {
        return FsqException.at(file.source(), row.line(), problem);
    }

    /** The rows of each system, in the order of their first appearance. */
    Collection<List<Row>> bySystem() {
        Map<String, List<Row>> systems = new LinkedHashMap<>();
        for (Row row : rows) {
            systems.computeIfAbsent(row.system(), name -> new ArrayList<>(5)).add(row);
            if (systems.size() > Limits.SYSTEMS) {
                throw error(row, Limits.exceeded(Limits.SYSTEMS, "systems") + " Split the catalog.");
            }
        }
        return systems.values();
    }

    void requireRows() {
        if (rows.isEmpty()) {
            throw file.error("there are no images in this file. Check that it is the right one, and that it is whole.");
        }
    }

    Catalog toCatalog(Frame frame, List<ImageSystem> systems) {
        if (file.encodingGuessed() && !systems.stream().allMatch(RowDraft::hasAsciiName)) {
            note(
                    "The file is not in Unicode, so the letters of names are a guess; if they look wrong, save it as UTF-8.");
        }
        return new Catalog(file.source(), frame, systems, List.copyOf(notes), List.copyOf(warnings));
    }

    private static boolean hasAsciiName(ImageSystem system) {
        return system.name().chars().allMatch(letter -> letter <= '~');
    }
}
