package fiji.plugin.fsq.io.catalog;

import fiji.plugin.fsq.base.Cell;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.LensedImage;
import fiji.plugin.fsq.catalog.Parity;
import fiji.plugin.fsq.io.CsvWriter;
import fiji.plugin.fsq.io.text.NameEscapes;
import fiji.plugin.fsq.io.text.Numbers;
import fiji.plugin.fsq.io.text.TextFile;
import fiji.plugin.fsq.sky.SkyPosition;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Our own catalog file, which reads back exactly. docs/formats.md specifies it. */
public final class CatalogCsv {
    private static final Pattern RESERVED = NameEscapes.reserving("\\A['#]");

    /** What a spreadsheet would take for a number, a date, a time or a truth value, and then write differently. */
    private static final Pattern CHANGED_BY_SPREADSHEETS = Pattern.compile(
            "(?i)[(.$]?\\d[\\d.,:/ -]*+(?:e[+-]?\\d++|[%)]|[ap]m?)?"
                    + "|(?:\\d++[ -]?)?(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*+[ -]?\\d*+|true|false");

    private static final Pattern KEPT_BY_SPREADSHEETS =
            Pattern.compile("(?:0|[1-9]\\d{0,6})(?:\\.\\d{0,2}[1-9])?[ap]?");

    private static final List<String> COLUMNS = List.of(("system,image,x,y,ra_deg,dec_deg,position_error_arcsec,order,"
                    + "delay,delay_error_days,parity,lenstool,z,z_error,z_type,enabled")
            .split(","));

    /** These are written only if some row fills them. */
    private static final Set<String> OPTIONAL =
            Set.of("position_error_arcsec", "delay_error_days", "lenstool", "z_error", "z_type");

    /** A system without images has a row all the same. */
    private record Entry(ImageSystem system, Optional<LensedImage> image, Frame frame) {
        String cell(String column) {
            return switch (column) {
                case "system" -> field(system.name());
                case "z" -> Numbers.exact(system.redshift(), "");
                case "z_error" -> Numbers.exact(system.redshiftError(), "");
                case "z_type" -> system.photometric() ? "phot" : "";
                case "enabled" -> system.enabled() ? "1" : "0";
                default -> image.map(given -> cell(column, given)).orElse("");
            };
        }

        private String cell(String column, LensedImage given) {
            return switch (column) {
                case "image" -> field(given.id());
                case "x" -> Numbers.exact(given.position().x());
                case "y" -> Numbers.exact(given.position().y());
                case "ra_deg" -> degrees(given, SkyPosition::raDeg);
                case "dec_deg" -> degrees(given, SkyPosition::decDeg);
                case "position_error_arcsec" -> Numbers.exact(given.errors().positionArcsec(), "");
                case "order" ->
                    given.order().isPresent() ? Integer.toString(given.order().getAsInt()) : "";
                case "delay" -> Numbers.exact(given.delay(), "");
                case "delay_error_days" -> Numbers.exact(given.errors().delayDays(), "");
                case "parity" -> given.parity() == Parity.UNKNOWN ? "" : given.parity() == Parity.POSITIVE ? "1" : "-1";
                case "lenstool" -> field(given.lenstoolRow());
                default -> throw new IllegalArgumentException(column);
            };
        }

        private String degrees(LensedImage given, ToDoubleFunction<SkyPosition> coordinate) {
            SkyPosition position = frame.sky().orElseThrow().toSky(given.position());
            boolean known = Double.isFinite(position.raDeg() + position.decDeg());
            return known ? Text.format("%.9f", coordinate.applyAsDouble(position)) : "";
        }
    }

    private CatalogCsv() {}

    /** The lines and columns that a catalog has no use for are left out. */
    public static String toText(Catalog catalog) {
        List<String> columns = COLUMNS.stream()
                .filter(column -> catalog.frame().sky().isPresent() || !column.endsWith("_deg"))
                .filter(column -> !OPTIONAL.contains(column)
                        || entries(catalog)
                                .anyMatch(entry -> !entry.cell(column).isEmpty()))
                .toList();
        return entries(catalog)
                .map(entry -> columns.stream().map(entry::cell).collect(Collectors.joining(",", "", "\n")))
                .collect(Collectors.joining("", CsvComments.of(catalog) + String.join(",", columns) + "\n", ""));
    }

    /** The source names the text in messages, and becomes the catalog's. */
    public static Catalog parse(String source, String text) {
        return CatalogCsvReader.stored(CatalogInput.of(TextFile.of(source, text)));
    }

    private static Stream<Entry> entries(Catalog catalog) {
        return catalog.systems().stream()
                .flatMap(system -> system.images().isEmpty()
                        ? Stream.of(new Entry(system, Optional.empty(), catalog.frame()))
                        : system.images().stream()
                                .map(image -> new Entry(system, Optional.of(image), catalog.frame())));
    }

    private static String field(String name) {
        String text = NameEscapes.encode(name, RESERVED);
        boolean changed = CHANGED_BY_SPREADSHEETS.matcher(text).matches()
                && !KEPT_BY_SPREADSHEETS.matcher(text).matches();
        return CsvWriter.field(Cell.of(changed ? "'" + text : text));
    }
}
