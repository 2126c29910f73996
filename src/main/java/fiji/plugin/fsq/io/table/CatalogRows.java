package fiji.plugin.fsq.io.table;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.LensingCluster;
import fiji.plugin.fsq.io.text.CatalogLimit;
import fiji.plugin.fsq.io.text.FileHead;
import fiji.plugin.fsq.io.text.TextFile;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A catalog while it is read: its rows, and what the user should be told. */
public final class CatalogRows {
    private static final int NAMED = 5;

    private final TextFile file;
    private final ColumnOption option;
    private final List<ImageRow> rows = new ArrayList<>();
    /** Each sentence with the lines that it is about. */
    private final Map<String, BitSet> notes = new LinkedHashMap<>();

    private final Map<String, BitSet> warnings = new LinkedHashMap<>();
    private final DamageWatch watch = new DamageWatch();
    private Optional<Columns> readBy = Optional.empty();
    private int block;
    private boolean anyRedshift;
    private int nameCharacters;

    public CatalogRows(TextFile file, ColumnOption option) {
        this.file = file;
        this.option = option;
    }

    public TextFile file() {
        return file;
    }

    public FileHead head() {
        return file.head();
    }

    public ColumnOption option() {
        return option;
    }

    /** To be changed in place, so that a large catalog is held only once. */
    public List<ImageRow> rows() {
        return rows;
    }

    public void add(ImageRow row) {
        CatalogLimit.IMAGES.check(rows.size() + 1L, file.source(), row.line());
        if (!(Math.abs(row.position().x()) + Math.abs(row.position().y()) <= Row.LARGEST_COORDINATE)) {
            throw error(row, "this position is too large to be in pixels, arcsec or degrees. Correct the line.");
        }
        nameCharacters +=
                row.system().length() + row.label().length() + row.image().id().length();
        CatalogLimit.ALL_NAMES.check(nameCharacters, file.source(), row.line());
        rows.add(row);
    }

    void passBlankLine() {
        block++;
    }

    /** The number of blank lines so far. */
    int block() {
        return block;
    }

    DamageWatch watch() {
        return watch;
    }

    public void note(String sentence) {
        notes.putIfAbsent(sentence, new BitSet());
    }

    public void warn(String sentence) {
        warnings.putIfAbsent(sentence, new BitSet());
    }

    /** The remark is made once, with "lines 4, 9 and 3 more" in place of its %s. */
    public void noteOn(int line, String remark) {
        notes.computeIfAbsent(remark, first -> new BitSet()).set(line);
    }

    public void warnOn(int line, String remark) {
        warnings.computeIfAbsent(remark, first -> new BitSet()).set(line);
    }

    /** The same for systems. Nothing is said if there are none. */
    public void noteOn(List<String> systems, String remark) {
        naming("system", systems, remark).ifPresent(this::note);
    }

    public void warnOn(List<String> systems, String remark) {
        naming("system", systems, remark).ifPresent(this::warn);
    }

    void readBy(Columns columns, boolean hasRedshift) {
        readBy = Optional.of(columns);
        anyRedshift |= hasRedshift;
    }

    /** The catalog with what was used of this file, such as "30 members", and the columns that it came from. */
    public Catalog withReading(Catalog catalog, String used) {
        return catalog.withReading(
                Text.key(option.subject()),
                used
                        + readBy.map(columns -> " (" + columns.sources(anyRedshift) + ")")
                                .orElse(""));
    }

    public Catalog withImagesRead(Catalog catalog) {
        int images = catalog.systems().stream()
                .mapToInt(system -> system.images().size())
                .sum();
        return withReading(catalog, Text.count(images, "image"));
    }

    public FsqException error(ImageRow row, String problem) {
        return FsqException.at(file.source(), row.line(), problem);
    }

    /** The rows of each system, in the order of their first appearance. */
    public Collection<List<ImageRow>> bySystem() {
        Map<String, List<ImageRow>> systems = new LinkedHashMap<>();
        for (ImageRow row : rows) {
            systems.computeIfAbsent(row.system(), name -> new ArrayList<>(5)).add(row);
            CatalogLimit.SYSTEMS.check(systems.size(), file.source(), row.line());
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
                file.source(), frame, systems, LensingCluster.UNKNOWN, said(notes), said(warnings), Map.of());
    }

    /** Another catalog, with the remarks on this file as one note and one warning under a title. */
    public Catalog saidOf(Catalog other, String title) {
        String name = title + ", " + file.source().replaceFirst(".*[/\\\\]", "") + ": ";
        Catalog noted = other.withNote(name + String.join(" ", said(notes)));
        return warnings.isEmpty() ? noted : noted.withWarning(name + String.join(" ", said(warnings)));
    }

    private static List<String> said(Map<String, BitSet> remarks) {
        List<String> sentences = new ArrayList<>();
        remarks.forEach((remark, lines) -> sentences.add(
                naming("line", lines.stream().boxed().toList(), remark).orElse(remark)));
        return sentences;
    }

    /** The remark with "systems 4, 9 and 3 more" in place of its %s; empty if there are none to name. */
    public static Optional<String> naming(String noun, List<?> names, String remark) {
        String some = noun + (names.size() == 1 ? " " : "s ") + Text.someOf(names, NAMED);
        return names.isEmpty() ? Optional.empty() : Optional.of(remark.replace("%s", some));
    }
}
