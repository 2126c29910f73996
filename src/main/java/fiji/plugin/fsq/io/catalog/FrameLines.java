package fiji.plugin.fsq.io.catalog;

import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.sky.SkyPosition;
import fiji.plugin.fsq.sky.TangentPlane;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A frame as the {@code key: value} comments at the top of our CSV. */
final class FrameLines {
    private static final String UNIT = "unit";
    private static final String REFERENCE = "reference_deg";

    private FrameLines() {}

    static List<String> of(Frame frame) {
        List<String> lines = new ArrayList<>();
        lines.add(UNIT + ": " + Text.key(frame.unit()));
        exactReference(frame)
                .ifPresent(reference -> lines.add(
                        REFERENCE + ": " + Numbers.exact(reference.raDeg()) + " " + Numbers.exact(reference.decDeg())));
        return lines;
    }

    /** Without the rounding of a trip through the projection. */
    static Optional<SkyPosition> exactReference(Frame frame) {
        return frame.reference()
                .map(near -> frame.sky().orElseThrow() instanceof TangentPlane plane ? plane.reference() : near);
    }

    static Frame parse(TextFile file, List<Line> comments) {
        Line unit = find(comments, UNIT)
                .findFirst()
                .orElseThrow(() -> file.error("the line \"# unit: pixel\" or \"# unit: arcsec\" is missing. Add it"
                        + " below the first line."));
        return switch (ColumnName.folded(value(unit))) {
            case "pixel" -> Frame.PIXELS;
            case "arcsec" ->
                find(comments, REFERENCE).findFirst().map(FrameLines::onSky).orElse(Frame.ARCSEC);
            default -> throw unit.error("the unit must be pixel or arcsec. Correct the line.");
        };
    }

    private static Frame onSky(Line line) {
        Cells cells = new Cells(line, Separator.SPACES.split(value(line)));
        double ra = cells.number(cells.text(0), "the reference's RA");
        double dec = cells.number(cells.text(1), "the reference's Dec");
        if (Math.abs(dec) > 90) {
            throw cells.wrong(cells.text(1), "the reference's Dec", "within ±90°");
        }
        return Frame.onSky(new TangentPlane(new SkyPosition(ra, dec)));
    }

    private static Stream<Line> find(List<Line> comments, String key) {
        return comments.stream()
                .filter(line -> ColumnName.folded(line.comment()).startsWith(key + ":"));
    }

    private static String value(Line line) {
        return line.comment().split(":", 2)[1].strip();
    }
}
