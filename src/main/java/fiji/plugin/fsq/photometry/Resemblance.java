package fiji.plugin.fsq.photometry;

import fiji.plugin.fsq.geometry.Covariance;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.lens.LensField;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** How alike two images of one source look. Each density is Student's t of 4 degrees, since a neighbor can spoil any measure. */
final class Resemblance {
    /** Two images' colors differ by this much beyond their noise: more from the first band to the last than in the middle one. */
    private static final Point COLOR_SCATTER = new Point(0.08, 0.03);

    /** Two colors differ plainly if their density is below this share of that of equal ones, which is at about 5 σ. */
    private static final double OTHER_COLOR = 0.002;

    /** Of ln surface brightness, which lensing would keep if the telescope did not blur. */
    private static final double BRIGHTNESS_SCATTER = 0.22;

    /** So it grows as a power of the magnification, between 1 for a point and 0 for a source that is resolved. */
    static final double BRIGHTNESS_POWER = 0.45;

    private static final double POWER_SCATTER = 0.25;

    private static final double WIDTH_SCATTER = 0.1;

    /** Surface brightnesses and widths differ plainly from this many σ. */
    private static final double PLAIN_SIGMAS = 4;

    /** Of each component of an elongation: about the expected one, and what the field's own shapes add to that. */
    private static final double SHAPE_SCATTER = 0.11;

    private static final double FIELD_SHAPE = 0.15;

    private static final double BEHIND = 0.3;

    /** Even a thin arc has knots, which round its peak. */
    private static final double MOST_ELONGATION = 0.8;

    /** Sources from a point to several times the filter's width, each round, and flattened at six angles. */
    private static final List<TrialShape> TRIAL_SHAPES = DoubleStream.of(0.05, 0.15, 0.4, 1)
            .boxed()
            .flatMap(size ->
                    IntStream.range(0, 8).mapToObj(turn -> TrialShape.of(size, turn < 6 ? 0.5 : 1, turn * Math.PI / 6)))
            .toList();

    /** A Gaussian source by its two axes, in units of the σ that the filter gives a point. */
    private record TrialShape(Point major, Point minor) {
        static TrialShape of(double size, double axisRatio, double angleRad) {
            return new TrialShape(
                    Point.polar(size / Math.sqrt(axisRatio), angleRad),
                    Point.polar(size * Math.sqrt(axisRatio), angleRad + Math.PI / 2));
        }
    }

    private Resemblance() {}

    /** The density of one source's color, given the other's. On a gray picture it is the same for all pairs. */
    static double ofColor(CompactSource one, CompactSource other) {
        double noise = one.colorVariance() + other.colorVariance();
        double alongX = Math.sqrt(COLOR_SCATTER.x() * COLOR_SCATTER.x() + noise);
        double alongY = Math.sqrt(COLOR_SCATTER.y() * COLOR_SCATTER.y() + noise);
        Point apart = one.color().minus(other.color());
        return inPlane(new Point(apart.x() / alongX, apart.y() / alongY), 1) / (alongX * alongY);
    }

    static boolean mayShareColor(CompactSource one, CompactSource other) {
        return ofColor(one, other) > OTHER_COLOR * ofColor(one, one);
    }

    static Covariance colorErrorOf(CompactSource source) {
        return new Covariance(Math.pow(COLOR_SCATTER.x(), 2), 0, Math.pow(COLOR_SCATTER.y(), 2))
                .plus(Covariance.round(Math.sqrt(source.colorVariance())));
    }

    /**
     * The density of one source's color, surface brightness and width, given the other's.
     *
     * @param logGain ln of the first one's magnification over the other's
     */
    static double ofLook(CompactSource one, CompactSource other, double logGain) {
        return ofColor(one, other)
                * onLine(brightnessApart(one, other, logGain), brightnessScatter(logGain))
                * onLine(one.width() - other.width(), widthScatter(one, other));
    }

    /** Whether anyone would see that they are two galaxies. No place that they share in the source plane outweighs that. */
    static boolean arePlainlyUnlike(CompactSource one, CompactSource other, double logGain) {
        return !mayShareColor(one, other)
                || Math.abs(brightnessApart(one, other, logGain)) > PLAIN_SIGMAS * brightnessScatter(logGain)
                || Math.abs(one.width() - other.width()) > PLAIN_SIGMAS * widthScatter(one, other);
    }

    private static double widthScatter(CompactSource one, CompactSource other) {
        return Math.sqrt(WIDTH_SCATTER * WIDTH_SCATTER + one.widthVariance() + other.widthVariance());
    }

    private static double brightnessScatter(double logGain) {
        return Math.sqrt(BRIGHTNESS_SCATTER * BRIGHTNESS_SCATTER + POWER_SCATTER * POWER_SCATTER * logGain * logGain);
    }

    private static double brightnessApart(CompactSource one, CompactSource other, double logGain) {
        return one.logBrightness() - other.logBrightness() - BRIGHTNESS_POWER * logGain;
    }

    /** The density of a departure of one number from what was expected. */
    static double onLine(double departure, double scale) {
        double base = 1 + departure * departure / (4 * scale * scale);
        return 3 / (8 * scale * base * base * Math.sqrt(base));
    }

    /**
     * For each of {@link #TRIAL_SHAPES}: how much likelier an image's shape is if the lens made it of that source, than if it
     * is any source of the field.
     */
    static double[] ofShape(CompactSource image, LensField field) {
        double variance = SHAPE_SCATTER * SHAPE_SCATTER + 0.5 * Math.exp(-2 * image.logFlux());
        double[] odds = new double[TRIAL_SHAPES.size()];
        for (int trial = 0; trial < odds.length; trial++) {
            TrialShape source = TRIAL_SHAPES.get(trial);
            Covariance seen = Covariance.along(field.imageShift(source.major))
                    .plus(Covariance.along(field.imageShift(source.minor)))
                    .plus(Covariance.round(1));
            Point expected =
                    new Point(seen.xx() - seen.yy(), 2 * seen.xy()).times(MOST_ELONGATION / (seen.xx() + seen.yy()));
            odds[trial] = inPlane(image.elongation().minus(expected), variance);
        }
        // An unrelated source may lie behind the lens too, and be stretched in the same way.
        double byChance = BEHIND * StatUtils.mean(odds)
                + (1 - BEHIND) * inPlane(image.elongation(), variance + FIELD_SHAPE * FIELD_SHAPE);
        Arrays.setAll(odds, trial -> odds[trial] / byChance);
        return odds;
    }

    private static double inPlane(Point offset, double variance) {
        return RayBundle.density(offset.dot(offset) / variance, variance);
    }
}
