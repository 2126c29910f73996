package fiji.plugin.fsq.io.lenstool;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.LensedImage;
import fiji.plugin.fsq.catalog.Unit;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.io.table.StatedRedshift;
import fiji.plugin.fsq.io.text.LineCells;
import fiji.plugin.fsq.io.text.NameEscapes;
import fiji.plugin.fsq.io.text.Numbers;
import fiji.plugin.fsq.sky.TangentPlane;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Writes Lenstool's rows. Those that came from Lenstool keep their ids and other columns, since .par files refer to them. */
public final class LenstoolWriter {
    private static final Pattern RESERVED = NameEscapes.reserving("[ #,;|&\"']");
    private static final List<String> PLACEHOLDERS = List.of("", "0.1", "0.1", "0.0", "0", "0.0");
    private static final List<Integer> KEPT_PLACES = List.of(0, 3, 4, 5, 6, 7);
    private static final int REDSHIFT = 4;

    private LenstoolWriter() {}

    /** All of a row but its position. */
    static String kept(LineCells cells) {
        StringJoiner kept = new StringJoiner(" ");
        for (int place : KEPT_PLACES) {
            if (cells.text(place).isEmpty() || cells.text(place).contains(" ")) {
                break;
            }
            kept.add(cells.text(place).replace(',', '.'));
        }
        return kept.toString();
    }

    public static String toText(Catalog catalog) {
        Frame frame = catalog.frame();
        StringBuilder text = new StringBuilder("#REFERENCE " + reference(frame) + "\n");
        if (frame.sky().isEmpty() && frame.unit() == Unit.ARCSEC) {
            text.append("# These offsets have no place on the sky: the reference above only fills the line.\n");
        }
        if (catalog.systems().stream()
                .flatMap(system -> system.images().stream())
                .anyMatch(image -> image.lenstoolRow().isEmpty())) {
            text.append(
                    "# Of images that are not from Lenstool, a, b, theta and mag are placeholders. z is 0 where it is unknown.\n");
        }
        catalog.systems().forEach(system -> append(system, frame, text));
        return text.toString();
    }

    /** The rows keep their own redshifts unless the system's was changed. */
    private static void append(ImageSystem system, Frame frame, StringBuilder text) {
        List<String> ids = ids(system);
        List<List<String>> rows =
                system.images().stream().map(LenstoolWriter::cells).toList();
        double redshift = system.redshift().orElse(0);
        double written = rows.stream()
                .flatMapToDouble(row -> StatedRedshift.parse(row.get(REDSHIFT)).known().stream())
                .findFirst()
                .orElse(0);
        for (int i = 0; i < rows.size(); i++) {
            List<String> row = rows.get(i);
            if (Double.compare(redshift, written) != 0 || row.get(0).isEmpty()) {
                row.set(REDSHIFT, Numbers.exact(redshift));
            }
            row.set(0, ids.get(i) + " " + position(frame, system.images().get(i).position(), " "));
            text.append((system.enabled() ? "" : LenstoolReader.OFF) + String.join(" ", row) + "\n");
        }
    }

    /** The id is empty for an image that is not from Lenstool. */
    private static List<String> cells(LensedImage image) {
        List<String> cells = new ArrayList<>(List.of(image.lenstoolRow().split(" ")));
        cells.addAll(PLACEHOLDERS.subList(Math.min(cells.size(), PLACEHOLDERS.size()), PLACEHOLDERS.size()));
        return cells;
    }

    /** An id stays if Lenstool takes it for this system's. The others are like their siblings', with a last character that is free. */
    private static List<String> ids(ImageSystem system) {
        List<String> kept = system.images().stream()
                .map(image -> cells(image).get(0))
                .filter(id -> !id.isEmpty())
                .toList();
        if (!kept.isEmpty() && kept.stream().allMatch(system.name()::equals)) {
            return Collections.nCopies(system.images().size(), system.name());
        }
        ImageId first = kept.stream()
                .map(ImageId::of)
                .filter(id -> id.system().equals(system.name()))
                .findFirst()
                .orElse(new ImageId(NameEscapes.encode(system.name(), RESERVED) + ".", "1"));
        List<String> own = system.images().stream().map(LensedImage::id).toList();
        String names =
                first.image().matches("[a-z]") ? ImageId.IMAGES.replaceFirst("(\\d+)(.*)", "$2$1") : ImageId.IMAGES;
        Iterator<String> free =
                Stream.of(names.split("")).filter(name -> !own.contains(name)).iterator();
        List<String> ids = new ArrayList<>();
        for (String image : own) {
            boolean usable = image.matches("\\p{Alnum}") && !ids.contains(first.stem() + image);
            if (!usable && !free.hasNext()) {
                throw new FsqException("System " + system.name()
                        + " has more images than Lenstool can name. Split it, or switch to another format.");
            }
            ids.add(first.stem() + (usable ? image : free.next()));
        }
        return ids;
    }

    /** RA and Dec in degrees where the frame has a sky, and else x and y. */
    public static String position(Frame frame, Point point, String between) {
        return frame.sky()
                .map(sky -> sky.toSky(point))
                .map(sky -> Text.fixed(sky.raDeg(), 9) + between + Text.fixed(sky.decDeg(), 9))
                .orElseGet(() -> Numbers.exact(point.x()) + between + Numbers.exact(point.y()));
    }

    private static String reference(Frame frame) {
        if (frame.sky().isEmpty()) {
            return frame.unit() == Unit.PIXEL ? "2 0 0" : "3 0 0";
        }
        return frame.sky().get() instanceof TangentPlane plane
                ? "0 " + Numbers.exact(plane.reference().raDeg()) + " "
                        + Numbers.exact(plane.reference().decDeg())
                : "0";
    }
}
