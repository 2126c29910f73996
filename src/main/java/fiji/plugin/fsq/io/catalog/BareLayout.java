package fiji.plugin.fsq.io.catalog;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.io.table.ColumnOption;
import fiji.plugin.fsq.io.table.FileUnit;
import fiji.plugin.fsq.io.table.FrameResolver;
import fiji.plugin.fsq.io.table.ImageLabels;
import fiji.plugin.fsq.io.text.FileHead;
import fiji.plugin.fsq.io.text.Numbers;
import fiji.plugin.fsq.io.text.TextFile;
import fiji.plugin.fsq.io.text.TextLine;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Guesses what the columns hold in a table that has no header and is in no program's format. */
record BareLayout(FileHead sample, ColumnOption option) {
    private static final Pattern NUMBERED_ID = Pattern.compile("\\d++(?:[.,]\\d\\d?)?");

    /** In the words of the option {@code columns}. */
    Optional<String> guess() {
        boolean flat =
                option.unit().filter(unit -> unit.base() != FileUnit.DEGREE).isPresent();
        return byValues().map(layout -> flat ? layout.replace("ra,dec", "x,y") : layout);
    }

    private Optional<String> byValues() {
        if (sample.width() >= 3 && FrameResolver.hasSkyAt(sample, 1)) {
            return Optional.of("id,ra,dec");
        }
        if (sample.width() >= 4 && FrameResolver.hasSkyAt(sample, 2) && ImageLabels.repeat(sample.column(0))) {
            List<String> pairs = sample.rows().stream()
                    .map(cells -> cells.text(0) + " " + cells.text(1))
                    .toList();
            boolean knots = ImageLabels.repeat(pairs);
            if (knots && sample.column(1).stream().distinct().count() == 1) {
                return Optional.of("system,-,ra,dec");
            }
            return Optional.of(knots ? "system,knot,ra,dec" : "system,image,ra,dec");
        }
        return hasNamesThenPositions() ? Optional.of("id,x,y") : Optional.empty();
    }

    private boolean hasNamesThenPositions() {
        if (sample.width() < 3 || sample.width() > 4) {
            return false;
        }
        List<String> first = sample.column(0);
        List<String> systems =
                first.stream().map(name -> name.split("[.,]", -1)[0]).toList();
        boolean words = sample.mostRows(cells -> !Numbers.isNumber(cells.text(0)));
        // In GRALE's rows, x can be negative, and the third value is a redshift that repeats or is missing.
        boolean numbered =
                first.stream().allMatch(name -> NUMBERED_ID.matcher(name).matches())
                        && 2 * systems.stream().distinct().count() <= systems.size()
                        && !ImageLabels.repeat(sample.column(2));
        boolean positions =
                sample.mostRows(cells -> cells.texts().stream().skip(1).allMatch(Numbers::isNumber));
        return (words || numbered) && positions && !FrameResolver.hasSkyAt(sample, 0);
    }

    /** Why the file cannot be read, where there is no guess. */
    FsqException refusal(TextFile file) {
        if (MasReader.recognizes(sample)) {
            return file.error("this is a mass map (.mas), not a catalog. Give the .ims file of the same cluster.");
        }
        Optional<TextLine> content =
                sample.lines().stream().filter(TextLine::hasContent).findFirst();
        if (content.isEmpty()) {
            return file.error("the file is empty, or holds only comments. Check that it is the right one.");
        }
        if (!option.byName().isEmpty()) {
            return file.error("no header has both positions among the columns "
                    + String.join(", ", option.byName().values()) + ". Correct the option columns.");
        }
        if (sample.rows().isEmpty()) {
            return content.get()
                    .error(TextLine.quote(content.get().text())
                            + " starts no known kind of catalog, and no rows of numbers"
                            + " follow. Check that it is the right file.");
        }
        TextLine first = sample.rows().get(0).line();
        return first.error("no header names x and y or RA and Dec, and no known format has rows like "
                + TextLine.quote(first.text()) + ". If the file is not truncated, say what its columns hold,"
                + " from the left, as in columns=system,-,ra,dec,z, or give its format.");
    }
}
