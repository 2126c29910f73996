package fiji.plugin.fsq.io.table;

import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.LensedImage;
import fiji.plugin.fsq.catalog.Parity;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.io.text.RemarkTally;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Predicate;

/** Gathers named rows into systems, and keeps only the delays and parities that say something. */
final class SystemGrouping {
    private final RemarkTally repeatedRows = new RemarkTally("line");
    private final RemarkTally repeatedIds = new RemarkTally("line");
    private final RemarkTally partialDelays = new RemarkTally("system");

    private SystemGrouping() {}

    static List<ImageSystem> systems(CatalogRows draft) {
        SystemGrouping grouping = new SystemGrouping();
        List<ImageSystem> systems =
                draft.bySystem().stream().map(grouping::system).toList();
        grouping.repeatedRows.report(draft::warn, "Left out because it repeats an earlier row: %s.");
        grouping.repeatedIds.report(
                draft::warn,
                "An image has the same id as another of its system on %s; check that they are one system"
                        + " (a spreadsheet turns 1.10 into 1.1).");
        grouping.partialDelays.report(draft::note, "Time delays were not used where some images lack one: %s.");
        if (systems.stream().anyMatch(system -> system.images().get(0).delay().isPresent())) {
            draft.note("Time delays were read as arrival times: a larger one is later.");
        }
        return systems;
    }

    private ImageSystem system(List<ImageRow> all) {
        String firstId = all.get(0).image().id();
        boolean hasIds = all.size() == 1 || any(all, row -> !row.image().id().equals(firstId));
        List<ImageRow> rows = hasIds ? withoutRepeats(all) : all;
        boolean timed = isTimed(rows);
        // Magnifications are often listed without their signs.
        boolean signed = any(rows, row -> row.image().parity() == Parity.NEGATIVE);
        List<LensedImage> images = new ArrayList<>();
        for (ImageRow row : rows) {
            LensedImage image = row.image();
            images.add(new LensedImage(
                    hasIds && !image.id().isEmpty() ? image.id() : Integer.toString(images.size() + 1),
                    image.position(),
                    image.order(),
                    timed ? image.delay() : OptionalDouble.empty(),
                    signed ? image.parity() : Parity.UNKNOWN,
                    image.line()));
        }
        return new ImageSystem(rows.get(0).system(), images, redshift(rows), !any(rows, row -> !row.enabled()));
    }

    private static OptionalDouble redshift(List<ImageRow> rows) {
        for (ImageRow row : rows) {
            if (row.redshift() > 0) {
                return OptionalDouble.of(row.redshift());
            }
        }
        return OptionalDouble.empty();
    }

    /** A stream for each question about each system would be much of a short batch's time. */
    private static boolean any(List<ImageRow> rows, Predicate<ImageRow> test) {
        for (ImageRow row : rows) {
            if (test.test(row)) {
                return true;
            }
        }
        return false;
    }

    private List<ImageRow> withoutRepeats(List<ImageRow> rows) {
        Map<String, Point> seen = new HashMap<>();
        List<ImageRow> kept = new ArrayList<>();
        for (ImageRow row : rows) {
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
    private boolean isTimed(List<ImageRow> rows) {
        if (!any(rows, row -> row.image().delay().isPresent())) {
            return false;
        }
        if (any(rows, row -> row.image().delay().isEmpty())) {
            partialDelays.add(rows.get(0).system());
            return false;
        }
        return any(rows, row -> !row.image().delay().equals(rows.get(0).image().delay()));
    }
}
