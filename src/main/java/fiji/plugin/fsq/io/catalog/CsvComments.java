package fiji.plugin.fsq.io.catalog;

import fiji.plugin.fsq.analysis.CenterOptions;
import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.catalog.GivenPart;
import fiji.plugin.fsq.catalog.ImportedHalo;
import fiji.plugin.fsq.catalog.LensingCluster;
import fiji.plugin.fsq.catalog.StatedCosmology;
import fiji.plugin.fsq.catalog.Unit;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.io.table.CatalogRows;
import fiji.plugin.fsq.io.table.ColumnName;
import fiji.plugin.fsq.io.table.Columns;
import fiji.plugin.fsq.io.table.Row;
import fiji.plugin.fsq.io.text.LineCells;
import fiji.plugin.fsq.io.text.NameEscapes;
import fiji.plugin.fsq.io.text.Numbers;
import fiji.plugin.fsq.io.text.Separator;
import fiji.plugin.fsq.io.text.TextLine;
import fiji.plugin.fsq.option.ValueType;
import fiji.plugin.fsq.sky.SkyPosition;
import fiji.plugin.fsq.sky.TangentPlane;
import fiji.plugin.fsq.sky.Wcs;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The comments at the top of our CSV: its version, and {@code key: values} for its frame and what is known of the cluster. */
record CsvComments(CatalogRows draft) {
    private static final int VERSION = 1;
    private static final Pattern SIGNATURE = Pattern.compile("(?i)fsq-catalog\\b\\s*+(.*)");
    private static final String NONE = "-";

    private enum Key {
        UNIT,
        REFERENCE_DEG,
        PIXEL_SCALE,
        WCS,
        LENS_REDSHIFT,
        HUBBLE,
        HELD_HUBBLE,
        OMEGA_M,
        PART,
        IMPORTED_HALO;

        String line(String... words) {
            return "# " + Text.key(this) + ": " + String.join(" ", words) + "\n";
        }

        String line(double number) {
            return line(Numbers.exact(number));
        }
    }

    static String of(Catalog catalog) {
        Frame frame = catalog.frame();
        LensingCluster cluster = catalog.cluster();
        StringBuilder text = new StringBuilder("# fsq-catalog " + VERSION + "\n");
        text.append(Key.UNIT.line(Text.key(frame.unit())));
        if (frame.sky().orElse(null) instanceof TangentPlane plane) {
            SkyPosition reference = plane.reference();
            text.append(Key.REFERENCE_DEG.line(Numbers.exact(reference.raDeg()), Numbers.exact(reference.decDeg())));
        }
        frame.arcsecPerPixel().ifPresent(arcsec -> text.append(Key.PIXEL_SCALE.line(arcsec)));
        if (frame.sky().orElse(null) instanceof Wcs wcs) {
            wcs.cards().forEach((key, value) -> text.append(Key.WCS.line(key, "=", value)));
        }
        cluster.redshift().ifPresent(redshift -> text.append(Key.LENS_REDSHIFT.line(redshift)));
        StatedCosmology cosmology = cluster.cosmology();
        if (!cosmology.equals(StatedCosmology.USUAL)) {
            text.append((cosmology.holdsHubble() ? Key.HELD_HUBBLE : Key.HUBBLE).line(cosmology.hubble()));
            text.append(Key.OMEGA_M.line(cosmology.omegaMatter()));
        }
        for (GivenPart part : cluster.parts()) {
            String optional = Stream.of(part.errorArcsec(), part.magnitude(), part.redshift())
                    .map(number -> Numbers.exact(number, NONE))
                    .collect(Collectors.joining(" "));
            text.append(Key.PART.line(Text.key(part.kind()), words(part.position()), optional));
        }
        for (ImportedHalo halo : cluster.importedHalos()) {
            String name = NameEscapes.encode(halo.name(), NameEscapes.reserving("[ #,;\"]"));
            text.append(Key.IMPORTED_HALO.line(words(halo.center()), name));
        }
        return text.toString();
    }

    private static String words(Point point) {
        return Numbers.exact(point.x()) + " " + Numbers.exact(point.y());
    }

    boolean isSigned() {
        return comments().anyMatch(line -> SIGNATURE.matcher(line.comment()).matches());
    }

    void checkVersion() {
        TextLine line = comments()
                .filter(each -> SIGNATURE.matcher(each.comment()).matches())
                .findFirst()
                .orElseThrow(
                        () -> draft.file()
                                .error(
                                        "this is not an FSQ catalog, whose first line is \"# fsq-catalog 1\". Try format=auto."));
        String stated = SIGNATURE.matcher(line.comment()).replaceFirst("$1");
        int version = new LineCells(line, List.of()).count(stated, "the format's version");
        if (version > VERSION) {
            throw line.error("this catalog is in version " + version + " of the format, and this release reads"
                    + " up to version " + VERSION + ". Update FSQ.");
        }
    }

    Frame frame() {
        LineCells stated = find(Key.UNIT)
                .findFirst()
                .orElseThrow(
                        () -> draft.file()
                                .error(
                                        "the line \"# unit: pixel\" or \"# unit: arcsec\" is missing. Add it below the first line."));
        Unit unit = Stream.of(Unit.values())
                .filter(known -> Text.key(known).equals(ColumnName.folded(whole(stated))))
                .findFirst()
                .orElseThrow(() -> stated.line().error("the unit must be pixel or arcsec. Correct the line."));
        List<LineCells> cards = find(Key.WCS).toList();
        if (!cards.isEmpty()) {
            return new Frame(unit, Optional.of(wcs(cards)));
        }
        OptionalDouble scale = number(Key.PIXEL_SCALE, ValueType.positive());
        if (unit == Unit.PIXEL) {
            return new Frame(unit, Optional.empty(), scale);
        }
        return find(Key.REFERENCE_DEG)
                .findFirst()
                .map(cells -> Frame.onSky(new TangentPlane(new Row(cells, Columns.of("ra,dec"), draft).reference())))
                .orElse(Frame.ARCSEC);
    }

    LensingCluster cluster() {
        OptionalDouble held = number(Key.HELD_HUBBLE, CenterOptions.HUBBLE.type());
        StatedCosmology cosmology = new StatedCosmology(
                held.orElse(number(Key.HUBBLE, CenterOptions.HUBBLE.type()).orElse(StatedCosmology.USUAL.hubble())),
                number(Key.OMEGA_M, CenterOptions.OMEGA_M.type()).orElse(StatedCosmology.USUAL.omegaMatter()),
                held.isPresent());
        List<GivenPart> parts = new ArrayList<>();
        find(Key.PART).forEach(cells -> PartReader.add(part(cells), parts, cells));
        return LensingCluster.UNKNOWN
                .withRedshift(number(Key.LENS_REDSHIFT, ValueType.positive()))
                .withCosmology(cosmology)
                .withParts(parts)
                .withImportedHalos(
                        find(Key.IMPORTED_HALO).map(CsvComments::halo).toList());
    }

    private static ImportedHalo halo(LineCells cells) {
        Point center = new Point(cells.number(0, "the halo's x"), cells.number(1, "the halo's y"));
        return new ImportedHalo(NameEscapes.decode(cells.text(2)), center);
    }

    private static GivenPart part(LineCells cells) {
        Point position = new Point(cells.number(1, "the part's x"), cells.number(2, "the part's y"));
        PositionList.requireWithinLimits(cells, position);
        return new GivenPart(
                PartReader.kindIn(cells.text(0), cells),
                position,
                optional(cells, 3, "the part's error", ValueType.positive()),
                optional(cells, 4, "the part's magnitude", ValueType.number()),
                optional(cells, 5, "the part's redshift", ValueType.positive()));
    }

    private static OptionalDouble optional(LineCells cells, int place, String what, ValueType<Double> type) {
        String text = cells.text(place);
        return text.isEmpty() || NONE.equals(text)
                ? OptionalDouble.empty()
                : OptionalDouble.of(cells.number(text, what, type));
    }

    private static Wcs wcs(List<LineCells> lines) {
        Map<String, String> cards = new LinkedHashMap<>();
        for (LineCells cells : lines) {
            String[] card =
                    ColumnName.folded(whole(cells)).toUpperCase(Locale.ROOT).split("=", 2);
            if (card.length < 2) {
                throw cells.line().error("a line of the WCS must read \"# wcs: KEY = value\". Correct the line.");
            }
            double number = Numbers.parse(card[1].strip());
            cards.put(card[0].strip(), Double.isNaN(number) ? card[1].strip() : Numbers.exact(number));
        }
        try {
            return Wcs.fromCards(cards).orElseThrow(() -> new FsqException("its CTYPE1 names no axis on the sky"));
        } catch (FsqException e) {
            String problem =
                    "the WCS cannot be used: " + e.getMessage() + ". Correct the wcs lines, or remove them all.";
            throw lines.get(0).line().error(problem);
        }
    }

    private OptionalDouble number(Key key, ValueType<Double> type) {
        return find(key)
                .mapToDouble(cells -> cells.number(whole(cells), Text.key(key), type))
                .findFirst();
    }

    /** The words after the colon. */
    private Stream<LineCells> find(Key key) {
        return comments()
                .filter(line -> ColumnName.folded(line.comment()).startsWith(Text.key(key) + ":"))
                .map(line -> new LineCells(
                        line, Separator.SPACES.split(line.comment().split("[:：]", 2)[1])));
    }

    private Stream<TextLine> comments() {
        return draft.head().lines().stream().filter(TextLine::isComment);
    }

    private static String whole(LineCells cells) {
        return String.join(" ", cells.texts());
    }
}
