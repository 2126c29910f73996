package fiji.plugin.fsq.io.catalog;

import fiji.plugin.fsq.base.Cell;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.LensedImage;
import fiji.plugin.fsq.io.CsvWriter;
import fiji.plugin.fsq.io.text.NameEscapes;
import fiji.plugin.fsq.io.text.Numbers;
import fiji.plugin.fsq.io.text.TextFile;
import fiji.plugin.fsq.sky.SkyPosition;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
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

    /** A system without images has a row all the same. */
    private record Row(ImageSystem system, Optional<LensedImage> image) {}

    /** A column. An optional one is written only if some row fills it. */
    private record Field(String title, Function<Row, String> cell, boolean optional) {
        static Field ofSystem(String title, Function<ImageSystem, String> cell) {
            return new Field(title, row -> cell.apply(row.system), false);
        }

        static Field ofImage(String title, Function<LensedImage, String> cell) {
            return new Field(title, row -> row.image.map(cell).orElse(""), false);
        }

        Field ifFilled() {
            return new Field(title, cell, true);
        }
    }

    private CatalogCsv() {}

    /** The lines and columns that a catalog has no use for are left out. */
    public static String toText(Catalog catalog) {
        List<Field> fields = fields(catalog);
        StringBuilder text = new StringBuilder(CsvComments.of(catalog));
        text.append(line(fields, Field::title));
        rows(catalog).forEach(row -> text.append(line(fields, field -> field.cell.apply(row))));
        return text.toString();
    }

    /** The source names the text in messages, and becomes the catalog's. */
    public static Catalog parse(String source, String text) {
        return CatalogCsvReader.stored(CatalogInput.of(TextFile.of(source, text)));
    }

    private static List<Field> fields(Catalog catalog) {
        List<Field> fields = new ArrayList<>(List.of(
                Field.ofSystem("system", system -> field(system.name())),
                Field.ofImage("image", image -> field(image.id())),
                Field.ofImage("x", image -> Numbers.exact(image.position().x())),
                Field.ofImage("y", image -> Numbers.exact(image.position().y()))));
        catalog.frame().sky().ifPresent(sky -> {
            fields.add(Field.ofImage("ra_deg", image -> degrees(sky.toSky(image.position()), SkyPosition::raDeg)));
            fields.add(Field.ofImage("dec_deg", image -> degrees(sky.toSky(image.position()), SkyPosition::decDeg)));
        });
        fields.addAll(List.of(
                Field.ofImage(
                                "position_error_arcsec",
                                image -> number(image.errors().positionArcsec()))
                        .ifFilled(),
                Field.ofImage(
                        "order",
                        image -> image.order().isPresent()
                                ? Integer.toString(image.order().getAsInt())
                                : ""),
                Field.ofImage("delay", image -> number(image.delay())),
                Field.ofImage("delay_error_days", image -> number(image.errors().delayDays()))
                        .ifFilled(),
                Field.ofImage("parity", CatalogCsv::parity),
                Field.ofImage("lenstool", image -> image.lenstoolRow().isEmpty() ? "" : field(image.lenstoolRow()))
                        .ifFilled(),
                Field.ofSystem("z", system -> number(system.redshift())),
                Field.ofSystem("z_error", system -> number(system.redshiftError()))
                        .ifFilled(),
                Field.ofSystem("z_type", system -> system.photometric() ? "phot" : "")
                        .ifFilled(),
                Field.ofSystem("enabled", system -> system.enabled() ? "1" : "0")));
        fields.removeIf(field -> field.optional && rows(catalog).map(field.cell).allMatch(String::isEmpty));
        return fields;
    }

    private static Stream<Row> rows(Catalog catalog) {
        return catalog.systems().stream()
                .flatMap(system -> system.images().isEmpty()
                        ? Stream.of(new Row(system, Optional.empty()))
                        : system.images().stream().map(image -> new Row(system, Optional.of(image))));
    }

    private static String line(List<Field> fields, Function<Field, String> cell) {
        return fields.stream().map(cell).collect(Collectors.joining(",", "", "\n"));
    }

    private static String degrees(SkyPosition position, ToDoubleFunction<SkyPosition> coordinate) {
        boolean known = Double.isFinite(position.raDeg() + position.decDeg());
        return known ? Text.format("%.9f", coordinate.applyAsDouble(position)) : "";
    }

    private static String parity(LensedImage image) {
        return switch (image.parity()) {
            case POSITIVE -> "1";
            case NEGATIVE -> "-1";
            case UNKNOWN -> "";
        };
    }

    private static String number(OptionalDouble value) {
        return Numbers.exact(value, "");
    }

    private static String field(String name) {
        String text = NameEscapes.encode(name, RESERVED);
        boolean changed = CHANGED_BY_SPREADSHEETS.matcher(text).matches()
                && !KEPT_BY_SPREADSHEETS.matcher(text).matches();
        return CsvWriter.field(Cell.of(changed ? "'" + text : text));
    }
}
