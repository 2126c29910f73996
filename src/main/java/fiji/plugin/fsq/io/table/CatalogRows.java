package fiji.plugin.fsq.io.table;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.LensingCluster;
import fiji.plugin.fsq.io.text.CatalogLimits;
import fiji.plugin.fsq.io.text.TextFile;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A catalog while it is read: its rows, and what the user should be told. */
public final class CatalogRows {
    private final TextFile file;
    private final ColumnOption option;
    private final List<ImageRow> rows = new ArrayList<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private int nameCharacters;

    public CatalogRows(TextFile file, ColumnOption option) {
        this.file = file;
        this.option = option;
    }

    public TextFile file() {
        return file;
    }

    public ColumnOption option() {
        return option;
    }

    /** To be changed in place, so that a large catalog is held only once. */
    public List<ImageRow> rows() {
        return rows;
    }

    public void add(ImageRow row) {
        if (rows.size() == CatalogLimits.IMAGES) {
            throw error(row, CatalogLimits.exceeded(CatalogLimits.IMAGES, "images") + " Split the catalog.");
        }
        if (!(Math.abs(row.position().x()) + Math.abs(row.position().y()) <= CatalogLimits.COORDINATE)) {
            throw error(row, "this position is too large to be in pixels, arcsec or degrees. Correct the line.");
        }
        nameCharacters +=
                row.system().length() + row.label().length() + row.image().id().length();
        if (nameCharacters > CatalogLimits.NAME_CHARACTERS) {
            throw error(
                    row,
                    CatalogLimits.exceeded(CatalogLimits.NAME_CHARACTERS, "characters in names and ids")
                            + " Shorten them.");
        }
        rows.add(row);
    }

    public void note(String sentence) {
        notes.add(sentence);
    }

    public void warn(String sentence) {
        warnings.add(sentence);
    }

    public FsqException error(ImageRow row, String problem) {
        return FsqException.at(file.source(), row.line(), problem);
    }

    /** The rows of each system, in the order of their first appearance. */
    public Collection<List<ImageRow>> bySystem() {
        Map<String, List<ImageRow>> systems = new LinkedHashMap<>();
        for (ImageRow row : rows) {
            systems.computeIfAbsent(row.system(), name -> new ArrayList<>(5)).add(row);
            if (systems.size() > CatalogLimits.SYSTEMS) {
                throw error(row, CatalogLimits.exceeded(CatalogLimits.SYSTEMS, "systems") + " Split the catalog.");
            }
        }
        return systems.values();
    }

    public void requireRows() {
        if (rows.isEmpty()) {
            throw file.error("there are no images in this file. Check that it is the right one, and that it is whole.");
        }
    }

    public Catalog toCatalog(Frame frame, List<ImageSystem> systems) {

        return new Catalog(
                file.source(), frame, systems, LensingCluster.UNKNOWN, List.copyOf(notes), List.copyOf(warnings));
    }

    /** Another catalog, with the remarks on this file as one note and one warning under a title. */
    public Catalog saidOf(Catalog other, String title) {
        String name = title + ", " + file.source().replaceFirst(".*[/\\\\]", "") + ": ";
        Catalog noted = other.withNote(name + String.join(" ", notes));
        return warnings.isEmpty() ? noted : noted.withWarning(name + String.join(" ", warnings));
    }
}
