package fiji.plugin.fsq.io.table;

import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.LensedImage;
import fiji.plugin.fsq.catalog.Parity;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.geometry.Spread;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;

/** Gathers named rows into systems, and keeps only the delays and parities that say something. */
final class SystemGrouping {
    /** Member galaxies can split a source into many images, but hardly into more than this. */
    private static final int MOST_IMAGES = 11;

    /** Of the size of the whole catalog. */
    private static final double ONE_ARC = 0.1;

    /** Of 1 + z. */
    private static final double SAME_REDSHIFT = 0.02;

    private final CatalogRows draft;
    private final List<String> partialDelays = new ArrayList<>();

    private final List<String> twoRedshifts = new ArrayList<>();

    private boolean anyTimed;

    private SystemGrouping(CatalogRows draft) {
        this.draft = draft;
    }

    static List<ImageSystem> systems(CatalogRows draft) {
        SystemGrouping grouping = new SystemGrouping(draft);
        List<ImageSystem> systems =
                draft.bySystem().stream().map(grouping::system).toList();

        draft.warnOn(
                grouping.twoRedshifts,
                "The images of %s have different redshifts; the first was used. Check that they are one system.");
        checkSizes(systems, draft);
        draft.noteOn(
                grouping.partialDelays, "Time delays without errors were not used where some images lack one: %s.");
        if (grouping.anyTimed) {
            draft.note("Time delays were read as arrival times: a larger one is later.");
        }
        return systems;
    }

    private static void checkSizes(List<ImageSystem> systems, CatalogRows draft) {
        List<ImageSystem> large = systems.stream()
                .filter(system -> system.images().size() > MOST_IMAGES)
                .toList();
        double whole = large.isEmpty() ? 0 : ImageRow.spreadOf(draft.rows()).rms();
        List<String> arcs = new ArrayList<>();
        List<String> crowded = new ArrayList<>();
        large.forEach(
                system -> (Spread.of(system.positions()).rms() < ONE_ARC * whole ? arcs : crowded).add(system.name()));
        draft.noteOn(arcs, "The many points of %s lie along one arc, and are hardly images of one source.");
        draft.warnOn(
                crowded,
                "There are more than " + MOST_IMAGES
                        + " images in %s, too many for one source. Check the ids, or name the column of systems with the option columns.");
    }

    private ImageSystem system(List<ImageRow> all) {
        String firstId = all.get(0).image().id();
        boolean hasIds = all.size() == 1;
        for (ImageRow row : all) {
            hasIds |= !row.image().id().equals(firstId);
        }
        List<ImageRow> rows = hasIds ? withoutRepeats(all) : all;
        // Magnifications are often listed without their signs.
        boolean signed = false;
        boolean measured = false;
        Set<OptionalDouble> delays = new HashSet<>();
        for (ImageRow row : rows) {
            signed |= row.image().parity() == Parity.NEGATIVE;
            measured |= row.image().hasMeasuredDelay();
            delays.add(row.image().delay());
        }
        boolean timed = measured || orderAll(delays, rows.get(0).system());
        anyTimed |= timed;
        List<LensedImage> images = new ArrayList<>();
        for (ImageRow row : rows) {
            LensedImage image = row.image();
            images.add(image.withId(hasIds && !image.id().isEmpty() ? image.id() : Integer.toString(images.size() + 1))
                    .withTiming(
                            timed ? image.delay() : OptionalDouble.empty(), signed ? image.parity() : Parity.UNKNOWN));
        }

        StatedRedshift redshift = redshift(rows);
        ImageSystem read = new ImageSystem(
                rows.get(0).system(),
                images,
                redshift.known(),
                redshift.estimate(),
                rows.stream().allMatch(ImageRow::enabled),
                redshift.statedError());
        if (!measured) {
            return read;
        }
        ImageSystem system = MeasuredDelays.withoutDoubtfulZeros(read, draft);
        MeasuredDelays.check(system, draft);
        return system;
    }

    /** The first from a spectrum, or else the middle one of the estimates. */
    private StatedRedshift redshift(List<ImageRow> rows) {
        List<StatedRedshift> sure = new ArrayList<>();
        List<StatedRedshift> estimates = new ArrayList<>();
        for (ImageRow row : rows) {
            if (row.redshift().isKnown()) {
                (row.redshift().estimate() ? estimates : sure).add(row.redshift());
            }
        }
        if (sure.isEmpty()) {
            estimates.sort(Comparator.comparingDouble(StatedRedshift::value));
            return estimates.isEmpty() ? StatedRedshift.NONE : estimates.get((estimates.size() - 1) / 2);
        }

        double first = sure.get(0).value();
        boolean differ = sure.stream().anyMatch(other -> Math.abs(other.value() - first) > SAME_REDSHIFT * (1 + first));
        if (differ) {
            twoRedshifts.add(rows.get(0).system());
        }
        // One image's error says nothing of how far the images disagree.
        return differ ? StatedRedshift.of(first).estimated(true) : sure.get(0);
    }

    private List<ImageRow> withoutRepeats(List<ImageRow> rows) {
        Map<String, Point> seen = new HashMap<>();
        List<ImageRow> kept = new ArrayList<>();
        for (ImageRow row : rows) {
            Point earlier = row.image().id().isEmpty()
                    ? null
                    : seen.putIfAbsent(row.image().id(), row.position());
            if (row.position().equals(earlier)) {
                draft.warnOn(row.line(), "Left out because it repeats an earlier row: %s.");
            } else {
                kept.add(row);
                if (earlier != null) {
                    draft.warnOn(
                            row.line(),
                            "An image has the same id as another of its system on %s; check that they are one system"
                                    + " (a spreadsheet turns 1.10 into 1.1).");
                }
            }
        }
        return kept;
    }

    /** Without errors, a gap may be the zero, an unmeasured image, or a sign that each delay counts from the row above. */
    private boolean orderAll(Set<OptionalDouble> delays, String system) {
        if (delays.size() > 1 && delays.contains(OptionalDouble.empty())) {
            partialDelays.add(system);
            return false;
        }
        return delays.size() > 1;
    }
}
