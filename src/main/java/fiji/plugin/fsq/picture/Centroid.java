package fiji.plugin.fsq.picture;

import fiji.plugin.fsq.geometry.Point;
import ij.process.ImageProcessor;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Moves a click to the center of the source under it, bright on dark or dark on bright. */
public final class Centroid {
    public static final double DEFAULT_REACH_PX = 5;
    private static final int SKY_MARGIN = 10;
    private static final int COARSEST_BIN = 16;
    private static final double DETECTION_SIGMAS = 6;
    private static final double NARROWEST_WINDOW = 1.5;
    private static final double HALF_WIDTH_PER_SIGMA = 1.177;
    private static final int MOST_STEPS = 100;

    private record Cell(int x, int y) {
        Point point() {
            return new Point(x, y);
        }

        Stream<Cell> neighbors() {
            return IntStream.range(0, 9).filter(i -> i != 4).mapToObj(i -> new Cell(x + i % 3 - 1, y + i / 3 - 1));
        }
    }

    private Centroid() {}

    public static Point snap(ImageProcessor image, Point click) {
        return snap(image, click, DEFAULT_REACH_PX);
    }

    /** Takes and gives FITS pixels. Gives the click itself where no source has its center within reach. */
    public static Point snap(ImageProcessor image, Point click, double reachPx) {
        // A source too wide for one patch shows in a more coarsely binned one.
        for (int bin = 1; bin <= COARSEST_BIN; bin *= 2) {
            int reach = (int) Math.ceil(Math.max(DEFAULT_REACH_PX, Math.min(40, reachPx / bin)));
            SkySubtractedPatch patch = new SkySubtractedPatch(image, click, bin, reach + SKY_MARGIN);
            if (bin > 1 && !patch.seesSky()) {
                break;
            }
            Optional<Cell> peak = peak(patch, reach);
            OptionalDouble halfWidth = peak.isEmpty() ? OptionalDouble.empty() : halfWidth(patch, peak.get());
            if (halfWidth.isPresent()) {
                double window = Math.max(NARROWEST_WINDOW, halfWidth.getAsDouble() / HALF_WIDTH_PER_SIGMA);
                Point center = refined(image, patch.toPixel(peak.get().point()), bin, window);
                if (center.distanceTo(click) <= reachPx) {
                    return center;
                }
            }
        }
        return click;
    }

    /** Each round takes the sky from a patch that is better centered, where the source's wings tilt it less. */
    private static Point refined(ImageProcessor image, Point start, int bin, double window) {
        Point center = start;
        for (int round = 0; round < 3 && Double.isFinite(center.x()); round++) {
            SkySubtractedPatch patch =
                    new SkySubtractedPatch(image, center, bin, (int) Math.max(SKY_MARGIN, 6 * window));
            center = patch.toPixel(windowedCenter(patch, window));
        }
        return center;
    }

    /** The summit or pit that stands out most, with the nearer ones favored. */
    private static Optional<Cell> peak(SkySubtractedPatch patch, int reach) {
        double threshold = DETECTION_SIGMAS * patch.noise();
        int side = 2 * reach + 1;
        return IntStream.range(0, side * side)
                .mapToObj(i -> new Cell(i % side - reach, i / side - reach))
                .filter(cell -> Math.abs(height(patch, cell)) > threshold)
                .filter(cell -> cell.neighbors().allMatch(next -> height(patch, next) / height(patch, cell) <= 1))
                .max(Comparator.comparingDouble(cell ->
                        Math.abs(height(patch, cell)) / (1 + cell.point().dot(cell.point()))));
    }

    /** In cells, at half the peak's height; empty if the source runs into the patch's sky. */
    private static OptionalDouble halfWidth(SkySubtractedPatch patch, Cell peak) {
        double top = height(patch, peak);
        List<Cell> source = new ArrayList<>(List.of(peak));
        Set<Cell> seen = new HashSet<>(source);
        for (int i = 0; i < source.size(); i++) {
            Cell cell = source.get(i);
            if (Math.max(Math.abs(cell.x), Math.abs(cell.y)) > patch.radius() - 4) {
                return OptionalDouble.empty();
            }
            cell.neighbors()
                    .filter(next -> height(patch, next) / top >= 0.5 && seen.add(next))
                    .forEach(source::add);
        }
        return OptionalDouble.of(Math.sqrt(source.size() / Math.PI));
    }

    /** The point about which the light balances under a Gaussian window, as SExtractor's XWIN and YWIN. */
    private static Point windowedCenter(SkySubtractedPatch patch, double window) {
        Point center = Point.ORIGIN;
        int extent = (int) Math.ceil(5 * window);
        for (int step = 0; step < MOST_STEPS; step++) {
            Point moment = Point.ORIGIN;
            double light = 0;
            double[] alongX = gaussian(center.x(), window, extent);
            double[] alongY = gaussian(center.y(), window, extent);
            for (int y = -extent; y <= extent; y++) {
                for (int x = -extent; x <= extent; x++) {
                    double weight = patch.at(x, y) * alongX[x + extent] * alongY[y + extent];
                    moment = moment.plus(new Point(x, y).minus(center).times(weight));
                    light += weight;
                }
            }
            Point shift = moment.times(1 / light);
            center = center.plus(shift);
            if (!(shift.length() > 1e-5 && center.length() < extent)) {
                break;
            }
        }
        return center.length() < extent ? center : new Point(Double.NaN, Double.NaN);
    }

    private static double[] gaussian(double middle, double sigma, int extent) {
        return IntStream.rangeClosed(-extent, extent)
                .mapToDouble(cell -> Math.exp(-Math.pow((cell - middle) / sigma, 2) / 2))
                .toArray();
    }

    private static double height(SkySubtractedPatch patch, Cell cell) {
        return patch.smoothed(cell.x, cell.y);
    }
}
