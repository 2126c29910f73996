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
import fiji.plugin.fsq.sky.SkyMapping;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Our own catalog file, which reads back exactly. docs/formats.md specifies it. */
public final class CatalogCsv {
    static final int VERSION = 1;
    static final Pattern SIGNATURE = Pattern.compile("(?i)fsq-catalog\\b\\s*+(.*)");

    /** What a spreadsheet would take for a number, a date, a time or a truth value, and then write differently. */
    private static final Pattern CHANGED_BY_SPREADSHEETS = Pattern.compile(
            "(?i)[(.$]?\\d[\\d.,:/ -]*+(?:e[+-]?\\d++|[%)]|[ap]m?)?"
                    + "|(?:\\d++[ -]?)?(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*+[ -]?\\d*+|true|false");

    private static final Pattern KEPT_BY_SPREADSHEETS =
            Pattern.compile("(?:0|[1-9]\\d{0,6})(?:\\.\\d{0,2}[1-9])?[ap]?");

    private CatalogCsv() {}

    /** The lines and columns that a catalog has no use for are left out. */
    public static String toText(Catalog catalog) {
        Optional<SkyMapping> sky = catalog.frame().sky();
        boolean typed = catalog.systems().stream().anyMatch(ImageSystem::photometric);
        boolean fromLenstool = catalog.systems().stream()
                .flatMap(system -> system.images().stream())
                .anyMatch(image -> !image.lenstoolRow().isEmpty());
        StringBuilder text = new StringBuilder("# fsq-catalog " + VERSION + "\n");
        FrameLines.of(catalog).forEach(line -> text.append("# ").append(line).append('\n'));
        text.append("system,image,x,y,")
                .append(sky.isPresent() ? "ra_deg,dec_deg," : "")
                .append("order,delay,parity,");
        text.append(fromLenstool ? "lenstool," : "")
                .append(typed ? "z,z_type" : "z")
                .append(",enabled\n");
        for (ImageSystem system : catalog.systems()) {
            String name = field(system.name());
            String ending = number(system.redshift()) + (typed ? (system.photometric() ? ",phot," : ",,") : ",")
                    + (system.enabled() ? 1 : 0) + "\n";
            for (LensedImage image : system.images()) {
                text.append(String.join(
                        ",",
                        name,
                        field(image.id()),
                        values(image, sky),
                        (fromLenstool ? field(image.lenstoolRow()) + "," : "") + ending));
            }
            if (system.images().isEmpty()) {
                text.append(name)
                        .append(",".repeat((sky.isPresent() ? 9 : 7) + (fromLenstool ? 1 : 0)))
                        .append(ending);
            }
        }
        return text.toString();
    }

    /** The source names the text in messages, and becomes the catalog's. */
    public static Catalog parse(String source, String text) {
        return CatalogCsvReader.stored(CatalogInput.of(TextFile.of(source, text)));
    }

    private static String values(LensedImage image, Optional<SkyMapping> sky) {
        List<String> cells = new ArrayList<>();
        cells.add(Numbers.exact(image.position().x()));
        cells.add(Numbers.exact(image.position().y()));
        sky.map(mapping -> mapping.toSky(image.position())).ifPresent(position -> {
            boolean known = Double.isFinite(position.raDeg() + position.decDeg());
            cells.add(known ? Text.format("%.9f,%.9f", position.raDeg(), position.decDeg()) : ",");
        });
        cells.add(image.order().isPresent() ? Integer.toString(image.order().getAsInt()) : "");
        cells.add(number(image.delay()));
        cells.add(
                switch (image.parity()) {
                    case POSITIVE -> "1";
                    case NEGATIVE -> "-1";
                    case UNKNOWN -> "";
                });
        return String.join(",", cells);
    }

    private static String number(OptionalDouble value) {
        return value.isPresent() ? Numbers.exact(value.getAsDouble()) : "";
    }

    private static String field(String name) {
        String text = NameEscapes.encode(name, "");
        if (text.startsWith("'") || text.startsWith("#")) {
            text = NameEscapes.escape(text.charAt(0)) + text.substring(1);
        } else if (CHANGED_BY_SPREADSHEETS.matcher(text).matches()
                && !KEPT_BY_SPREADSHEETS.matcher(text).matches()) {
            text = "'" + text;
        }
        String line = CsvWriter.line(List.of(Cell.of(text)));
        return line.substring(0, line.length() - 1);
    }
}
