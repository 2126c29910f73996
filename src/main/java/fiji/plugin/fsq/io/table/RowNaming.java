package fiji.plugin.fsq.io.table;

import fiji.plugin.fsq.io.text.NameEscapes;
import fiji.plugin.fsq.io.text.Numbers;
import fiji.plugin.fsq.io.text.TextLine;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;

/** Gives each row its system's name and its own id, from whatever names the file has. */
public final class RowNaming {
    private static final int LARGEST_LONE_SYSTEM = 7;

    private final CatalogRows draft;
    private final List<ImageRow> rows;

    private RowNaming(CatalogRows draft) {
        this.draft = draft;
        this.rows = draft.rows();
    }

    public static void apply(CatalogRows draft) {
        draft.requireRows();
        RowNaming naming = new RowNaming(draft);
        if (draft.rows().stream().anyMatch(row -> !row.system().isEmpty()) && !naming.idsOverruleSystems()) {
            naming.bySystemColumn(
                    ImageRow::system,
                    row -> row.image().id().isEmpty()
                            ? row.label()
                            : row.image().id());
        } else if (!naming.byLabels(ImageRow::label, row -> row.image().id())
                && !naming.byLabels(row -> row.image().id(), row -> "")) {
            naming.byPlace();
        }
    }

    /** Ids such as 1.2 name systems too. A column that disagrees may hold something else, such as an instrument. */
    private boolean idsOverruleSystems() {
        List<String> labels = rows.stream()
                .map(row -> row.label().isEmpty() ? row.image().id() : row.label())
                .toList();
        if (!labels.stream().allMatch(label -> label.indexOf('.') > 0) || ImageLabels.repeat(labels)) {
            return false;
        }
        ImageLabels splitter = new ImageLabels(labels);
        Map<String, Set<String>> byColumn = new HashMap<>();
        Map<String, Set<String>> byIds = new HashMap<>();
        Map<String, Integer> sizes = new HashMap<>();
        for (int i = 0; i < rows.size(); i++) {
            String named = ImageLabels.unmarked(rows.get(i).system());
            if (!named.isEmpty()) {
                String system = splitter.systemOf(labels.get(i));
                byColumn.computeIfAbsent(named, key -> new HashSet<>()).add(system);
                byIds.computeIfAbsent(system, key -> new HashSet<>()).add(named);
                sizes.merge(named, 1, Integer::sum);
            }
        }
        boolean merges = byColumn.values().stream().anyMatch(systems -> systems.size() > 1);
        if (merges
                && (Collections.max(sizes.values()) > LARGEST_LONE_SYSTEM
                        || sizes.keySet().stream().allMatch(name -> name.matches("\\D{3,}")))) {
            draft.note("The column of systems holds such as "
                    + TextLine.quote(rows.get(0).system())
                    + ", which joins several systems of the ids, so the ids were used.");
            return true;
        }
        if (merges || byIds.values().stream().anyMatch(names -> names.size() > 1)) {
            draft.warn(
                    "The column of systems and the ids group the images differently; the column was used (for the ids, use columns=id:NAME).");
        }
        return false;
    }

    /** As in a paper's table, a row without a system belongs to the one above it. */
    private void bySystemColumn(Function<ImageRow, String> systemOf, Function<ImageRow, String> idOf) {

        String system = "";
        for (int i = 0; i < rows.size(); i++) {
            ImageRow row = rows.get(i);
            if (!systemOf.apply(row).isEmpty()) {
                String name = NameEscapes.decode(ImageLabels.tidy(ImageLabels.unmarked(systemOf.apply(row))));
                system = name.equals(system) ? system : name;
            } else if (i == 0) {
                throw draft.error(row, "this row names no system. Correct the line, or put # before it.");
            } else {
                draft.warnOn(row.line(), "No system is named on %s, so that of the row above was taken.");
            }
            rows.set(
                    i,
                    row.named(
                            system, withoutPrefix(NameEscapes.decode(ImageLabels.tidyLabel(idOf.apply(row))), system)));
        }
    }

    private static String withoutPrefix(String id, String system) {
        if (id.length() > system.length() && id.startsWith(system)) {
            String rest = id.substring(system.length());
            if (rest.length() > 1 && rest.charAt(0) == '.') {
                return rest.substring(1);
            }
            return Numbers.isNumber(system) && Character.isLetter(rest.charAt(0)) ? rest : id;
        }
        return id;
    }

    private boolean byLabels(Function<ImageRow, String> labelOf, Function<ImageRow, String> idOf) {
        List<String> labels =
                rows.stream().map(labelOf).map(ImageLabels::tidyLabel).toList();
        List<String> given = labels.stream().filter(label -> !label.isEmpty()).toList();
        if (given.isEmpty()
                || given.size() > LARGEST_LONE_SYSTEM && given.stream().allMatch(given.get(0)::equals)) {
            return false;
        }
        if (ImageLabels.repeat(given)
                || given.size() < labels.size()
                        && rows.stream().noneMatch(row -> idOf.apply(row).isEmpty())) {
            bySystemColumn(labelOf, idOf);
            return true;
        }
        ImageLabels splitter = new ImageLabels(given);
        if (given.stream().allMatch(label -> splitter.split(label).image().isEmpty())) {
            return false;
        }
        split(labels, splitter);
        return true;
    }

    private void split(List<String> labels, ImageLabels splitter) {
        Map<Boolean, String> examples = new TreeMap<>();
        for (int i = 0; i < rows.size(); i++) {
            String label = labels.get(i);
            if (label.isEmpty()) {
                throw draft.error(rows.get(i), "this row has no id. Correct the line, or put # before it.");
            }
            ImageLabels.Parts parts = splitter.split(label);
            rows.set(i, rows.get(i).named(NameEscapes.decode(parts.system()), NameEscapes.decode(parts.image())));
            if (ImageLabels.isSubtle(label, parts)) {
                examples.putIfAbsent(
                        parts.system().contains("."),
                        "An id such as " + label + " was read as image " + parts.image() + " of system "
                                + parts.system() + ".");
            }
        }
        examples.values().forEach(draft::note);
        KnotOrder.check(draft);
    }

    private void byPlace() {
        boolean inBlocks = rows.get(0).block() != rows.get(rows.size() - 1).block();
        if (inBlocks || rows.size() <= LARGEST_LONE_SYSTEM) {
            byBlocks(draft);
            draft.note(
                    "No systems are named, so " + (inBlocks ? "blank lines separate them." : "all images form one."));
            return;
        }
        if (rows.size() % 4 != 0) {
            throw draft.file()
                    .error("nothing says which of these " + rows.size() + " images belong together. Give them ids such"
                            + " as 1.1 and 1.2, or name the column of systems, as in columns=system,x,y.");
        }
        for (int i = 0; i < rows.size(); i++) {
            rows.set(i, rows.get(i).named(Integer.toString(i / 4 + 1), ""));
        }
        draft.warn("No systems are named, so each run of four images was taken as one; if that is wrong, give them"
                + " ids such as 1.1, or name the column of systems with the option columns.");
    }

    /** Numbers the systems that blank lines separate. */
    public static void byBlocks(CatalogRows draft) {
        List<ImageRow> rows = draft.rows();
        int system = 0;
        for (int i = 0; i < rows.size(); i++) {
            if (i == 0 || rows.get(i).block() != rows.get(i - 1).block()) {
                system++;
            }
            rows.set(i, rows.get(i).named(Integer.toString(system), ""));
        }
    }
}
