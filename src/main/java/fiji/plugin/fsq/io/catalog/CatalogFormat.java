package fiji.plugin.fsq.io.catalog;

import fiji.plugin.fsq.analysis.CenterOptions;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.option.Option;
import fiji.plugin.fsq.option.ValueType;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The kinds of catalog file, in the order in which they are tried; in lower case, the values of the option {@code format}. */
public enum CatalogFormat {
    FSQ("FSQ catalog", new CatalogCsvReader()),
    PAR("Lenstool project", new ParReader()),
    GLAFIC("glafic", new GlaficReader()),
    IMS(".ims", new ImsReader()),
    ARES("Ares list", QuadList.ARES),
    A1689("Abell 1689 list", QuadList.A1689),
    RXJ1347("RX J1347 list", QuadList.RXJ1347),
    LENSTOOL("Lenstool", new LenstoolListReader()),
    DS9("DS9 regions", new Ds9Reader()),
    GRALE("GRALE", new GraleReader()),
    TABLE("table", new TableReader());

    private final String title;
    private final transient FormatReader reader;

    CatalogFormat(String title, FormatReader reader) {
        this.title = title;
        this.reader = reader;
    }

    public static List<String> choices() {
        return Stream.concat(Stream.of("auto"), Stream.of(values()).map(Text::key))
                .toList();
    }

    /** Empty for auto. */
    static Optional<CatalogFormat> named(String text) {
        ValueType<Optional<CatalogFormat>> type =
                ValueType.choice(CatalogFormat.class).orAuto("one of " + String.join(", ", choices()));
        return Option.of(CenterOptions.FORMAT.name(), "", "", type).parse(text);
    }

    static CatalogFormat of(CatalogInput input) {
        boolean plainTable = input.option().placesColumns()
                || input.table().isNamed() && !input.table().header().isComment();
        return Stream.of(values())
                .filter(format -> format.reader.isDeclaredBy(input))
                .findFirst()
                .or(() -> Stream.of(values())
                        .filter(format -> !plainTable && format.reader.fits(input))
                        .findFirst())
                .orElse(TABLE);
    }

    /** Whether the format says what its values are, so that the option {@code columns} cannot. */
    boolean ignoresColumns() {
        return this == FSQ || this == PAR || this == DS9;
    }

    String title() {
        return title;
    }

    FormatReader reader() {
        return reader;
    }
}
