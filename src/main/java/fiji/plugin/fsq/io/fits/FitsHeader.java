package fiji.plugin.fsq.io.fits;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.sky.HeaderValues;
import fiji.plugin.fsq.sky.Wcs;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nom.tam.fits.HeaderCard;

/** A FITS header, as its lines and as values by keyword. */
public final class FitsHeader {
    private static final Pattern VALUE_CARD = Pattern.compile("[A-Z0-9_-]{1,8} *=.*");
    private static final Pattern STORAGE = Pattern.compile("(SIMPLE|XTENSION|BITPIX|NAXIS\\d*|[PG]COUNT|EXTEND|BSCALE"
            + "|BZERO|BLANK|CHECKSUM|DATASUM|TFIELDS|T(TYPE|FORM)\\d+|THEAP|END|Z(IMAGE|CMPTYPE|BITPIX|NAXIS\\d*"
            + "|(TILE|NAME|VAL)\\d+|QUANTIZ|DITHER0|SIMPLE|TENSION|EXTEND|[PG]COUNT|HECKSUM|DATASUM|BLANK)) *(=.*)?");
    private static final Pattern POSITION =
            Pattern.compile("((CTYPE|CUNIT|CRVAL|CRPIX|CDELT|CROTA)\\d|(CD|PC|PV)\\d[\\d_-]+"
                    + "|L(ON|AT)POLE|RADEC?SYS|EQUINOX|WCSAXES|WCSNAME|[AB]P?_(ORDER|\\d_\\d)|LT[VM][\\d_]+|CNPIX\\d|AMD[XY]\\d+"
                    + "|C[PQ]DIS\\d|D[PQ]\\d|D2IM\\w+)[A-Z]? *=.*");

    private final List<String> lines;
    private final HeaderValues cards;

    FitsHeader(List<String> lines) {
        this.lines = List.copyOf(lines);
        Map<String, String> values = new HashMap<>();
        for (String line : lines) {
            if (VALUE_CARD.matcher(line).matches()) {
                HeaderCard card = HeaderCard.create(Text.format("%-80.80s", line.replaceAll("[^ -~]", "?")));
                if (card.getValue() != null) {
                    values.put(card.getKey(), card.getValue());
                }
            }
        }
        cards = new HeaderValues(values);
    }

    /** From text with a card a line, as ImageJ keeps a header. Other lines are ignored. */
    public static FitsHeader parse(String text) {
        return new FitsHeader(text.lines().toList());
    }

    public HeaderValues cards() {
        return cards;
    }

    /** The header of a section as a file of its own, so that no card misleads whoever saves it as FITS. */
    public String describing(PixelSection section, Optional<Wcs> sectionWcs) {
        boolean moved = !section.toPixel().equals(Affine.IDENTITY);
        List<String> kept = new ArrayList<>();
        Stream.of(
                        new HeaderCard("SIMPLE", true),
                        new HeaderCard("BITPIX", -Float.SIZE),
                        new HeaderCard("NAXIS", 2),
                        new HeaderCard("NAXIS1", section.width()),
                        new HeaderCard("NAXIS2", section.height()))
                .forEach(card -> kept.add(card.toString()));
        lines.stream()
                .filter(line -> !STORAGE.matcher(line).matches())
                .filter(line -> !(moved && POSITION.matcher(line).matches()))
                .forEach(kept::add);
        if (moved) {
            sectionWcs.map(FitsWriter::cardsOf).orElse(List.of()).forEach(card -> kept.add(card.toString()));
        }
        kept.add("END");
        return kept.stream().map(line -> Text.format("%-80s\n", line)).collect(Collectors.joining());
    }

    /** With the primary header's sky frame, where this one states none: HST keeps it there. */
    FitsHeader inheriting(FitsHeader primary) {
        if (Stream.of("RADESYS", "RADECSYS", "EQUINOX").anyMatch(cards::has)) {
            return this;
        }
        Stream<String> frame = primary.lines.stream().filter(line -> line.matches("(RADEC?SYS|EQUINOX) *=.*"));
        return new FitsHeader(Stream.concat(lines.stream(), frame).toList());
    }

    /** A size, an offset or a count. */
    long count(String key, long absent) {
        double value = cards.number(key, absent);
        if (value < 0 || value > 1e15 || value != Math.rint(value)) {
            throw new FsqException(
                    "its header is damaged: " + key + " is " + (cards.has(key) ? cards.text(key) : "missing"));
        }
        return (long) value;
    }

    long count(String key) {
        return count(key, -1);
    }
}
