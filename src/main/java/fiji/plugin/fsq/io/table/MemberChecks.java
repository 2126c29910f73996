package fiji.plugin.fsq.io.table;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.geometry.Neighbors;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.geometry.Polygons;
import fiji.plugin.fsq.geometry.Spread;
import fiji.plugin.fsq.io.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/** Asks whether a list makes sense as a cluster's galaxies. It leaves out the rows that cannot be, and says so. */
public final class MemberChecks {
    /** A gap in magnitudes that only a null, such as 0 or −1, leaves. */
    private static final double NULL_GAP = 8;

    /** A central galaxy leads the next by up to about this many magnitudes. */
    private static final double LARGEST_LEAD = 3;

    /** Differences in redshift, over 1 + z, up to which a galaxy may belong to the cluster. The first is 9,000 km/s. */
    public static final double SPECTROSCOPIC_RANGE = 0.03;

    private static final double PHOTOMETRIC_RANGE = 0.15;

    /** Two catalogs place one object this close, and no two galaxies are told apart there. */
    private static final double SAME_PLACE_ARCSEC = 0.25;

    /** The most that the astrometry of two catalogs is taken to differ. */
    private static final double OFFSET_ARCSEC = 1;

    /** A galaxy this far beyond the images only shears them, as the fit does anyway. */
    private static final double FAR_ARCSEC = 240;

    /** In sizes of the field of the lensed images. */
    private static final double NEAR = 2;

    /** The images' reach, where the catalog's scale is unknown. */
    private static final double USUAL_REACH_ARCSEC = 40;

    private static final int FEWEST_TO_JUDGE = 10;

    private final List<MemberRow> rows;
    private final Catalog catalog;
    private final CatalogRows remarks;
    private final Spread images;
    private final double unitsPerArcsec;

    private MemberChecks(List<MemberRow> rows, Catalog catalog, CatalogRows remarks) {
        this.rows = new ArrayList<>(rows);
        this.catalog = catalog;
        this.remarks = remarks;
        images = Spread.of(catalog.positions());
        unitsPerArcsec = 1 / catalog.frame().arcsecPerUnit(images.mean()).orElse(USUAL_REACH_ARCSEC / images.reach());
    }

    public static List<MemberRow> plausible(
            List<MemberRow> rows, Catalog catalog, OptionalDouble lensRedshift, CatalogRows remarks) {
        MemberChecks checks = new MemberChecks(rows, catalog, remarks);
        checks.leaveOutNulls();
        // Without two images there is no field to compare the list with.
        boolean hasField = checks.images.reach() > 0;
        if (hasField) {
            checks.leaveOutFarOnes();
        }
        checks.leaveOutOtherRedshifts(lensRedshift);
        if (hasField) {
            checks.leaveOutLensedImages();
            checks.leaveOut(
                    checks.coinciding(checks::repeats)::contains,
                    remarks::warn,
                    "it is at the same place as an earlier row, and would count twice");
        }
        if (checks.rows.size() >= FEWEST_TO_JUDGE) {
            checks.checkFootprint();
            checks.checkMagnitudes();
        }
        return List.copyOf(checks.rows);
    }

    /** Wide gaps cut the magnitudes into groups, of which the galaxies' holds the middle value. */
    private void leaveOutNulls() {
        double[] values = rows.stream()
                .mapToDouble(MemberRow::magnitude)
                .distinct()
                .sorted()
                .toArray();
        double middle = values[values.length / 2];
        double[] gaps = IntStream.range(1, values.length)
                .filter(i -> values[i] - values[i - 1] > NULL_GAP)
                .mapToDouble(i -> (values[i] + values[i - 1]) / 2)
                .toArray();
        double low = Arrays.stream(gaps).filter(gap -> gap < middle).max().orElse(Double.NEGATIVE_INFINITY);
        double high = Arrays.stream(gaps).filter(gap -> gap > middle).min().orElse(Double.POSITIVE_INFINITY);
        Predicate<MemberRow> apart = row -> row.magnitude() < low || row.magnitude() > high;
        leaveOut(apart.and(row -> Numbers.isWhole(row.magnitude())), remarks::note, "its magnitude stands for none");
        leaveOut(apart, remarks::warn, "its magnitude is far from all the others");
    }

    /** The brightest galaxies set the scale of all, so one that outshines the cluster from outside must not stay. */
    private void leaveOutFarOnes() {
        Predicate<MemberRow> near = row -> distance(row) < NEAR * images.reach();
        DoubleSummaryStatistics nearby =
                rows.stream().filter(near).mapToDouble(MemberRow::magnitude).summaryStatistics();
        if (nearby.getCount() == 0) {
            throw error("no member galaxy lies near the lensed images. Check the file and its frame.");
        }
        double far = images.reach() + FAR_ARCSEC * unitsPerArcsec;
        leaveOut(
                near.negate().and(row -> !(distance(row) < far)),
                remarks::note,
                "it lies more than 4′ beyond the lensed images");
        if (2 * nearby.getCount() > Math.min(rows.size(), 20)) {
            // One may well be a subcluster's central galaxy, unless it leads by far.
            Predicate<MemberRow> outshining = near.negate().and(row -> row.magnitude() < nearby.getMin() - 1);
            boolean several = rows.stream().filter(outshining).count() > 1;
            leaveOut(
                    outshining.and(row -> several || row.magnitude() < nearby.getMin() - 2),
                    remarks::warn,
                    "it lies far from the lensed images and outshines every galaxy near them, as a star or a foreground galaxy would");
        }
    }

    private void leaveOutOtherRedshifts(OptionalDouble lensRedshift) {
        double[] stated =
                rows.stream().mapToDouble(row -> row.redshift().value()).toArray();
        double cluster = lensRedshift.orElseGet(() -> commonest(Arrays.stream(stated)));
        // A column of redshifts may hold estimates without saying so, which its scatter shows.
        DoubleUnaryOperator offset = z -> Math.abs(z - cluster) / (1 + cluster);
        double scatter = StatUtils.percentile(
                Arrays.stream(stated)
                        .map(offset)
                        .filter(each -> each < PHOTOMETRIC_RANGE)
                        .toArray(),
                50);
        double range =
                6 * scatter > SPECTROSCOPIC_RANGE ? Math.min(PHOTOMETRIC_RANGE, 6 * scatter) : SPECTROSCOPIC_RANGE;
        String named = Text.significant(cluster, 3);
        Predicate<MemberRow> outside = row ->
                offset.applyAsDouble(row.redshift().value()) > (row.redshift().estimate() ? PHOTOMETRIC_RANGE : range);
        // A survey has a few such galaxies. Many of them, or a cluster's redshift that is only inferred, deserve a
        // look.
        boolean routine =
                lensRedshift.isPresent() && 4 * rows.stream().filter(outside).count() < rows.size();
        leaveOut(
                outside,
                routine ? remarks::note : remarks::warn,
                "its redshift puts it in the foreground or background of a cluster at " + named);
        if (rows.isEmpty()) {
            throw error("no galaxy has a redshift near the cluster's, " + named
                    + ". Check lens_redshift, and that it is the right file.");
        }
    }

    /** The middle of the fullest range that is as wide as a cluster; NaN if no redshift is known. */
    public static double commonest(DoubleStream redshifts) {
        double[] sorted = redshifts.filter(Double::isFinite).sorted().toArray();
        int bestStart = 0;
        int most = 0;
        for (int start = 0, end = 0; start < sorted.length; start++) {
            while (end < sorted.length && sorted[end] - sorted[start] < 2 * SPECTROSCOPIC_RANGE * (1 + sorted[start])) {
                end++;
            }
            if (end - start > most) {
                most = end - start;
                bestStart = start;
            }
        }
        return most == 0 ? Double.NaN : sorted[bestStart + most / 2];
    }

    private void leaveOutLensedImages() {
        Set<MemberRow> onImages = coinciding(this::onImages);
        if (onImages.size() > 1 && 3L * onImages.size() > 2L * rows.size()) {
            throw error("most of its rows lie on the lensed images. Give the galaxies, not the multiple images.");
        }
        // The central image of a system can lie that close to a galaxy, most of all to the brightest.
        onImages.remove(Collections.min(rows, Comparator.comparingDouble(MemberRow::magnitude)));
        if (onImages.size() > 1) {
            leaveOut(onImages::contains, remarks::warn, "it lies on a lensed image, and so is that image");
        }
    }

    /** Catalogs from two telescopes can be a little apart. Unlike chance pairs, their pairs do not grow with the radius. */
    private Set<MemberRow> coinciding(DoubleFunction<Set<MemberRow>> within) {
        Set<MemberRow> loose = within.apply(OFFSET_ARCSEC * unitsPerArcsec);
        boolean offset = loose.size() >= Math.max(5, rows.size() / 20)
                && 4 * loose.size()
                        > 3 * within.apply(2 * OFFSET_ARCSEC * unitsPerArcsec).size();
        return offset ? loose : within.apply(SAME_PLACE_ARCSEC * unitsPerArcsec);
    }

    private Set<MemberRow> onImages(double radius) {
        Neighbors listed = new Neighbors(radius);
        rows.forEach(row -> listed.add(row.position()));
        Neighbors lensed = new Neighbors(radius);
        // Few images pass, so the largest catalog takes no room here.
        catalog.positions().stream().filter(listed::hasNear).forEach(lensed::add);
        return new HashSet<>(
                rows.stream().filter(row -> lensed.hasNear(row.position())).toList());
    }

    private Set<MemberRow> repeats(double radius) {
        Neighbors seen = new Neighbors(radius);
        Set<MemberRow> repeats = new HashSet<>();
        for (MemberRow row : rows) {
            if (seen.hasNear(row.position())) {
                repeats.add(row);
            } else {
                seen.add(row.position());
            }
        }
        return repeats;
    }

    /** Galaxies surround the images. Those in another unit or from another origin do not. */
    private void checkFootprint() {
        List<Point> galaxies = rows.stream().map(MemberRow::position).toList();
        boolean surround = Polygons.distanceOutside(Polygons.hull(galaxies), images.mean()) == 0;
        if (!surround && images.reach() > 0 || Spread.of(galaxies).rms() < images.rms() / 4) {
            remarks.warn(
                    "The galaxies do not cover the field of the lensed images. Check that the list is whole, and in the images' frame and unit.");
        }
    }

    private void checkMagnitudes() {
        List<MemberRow> byLight = rows.stream()
                .sorted(Comparator.comparingDouble(MemberRow::magnitude))
                .toList();
        if (byLight.get(byLight.size() - 1).magnitude() - byLight.get(0).magnitude() < 0.01) {
            remarks.warn("All galaxies have the same magnitude, so all get the same mass. Check that column.");
        }
        for (int next = byLight.size() / 4; next > 0; next--) {
            double lead = byLight.get(next).magnitude() - byLight.get(next - 1).magnitude();
            if (lead > LARGEST_LEAD) {
                naming(
                                byLight.stream().limit(next),
                                "All other galaxies are at least " + Text.significant(lead, 2)
                                        + " magnitudes fainter than %s. Remove any star or foreground galaxy there.")
                        .ifPresent(remarks::warn);
                return;
            }
        }
    }

    private FsqException error(String problem) {
        return remarks.file().error(problem);
    }

    private double distance(MemberRow row) {
        return row.position().distanceTo(images.mean());
    }

    private void leaveOut(Predicate<MemberRow> test, Consumer<String> listener, String reason) {
        naming(rows.stream().filter(test), "Left out because " + reason + ": %s.")
                .ifPresent(listener);
        rows.removeIf(test);
    }

    private static Optional<String> naming(Stream<MemberRow> some, String remark) {
        return CatalogRows.naming("line", some.map(MemberRow::line).toList(), remark);
    }
}
