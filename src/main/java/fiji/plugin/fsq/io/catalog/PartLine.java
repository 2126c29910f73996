package fiji.plugin.fsq.io.catalog;

import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.GivenPart;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.io.text.LineCells;
import fiji.plugin.fsq.io.text.Numbers;
import fiji.plugin.fsq.option.ValueType;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A given part in a comment of our CSV: its kind, x, y, position error, magnitude and redshift, with - for what it lacks. */
final class PartLine {
    private static final String NONE = "-";

    private PartLine() {}

    static String of(GivenPart part) {
        return Stream.of(
                        OptionalDouble.of(part.position().x()),
                        OptionalDouble.of(part.position().y()),
                        part.errorArcsec(),
                        part.magnitude(),
                        part.redshift())
                .map(number -> number.isPresent() ? Numbers.exact(number.getAsDouble()) : NONE)
                .collect(Collectors.joining(" ", Text.key(part.kind()) + " ", ""));
    }

    static List<GivenPart> read(Stream<LineCells> lines) {
        List<GivenPart> parts = new ArrayList<>();
        lines.forEach(cells -> {
            GivenPart part = part(cells);
            parts.add(part);
            PartReader.requireFewEnough(parts, part.kind(), cells);
        });
        return parts;
    }

    private static GivenPart part(LineCells cells) {
        Point position =
                new Point(cells.number(cells.text(1), "the part's x"), cells.number(cells.text(2), "the part's y"));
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
}
