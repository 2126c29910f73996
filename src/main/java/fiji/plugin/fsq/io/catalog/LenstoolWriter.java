package fiji.plugin.fsq.io.catalog;

import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.LensedImage;
import fiji.plugin.fsq.catalog.Unit;
import fiji.plugin.fsq.io.table.ImageLabels;
import fiji.plugin.fsq.io.table.StatedRedshift;
import fiji.plugin.fsq.io.text.LineCells;
import fiji.plugin.fsq.io.text.NameEscapes;
import fiji.plugin.fsq.io.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes Lenstool's rows. Those that came from Lenstool keep their ids and other columns, since .par files refer to them. */
final class LenstoolWriter {
    private static final String RESERVED = " #,;|&\"'";
    private static final List<String> PLACEHOLDERS = List.of("", "0.1", "0.1", "0.0", "0", "0.0");
    private static final int REDSHIFT = 4;

    private LenstoolWriter() {}

    /** All of a row but its position. */
    static String kept(LineCells cells) {
        return IntStream.of(0, 3, 4, 5, 6, 7)
                .mapToObj(place -> cells.text(place).replace(',', '.'))
                .takeWhile(cell -> !cell.isEmpty() && cell.indexOf(' ') < 0)
                .collect(Collectors.joining(" "));
    }

    static String toText(Catalog catalog) {
        Frame frame = catalog.frame();
        StringBuilder text = new StringBuilder("#REFERENCE " + reference(frame) + "\n");
        if (frame.sky().isEmpty() && frame.unit() == Unit.ARCSEC) {
            text.append("# These offsets have no place on the sky: the reference above only fills the line.\n");
        }
        List<String> keptIds = catalog.systems().stream()
                .flatMap(system -> system.images().stream())
                .map(image -> cells(image).get(0))
                .toList();
        if (keptIds.contains("")) {
            text.append(
                    "# Of images that are not from Lenstool, a, b, theta and mag are placeholders. z is 0 where it is unknown.\n");
        }
        ImageLabels splitter = new ImageLabels(keptIds);
        for (ImageSystem system : catalog.systems()) {
            List<String> ids = ids(system, splitter);
            List<List<String>> rows =
                    system.images().stream().map(LenstoolWriter::cells).toList();
            double redshift = system.redshift().orElse(0);
            boolean sameRedshift = Double.compare(
                            redshift,
                            rows.stream()
                                    .map(row -> StatedRedshift.parse(row.get(REDSHIFT)))
                                    .filter(StatedRedshift::isKnown)
                                    .mapToDouble(StatedRedshift::value)
                                    .findFirst()
                                    .orElse(0))
                    == 0;
            for (int i = 0; i < rows.size(); i++) {
                List<String> row = rows.get(i);
                if (!sameRedshift || row.get(0).isEmpty()) {
                    row.set(REDSHIFT, Numbers.exact(redshift));
                }
                row.set(
                        0,
                        ids.get(i) + " "
                                + RegionText.position(
                                        frame, system.images().get(i).position(), " "));
                text.append(system.enabled() ? "" : LenstoolReader.OFF)
                        .append(String.join(" ", row))
                        .append('\n');
            }
        }
        return text.toString();
    }

    /** The id is empty for an image that is not from Lenstool. */
    private static List<String> cells(LensedImage image) {
        List<String> cells = new ArrayList<>(List.of(image.lenstoolRow().split(" ")));
        cells.addAll(PLACEHOLDERS.subList(Math.min(cells.size(), PLACEHOLDERS.size()), PLACEHOLDERS.size()));
        return cells;
    }

    /** A system that was renamed gets new ids; an image that was added, one like its siblings'. */
    private static List<String> ids(ImageSystem system, ImageLabels splitter) {
        List<String> ids =
                system.images().stream().map(image -> cells(image).get(0)).collect(Collectors.toList());
        List<String> kept = ids.stream().filter(id -> !id.isEmpty()).toList();
        if (kept.isEmpty()
                || !kept.stream()
                        .allMatch(id -> id.equals(system.name())
                                || NameEscapes.decode(splitter.systemOf(id)).equals(system.name()))) {
            return CatalogWriter.labels(system, RESERVED);
        }
        String sibling = kept.get(0);
        boolean lettered = Character.isLetter(sibling.charAt(sibling.length() - 1));
        String stem = sibling.replaceFirst(lettered ? ".$" : "\\d++\\W*+$", "");
        ids.replaceAll(id -> !id.isEmpty()
                ? id
                : sibling.equals(system.name())
                        ? sibling
                        : IntStream.iterate(0, next -> next + 1)
                                .mapToObj(next ->
                                        stem + (lettered ? Character.toString('a' + next) : String.valueOf(next + 1)))
                                .filter(candidate -> !ids.contains(candidate))
                                .findFirst()
                                .orElseThrow());
        return ids;
    }

    private static String reference(Frame frame) {
        if (frame.sky().isEmpty()) {
            return frame.unit() == Unit.PIXEL ? "2 0 0" : "3 0 0";
        }
        return FrameLines.reference(frame).map(degrees -> "0 " + degrees).orElse("0");
    }
}
