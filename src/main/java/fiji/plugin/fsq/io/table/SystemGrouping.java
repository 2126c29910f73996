package fiji.plugin.fsq.io.table;

import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.LensedImage;
import fiji.plugin.fsq.catalog.Parity;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.geometry.Spread;
import fiji.plugin.fsq.io.text.RemarkTally;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Predicate;

/** Gathers named rows into systems, and keeps only the delays and parities that say something. */
final class SystemGrouping {
    /** Member galaxies can split a source into many images, but hardly into more than this. */
    private static final int MOST_IMAGES = 11;

    /** Of the size of the whole catalog. */
    private static final double ONE_ARC = 0.1;

    /** Of 1 + z. */
    private static final double SAME_REDSHIFT = 0.02;

    private final RemarkTally repeatedRows = new RemarkTally("line");
    private final RemarkTally repeatedIds = new RemarkTally("line");
    private final RemarkTally partialDelays = new RemarkTally("system");

    private final RemarkTally twoRedshifts = new RemarkTally("system");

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
        grouping.twoRedshifts.report(
                draft::warn,
                "The images of %s have different redshifts; the first was used. Check that they are one system.");
        checkSizes(systems, draft);
        grouping.partialDelays.report(draft::note, "Time delays were not used where some images lack one: %s.");
        if (systems.stream().anyMatch(system -> system.images().get(0).delay().isPresent())) {
            draft.note("Time delays were read as arrival times: a larger one is later.");
        }
        return systems;
    }

    private static void checkSizes(List<ImageSystem> systems, CatalogRows draft) {
        List<ImageSystem> large = systems.stream()
                .filter(system -> system.images().size() > MOST_IMAGES)
                .toList();
        double whole = large.isEmpty()
                ? 0
                : Spread.of(draft.rows().stream().map(ImageRow::position).toList())
                        .rms();
        RemarkTally arcs = new RemarkTally("system");
        RemarkTally crowded = new RemarkTally("system");
        large.forEach(
                system -> (Spread.of(system.positions()).rms() < ONE_ARC * whole ? arcs : crowded).add(system.name()));
        arcs.report(draft::note, "The many points of %s lie along one arc, and are hardly images of one source.");
        crowded.report(
                draft::warn,
                "There are more than " + MOST_IMAGES
                        + " images in %s, too many for one source. Check the ids, or name the column of systems with the option columns.");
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
            images.add(image.withId(hasIds && !image.id().isEmpty() ? image.id() : Integer.toString(images.size() + 1))
                    .withTiming(
                            timed ? image.delay() : OptionalDouble.empty(), signed ? image.parity() : Parity.UNKNOWN));
        }

        StatedRedshift redshift = redshift(rows);
        return new ImageSystem(
                rows.get(0).system(),
                images,
                redshift.isKnown() ? OptionalDouble.of(redshift.value()) : OptionalDouble.empty(),
                redshift.estimate(),
                !any(rows, row -> !row.enabled()));
    }

    /** The first from a spectrum, or else the middle one of the estimates. */
    private StatedRedshift redshift(List<ImageRow> rows) {
        for (ImageRow row : rows) {
            StatedRedshift first = row.redshift();
            if (first.isKnown() && !first.estimate()) {
                if (any(
                        rows,
                        other -> !other.redshift().estimate()
                                && Math.abs(other.redshift().value() - first.value())
                                        > SAME_REDSHIFT * (1 + first.value()))) {
                    twoRedshifts.add(row.system());
                    return first.estimated(true);
                }
                return first;
            }
        }
        if (!any(rows, row -> row.redshift().isKnown())) {
            return StatedRedshift.NONE;
        }
        List<StatedRedshift> estimates = rows.stream()
                .map(ImageRow::redshift)
                .filter(StatedRedshift::isKnown)
                .sorted(Comparator.comparingDouble(StatedRedshift::value))
                .toList();
        return estimates.get((estimates.size() - 1) / 2);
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
