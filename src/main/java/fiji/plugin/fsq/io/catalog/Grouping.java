package fiji.plugin.fsq.io.catalog;

import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.LensedImage;
import fiji.plugin.fsq.catalog.Parity;
import fiji.plugin.fsq.geometry.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** Gathers named rows into systems, and keeps only the delays and parities that say something. */
final class Grouping {
    private final Tally repeatedRows = new Tally("line");
    private final Tally repeatedIds = new Tally("line");
    private final Tally partialDelays = new Tally("system");

    private Grouping() {}

    static List<ImageSystem> systems(Draft draft) {
        Grouping grouping = new Grouping();
        List<ImageSystem> systems =
                draft.bySystem().stream().map(grouping::system).toList();
        grouping.repeatedRows.report(draft::warn, "Left out because it repeats an earlier row: %s.");
        grouping.repeatedIds.report(
                draft::warn,
                "An image has the same id as another of its system on %s; check that they are one system"
                        + " (a spreadsheet turns 1.10 into 1.1).");
        grouping.partialDelays.report(draft::note, "Time delays were not used where some images lack one: %s.");
        if (systems.stream()
                .flatMap(system -> system.images().stream())
                .anyMatch(image -> image.delay().isPresent())) {
            draft.note("Time delays were read as arrival times: a larger one is later.");
        }
        return systems;
    }

    private ImageSystem system(List<Row> all) {
        boolean hasIds = all.stream()
                        .anyMatch(row ->
                                !row.image().id().equals(all.get(0).image().id()))
                || all.size() == 1;
        List<Row> rows = hasIds ? withoutRepeats(all) : all;
        boolean timed = isTimed(rows);
        // Magnifications are often listed without their signs.
        boolean signed = rows.stream().anyMatch(row -> row.image().parity() == Parity.NEGATIVE);
        List<LensedImage> images = new ArrayList<>();
        for (Row row : rows) {
            LensedImage image = row.image();
            images.add(new LensedImage(
                    hasIds && !image.id().isEmpty() ? image.id() : Integer.toString(images.size() + 1),
                    image.position(),
                    image.order(),
                    timed ? image.delay() : OptionalDouble.empty(),
                    signed ? image.parity() : Parity.UNKNOWN,
                    image.line()));
        }
        return new ImageSystem(
                rows.get(0).system(),
                images,
                rows.stream().mapToDouble(Row::redshift).filter(z -> z > 0).findFirst(),
                rows.stream().allMatch(Row::enabled));
    }

    private List<Row> withoutRepeats(List<Row> rows) {
        Map<String, Point> seen = new HashMap<>();
        List<Row> kept = new ArrayList<>();
        for (Row row : rows) {
            Point earlier = row.image().id().isEmpty()
                    ? null
                    : seen.putIfAbsent(row.image().id(), row.position());
            if (row.position().equals(earlier)) {
                repeatedRows.add(row.line());
            } else {
                kept.add(row);
                if (earlier != null) {
                    repeatedIds.add(row.line());
                }
            }
        }
        return kept;
    }

    /** A gap may be the zero, an unmeasured image, or a sign that each delay counts from the row above. */
    private boolean isTimed(List<Row> rows) {
        double[] delays = rows.stream()
                .flatMapToDouble(row -> row.image().delay().stream())
                .toArray();
        if (delays.length > 0 && delays.length < rows.size()) {
            partialDelays.add(rows.get(0).system());
            return false;
        }
        return Arrays.stream(delays).anyMatch(delay -> Double.compare(delay, delays[0]) != 0);
    }
}
