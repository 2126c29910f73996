package fiji.plugin.fsq.io.lenstool;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.io.table.ColumnName;
import fiji.plugin.fsq.io.text.CatalogLimit;
import fiji.plugin.fsq.io.text.FileHead;
import fiji.plugin.fsq.io.text.LineCells;
import fiji.plugin.fsq.io.text.Separator;
import fiji.plugin.fsq.io.text.TextFile;
import fiji.plugin.fsq.io.text.TextLine;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * One block of a .par file, from its heading to its {@code end}. Keywords are in lower case, and in French.
 *
 * @param heading such as "potentiel O1"
 */
record ParBlock(LineCells heading, List<LineCells> entries) {
    private static final Map<String, String> FRENCH = Map.ofEntries(
            Map.entry("potential", "potentiel"),
            Map.entry("profile", "profil"),
            Map.entry("x_center", "x_centre"),
            Map.entry("y_center", "y_centre"),
            Map.entry("x_center_wcs", "x_centre_wcs"),
            Map.entry("y_center_wcs", "y_centre_wcs"),
            Map.entry("ellipticity", "ellipticite"),
            Map.entry("cosmology", "cosmologie"),
            Map.entry("finish", "fini"),
            Map.entry("zlens", "z_lens"),
            Map.entry("grid", "grille"),
            Map.entry("nlens", "nlentille"));

    private static final Pattern WITH_A_NAME = Pattern.compile("potentiel|limit|potfile\\d*+|shapemodel|shapelimit");

    /** Whether a line at the start of the file has a keyword that only Lenstool has, and a block ends. */
    static boolean startsFile(FileHead head) {
        List<String> keywords = head.lines().stream()
                .filter(TextLine::hasContent)
                .map(line -> keyword(words(line)))
                .toList();
        return keywords.contains("runmode")
                || keywords.contains("end")
                        && keywords.stream()
                                .anyMatch(WITH_A_NAME.asMatchPredicate().or("multfile"::equals));
    }

    /** Hands over each block, and tells whether the file's last word, {@code fini}, was reached. */
    static boolean forEach(TextFile file, Consumer<ParBlock> blocks) {
        Optional<ParBlock> open = Optional.empty();
        for (TextLine line : file) {
            LineCells words = words(line);
            if (!line.hasContent() || words.size() == 0) {
                continue;
            }
            if (open.isEmpty() && "fini".equals(keyword(words))) {
                return true;
            } else if (open.isEmpty()) {
                open = Optional.of(startedBy(words));
            } else if ("end".equals(keyword(words))) {
                blocks.accept(open.get());
                open = Optional.empty();
            } else {
                open.get().add(words);
            }
        }
        if (open.isPresent()) {
            throw open.get().error("this block has no end. If the file is truncated, copy it again.");
        }
        return false;
    }

    private static ParBlock startedBy(LineCells heading) {
        if (heading.size() > 1 && !WITH_A_NAME.matcher(keyword(heading)).matches() || "end".equals(keyword(heading))) {
            throw heading.line()
                    .error(TextLine.quote(heading.line().text())
                            + " starts no block of a Lenstool parameter file. Correct the line, or put # before it.");
        }
        return new ParBlock(heading, new ArrayList<>());
    }

    private void add(LineCells entry) {
        if (WITH_A_NAME.matcher(keyword(entry)).matches() || "fini".equals(keyword(entry))) {
            throw error("this block has no end before line " + entry.line().number() + ". Add one.");
        }
        entries.add(entry);
        CatalogLimit.BLOCK_LINES.check(entries.size(), entry.line());
        CatalogLimit.ENTRY_WORDS.check(entry.size(), entry.line());
    }

    private static LineCells words(TextLine line) {
        return new LineCells(line, Separator.SPACES.split(line.text().split("#", 2)[0]));
    }

    private static String keyword(LineCells words) {
        String word = ColumnName.folded(words.text(0));
        return FRENCH.getOrDefault(word, word);
    }

    FsqException error(String problem) {
        return heading.line().error(problem);
    }

    /** Without the number that may follow it, as in potfile0. */
    String kind() {
        return keyword(heading).replaceFirst("\\d++$", "");
    }

    List<LineCells> all(String keyword) {
        return entries.stream().filter(entry -> keyword(entry).equals(keyword)).toList();
    }

    /** A later line overrules an earlier one. */
    Optional<LineCells> find(String keyword) {
        return all(keyword).stream().reduce((earlier, later) -> later);
    }

    OptionalDouble number(String keyword) {
        return find(keyword).stream().mapToDouble(entry -> number(entry, 1)).findFirst();
    }

    Optional<Limit> limit(String keyword) {
        return find(keyword).map(entry -> Limit.at(entry, 1));
    }

    /** Of a {@code limit} block, in which a fixed value needs no numbers after its flag. */
    Optional<Limit> freed(String keyword) {
        return find(keyword)
                .filter(entry -> number(entry, 1) > 0)
                .flatMap(entry -> limit(keyword))
                .filter(Limit::isFree);
    }

    static double number(LineCells entry, int place) {
        return entry.number(place, entry.text(0));
    }

    /** A potential's radius in arcsec. As in Lenstool, one that is given in kpc too is taken from that. */
    OptionalDouble radius(String inArcsec, String inKpc, double kpcPerArcsec) {
        OptionalDouble arcsec = number(inArcsec);
        OptionalDouble kpc = number(inKpc);
        if (kpc.isEmpty() || kpc.getAsDouble() == 0 && arcsec.isPresent()) {
            return arcsec;
        }
        // Lenstool's distances differ from ours by some thousandths, so its own conversion is the better one.
        double converted = kpc.getAsDouble() / kpcPerArcsec;
        return Math.abs(arcsec.orElse(0) / converted - 1) < 0.02 ? arcsec : OptionalDouble.of(converted);
    }
}
