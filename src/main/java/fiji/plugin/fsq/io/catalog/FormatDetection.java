package fiji.plugin.fsq.io.catalog;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.catalog.CatalogFormat;
import fiji.plugin.fsq.io.table.ColumnOption;
import fiji.plugin.fsq.io.table.ColumnRole;
import fiji.plugin.fsq.io.table.Columns;
import fiji.plugin.fsq.io.table.FileUnit;
import fiji.plugin.fsq.io.table.FrameResolver;
import fiji.plugin.fsq.io.table.ImageLabels;
import fiji.plugin.fsq.io.table.TableHeader;
import fiji.plugin.fsq.io.text.FileHead;
import fiji.plugin.fsq.io.text.LineCells;
import fiji.plugin.fsq.io.text.Numbers;
import fiji.plugin.fsq.io.text.TextFile;
import fiji.plugin.fsq.io.text.TextLine;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells a catalog's format from its content. */
final class FormatDetection {
    private static final Pattern NUMBERED_ID = Pattern.compile("\\d++(?:[.,]\\d\\d?)?");

    private final FileHead sample;
    private final ColumnOption option;
    private final Optional<TableHeader> header;

    FormatDetection(FileHead sample, ColumnOption option) {
        this.sample = sample;
        this.option = option;
        this.header = option.fromLeft().isEmpty() ? TableHeader.find(sample, option.byName()) : Optional.empty();
    }

    Optional<TableHeader> header() {
        return header;
    }

    CatalogFormat format(TextFile file) {
        if (CatalogCsv.recognizes(sample)) {
            return CatalogFormat.FSQ;
        }
        if (LenstoolReader.hasReference(sample)) {
            return CatalogFormat.LENSTOOL;
        }
        if (Ds9Reader.recognizes(sample)) {
            return CatalogFormat.DS9;
        }
        if (option.placesColumns()) {
            return CatalogFormat.TABLE;
        }
        return header.map(this::withHeader).orElseGet(() -> byShape(file));
    }

    /** The layout of a table that has no header and is in no program's format. */
    Optional<String> likelyLayout() {
        boolean flat =
                option.unit().filter(unit -> unit.base() != FileUnit.DEGREE).isPresent();
        return layoutByValues().map(layout -> flat ? layout.replace("ra,dec", "x,y") : layout);
    }

    private Optional<String> layoutByValues() {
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

    /** A comment that only repeats a format's columns does not make the file a plain table. */
    private CatalogFormat withHeader(TableHeader known) {
        if (!known.line().isComment()) {
            return CatalogFormat.TABLE;
        }
        Columns columns = known.columns(sample, option);
        if (Stream.of(ColumnRole.SYSTEM, ColumnRole.LENS, ColumnRole.ID, ColumnRole.IMAGE)
                        .noneMatch(columns::has)
                && columns.units().isEmpty()
                && !columns.isOnSky()
                && GraleReader.recognizes(sample)) {
            return CatalogFormat.GRALE;
        }
        if (GlaficReader.recognizes(sample)) {
            return CatalogFormat.GLAFIC;
        }
        if (ImsReader.recognizes(sample) && List.of(2).equals(columns.places().get(ColumnRole.X))) {
            return CatalogFormat.IMS;
        }
        boolean statesMore = columns.has(ColumnRole.ORDER)
                || columns.has(ColumnRole.DELAY)
                || columns.units().values().stream().anyMatch(unit -> unit != FileUnit.ARCSEC);
        return quadLists()
                .filter(list -> !statesMore
                        && list.columns()
                                .places()
                                .get(ColumnRole.X)
                                .equals(columns.places().get(ColumnRole.X)))
                .map(QuadList::format)
                .findFirst()
                .orElse(CatalogFormat.TABLE);
    }

    private Stream<QuadList> quadLists() {
        return Arrays.stream(QuadList.values())
                .filter(list -> list.recognizes(sample))
                .filter(list -> !FrameResolver.hasSkyAt(
                        sample, list.columns().places().get(ColumnRole.X).get(0)));
    }

    private CatalogFormat byShape(TextFile file) {
        if (MasReader.recognizes(sample)) {
            throw file.error("this is a mass map (.mas), not a catalog. Give the .ims file of the same cluster.");
        }
        if (GlaficReader.recognizes(sample)) {
            return CatalogFormat.GLAFIC;
        }
        if (ImsReader.recognizes(sample) && !FrameResolver.hasSkyAt(sample, 2)) {
            return CatalogFormat.IMS;
        }
        List<CatalogFormat> lists = quadLists().map(QuadList::format).toList();
        if (lists.size() > 1) {
            throw file.error("these five columns fit both format=ares (x y source image z) and format=a1689"
                    + " (source image x y z). Say which it is.");
        }
        if (!lists.isEmpty()) {
            return lists.get(0);
        }
        if (LenstoolReader.recognizes(sample)) {
            return CatalogFormat.LENSTOOL;
        }
        return likelyLayout().isEmpty() && GraleReader.recognizes(sample) ? CatalogFormat.GRALE : CatalogFormat.TABLE;
    }

    FsqException unknown(TextFile file) {
        if (sample.lines().stream().noneMatch(TextLine::hasContent)) {
            return file.error("the file is empty, or holds only comments. Check that it is the right one.");
        }
        if (!option.byName().isEmpty()) {
            return file.error("no header has both positions among the columns "
                    + String.join(", ", option.byName().values()) + ". Correct the option columns.");
        }
        if (sample.rows().isEmpty()) {
            TextLine first = sample.lines().stream()
                    .filter(TextLine::hasContent)
                    .findFirst()
                    .orElseThrow();
            return first.error(TextLine.quote(first.text()) + " starts no known kind of catalog, and no rows of numbers"
                    + " follow. Check that it is the right file.");
        }
        LineCells first = sample.rows().get(0);
        return first.line()
                .error("no header names x and y or RA and Dec, and no known format has rows like "
                        + TextLine.quote(first.line().text())
                        + ". If the file is not truncated, say what its columns hold,"
                        + " from the left, as in columns=system,-,ra,dec,z, or give its format.");
    }
}
