package fiji.plugin.fsq.io.catalog;

import fiji.plugin.fsq.analysis.CenterOptions;
import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.catalog.ImportedHalo;
import fiji.plugin.fsq.catalog.LensingCluster;
import fiji.plugin.fsq.catalog.StatedCosmology;
import fiji.plugin.fsq.catalog.Unit;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.io.table.ColumnName;
import fiji.plugin.fsq.io.text.LineCells;
import fiji.plugin.fsq.io.text.NameEscapes;
import fiji.plugin.fsq.io.text.Numbers;
import fiji.plugin.fsq.io.text.Separator;
import fiji.plugin.fsq.io.text.TextFile;
import fiji.plugin.fsq.io.text.TextLine;
import fiji.plugin.fsq.option.Option;
import fiji.plugin.fsq.sky.SkyMapping;
import fiji.plugin.fsq.sky.SkyPosition;
import fiji.plugin.fsq.sky.TangentPlane;
import fiji.plugin.fsq.sky.Wcs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** A frame, the cluster's redshift, the cosmology, the given parts and the imported halos, as the {@code key: value} comments at the top of our CSV. */
final class FrameLines {
    private static final String UNIT = "unit";
    private static final String REFERENCE = "reference_deg";
    private static final String PIXEL_SCALE = "pixel_scale";
    private static final String WCS = "wcs";
    private static final String LENS_REDSHIFT = "lens_redshift";
    private static final String HUBBLE = "hubble";
    private static final String HELD_HUBBLE = "held_hubble";
    private static final String OMEGA_M = "omega_m";
    private static final String PART = "part";
    private static final String IMPORTED_HALO = "imported_halo";

    private FrameLines() {}

    static List<String> of(Catalog catalog) {
        Frame frame = catalog.frame();
        List<String> lines = new ArrayList<>();
        lines.add(UNIT + ": " + Text.key(frame.unit()));
        if (frame.sky().orElse(null) instanceof TangentPlane plane) {
            lines.add(REFERENCE + ": " + Numbers.exact(plane.reference().raDeg()) + " "
                    + Numbers.exact(plane.reference().decDeg()));
        }
        frame.arcsecPerPixel().ifPresent(arcsec -> lines.add(PIXEL_SCALE + ": " + Numbers.exact(arcsec)));
        if (frame.sky().orElse(null) instanceof Wcs wcs) {
            wcs.cards().forEach((key, value) -> lines.add(WCS + ": " + key + " = " + value));
        }
        catalog.cluster().redshift().ifPresent(redshift -> lines.add(LENS_REDSHIFT + ": " + Numbers.exact(redshift)));
        StatedCosmology cosmology = catalog.cluster().cosmology();
        if (!cosmology.equals(StatedCosmology.USUAL)) {
            lines.add((cosmology.holdsHubble() ? HELD_HUBBLE : HUBBLE) + ": " + Numbers.exact(cosmology.hubble()));
            lines.add(OMEGA_M + ": " + Numbers.exact(cosmology.omegaMatter()));
        }
        catalog.cluster().parts().forEach(part -> lines.add(PART + ": " + PartLine.of(part)));
        for (ImportedHalo halo : catalog.cluster().importedHalos()) {
            lines.add(IMPORTED_HALO + ": " + Numbers.exact(halo.center().x()) + " "
                    + Numbers.exact(halo.center().y()) + " " + NameEscapes.encode(halo.name(), " #,;\""));
        }
        return lines;
    }

    static LensingCluster cluster(List<TextLine> comments) {
        return LensingCluster.UNKNOWN
                .withRedshift(positive(comments, LENS_REDSHIFT, "the cluster's redshift"))
                .withCosmology(cosmology(comments))
                .withParts(PartLine.read(find(comments, PART).map(FrameLines::words)))
                .withImportedHalos(importedHalos(comments));
    }

    private static List<ImportedHalo> importedHalos(List<TextLine> comments) {
        return find(comments, IMPORTED_HALO)
                .map(line -> new LineCells(
                        line, Separator.SPACES.split(line.comment().substring(IMPORTED_HALO.length() + 1))))
                .map(cells -> new ImportedHalo(
                        NameEscapes.decode(cells.text(2)),
                        new Point(
                                cells.number(cells.text(0), "the halo's x"),
                                cells.number(cells.text(1), "the halo's y"))))
                .toList();
    }

    private static StatedCosmology cosmology(List<TextLine> comments) {
        Optional<Double> held = asOption(comments, HELD_HUBBLE, CenterOptions.HUBBLE);
        return new StatedCosmology(
                held.or(() -> asOption(comments, HUBBLE, CenterOptions.HUBBLE)).orElse(StatedCosmology.USUAL.hubble()),
                asOption(comments, OMEGA_M, CenterOptions.OMEGA_M).orElse(StatedCosmology.USUAL.omegaMatter()),
                held.isPresent());
    }

    private static Optional<Double> asOption(List<TextLine> comments, String key, Option<Double> option) {
        return find(comments, key).findFirst().map(line -> words(line).number(value(line), key, option.type()));
    }

    private static OptionalDouble positive(List<TextLine> comments, String key, String what) {
        return find(comments, key)
                .mapToDouble(line -> {
                    double number = Numbers.parse(value(line));
                    if (!(number > 0)) {
                        throw line.error(what + " must be a number above 0. Correct the line, or remove it.");
                    }
                    return number;
                })
                .findFirst();
    }

    static Frame parse(TextFile file, List<TextLine> comments) {
        TextLine stated = find(comments, UNIT)
                .findFirst()
                .orElseThrow(() -> file.error("the line \"# unit: pixel\" or \"# unit: arcsec\" is missing. Add it"
                        + " below the first line."));
        Unit unit = Arrays.stream(Unit.values())
                .filter(known -> Text.key(known).equals(value(stated)))
                .findFirst()
                .orElseThrow(() -> stated.error("the unit must be pixel or arcsec. Correct the line."));
        List<TextLine> cards = find(comments, WCS).toList();
        if (!cards.isEmpty()) {
            return new Frame(unit, Optional.of(wcs(cards)));
        }
        OptionalDouble scale = positive(comments, PIXEL_SCALE, "the size of a pixel");
        if (unit == Unit.PIXEL && scale.isPresent()) {
            return Frame.pixelsOf(scale.getAsDouble());
        }
        return new Frame(
                unit,
                find(comments, REFERENCE)
                        .filter(line -> unit == Unit.ARCSEC)
                        .findFirst()
                        .map(FrameLines::plane));
    }

    private static SkyMapping plane(TextLine line) {
        LineCells cells = words(line);
        double ra = cells.number(cells.text(0), "the reference's RA");
        double dec = cells.number(cells.text(1), "the reference's Dec");
        if (Math.abs(dec) > 90) {
            throw cells.wrong(cells.text(1), "the reference's Dec", "within ±90°");
        }
        return new TangentPlane(new SkyPosition(ra, dec));
    }

    private static Wcs wcs(List<TextLine> lines) {
        Map<String, String> cards = new LinkedHashMap<>();
        for (TextLine line : lines) {
            String[] card = value(line).toUpperCase(Locale.ROOT).split("=", 2);
            if (card.length < 2) {
                throw line.error("a line of the WCS must read \"# wcs: KEY = value\". Correct the line.");
            }
            double number = Numbers.parse(card[1].strip());
            cards.put(card[0].strip(), Double.isNaN(number) ? card[1].strip() : Numbers.exact(number));
        }
        try {
            return Wcs.fromCards(cards).orElseThrow(() -> new FsqException("its CTYPE1 names no axis on the sky"));
        } catch (FsqException e) {
            throw lines.get(0)
                    .error("the WCS cannot be used: " + e.getMessage()
                            + ". Correct the wcs lines, or remove them all.");
        }
    }

    private static Stream<TextLine> find(List<TextLine> comments, String key) {
        return comments.stream()
                .filter(line -> ColumnName.folded(line.comment()).startsWith(key + ":"));
    }

    private static String value(TextLine line) {
        return ColumnName.folded(line.comment()).split(":", 2)[1].strip();
    }

    private static LineCells words(TextLine line) {
        return new LineCells(line, Separator.SPACES.split(value(line)));
    }
}
