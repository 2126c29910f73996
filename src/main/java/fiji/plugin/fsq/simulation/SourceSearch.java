package fiji.plugin.fsq.simulation;

import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.geometry.Spread;
import fiji.plugin.fsq.lens.ImageType;
import fiji.plugin.fsq.lens.LensPlane;
import fiji.plugin.fsq.lens.LensSolver;
import fiji.plugin.fsq.lens.PointImage;
import fiji.plugin.fsq.lens.SourceImages;
import fiji.plugin.fsq.option.OptionValues;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Throws sources behind a cluster, and keeps those that make a quad or, with the option systems, any multiple images. */
final class SourceSearch {
    /** Of a source, as a redshift. */
    private static final double FARTHEST = 5;

    /** So many sources in a row that are not kept mean that there is no room for another. */
    private static final int PATIENCE = 20_000;

    /** In Einstein radii: a smaller system is the work of one galaxy. */
    private static final double LEAST_SIZE = 0.2;

    /** The least total magnification of multiple images. */
    private static final double WEAKEST = 4;

    private static final List<ImageType> QUAD_TYPES =
            List.of(ImageType.MINIMUM, ImageType.MINIMUM, ImageType.SADDLE, ImageType.SADDLE, ImageType.MAXIMUM);

    private final MockTruth truth;
    private final ClusterMass mass;
    private final OptionValues options;
    private final RandomStream draws;
    private final boolean onlyQuads;
    private final double separation;
    private final double maxMagnification;
    private final List<MockSource> kept = new ArrayList<>();
    private int solved;
    private int misses;

    SourceSearch(MockTruth truth, ClusterMass mass, OptionValues options, RandomStream draws) {
        this.truth = truth;
        this.mass = mass;
        this.options = options;
        this.draws = draws;
        onlyQuads = !options.isGiven(SimulationOptions.SYSTEMS);
        separation = options.get(SimulationOptions.SEPARATION);
        maxMagnification = options.find(SimulationOptions.MAX_MAGNIFICATION).orElse(Double.POSITIVE_INFINITY);
    }

    /** Gives fewer than wanted if the lens has no room for more. */
    FoundSources find(int wanted, LensSolver solver, Progress progress) {
        LensPlane plane = truth.plane();
        double nearest = plane.redshift() + options.get(SimulationOptions.NEAREST_SOURCE);
        Optional<SourceRegion> region = onlyQuads
                ? Optional.of(SourceRegion.of(truth, mass, plane.efficiency(nearest), plane.efficiency(FARTHEST)))
                : Optional.empty();
        for (int failures = 0; kept.size() < wanted && failures < PATIENCE; failures++) {
            if (solved++ % 256 == 0) {
                progress.update("Finding sources", (double) kept.size() / wanted);
            }
            double redshift = Math.round(1000 * draws.between(nearest, FARTHEST)) / 1000.0;
            double efficiency = plane.efficiency(redshift);
            SourceImages solution = solver.solve(
                    region.map(caustic -> caustic.draw(draws)).orElseGet(() -> behindAnyPixel(efficiency)), efficiency);
            MockSource source = new MockSource(solution.source(), redshift, solution.images(), seen(solution.images()));
            if (!solution.isComplete()) {
                misses++;
            } else if (isWanted(source) && isClear(source.outerPositions())) {
                kept.add(source);
                failures = 0;
            }
        }
        return new FoundSources(kept, solved, misses);
    }

    private Point behindAnyPixel(double efficiency) {
        Point pixel = new Point(draws.between(1, MockField.WIDTH), draws.between(1, MockField.HEIGHT));
        return mass.lens().at(pixel).times(efficiency).sourceOf(pixel);
    }

    private List<PointImage> seen(List<PointImage> images) {
        double faintest = options.find(SimulationOptions.FAINT_LIMIT)
                .map(limit -> draws.between(0, limit))
                .orElse(0.0);
        boolean central = options.get(SimulationOptions.CENTRAL_IMAGES);
        return images.stream()
                .filter(image ->
                        Math.abs(image.magnification()) >= faintest && (central || image.type() != ImageType.MAXIMUM))
                .filter(image -> onlyQuads || MockField.contains(image.position()))
                .toList();
    }

    private boolean isWanted(MockSource source) {
        return source.seen().size() >= 2
                && source.images().stream().allMatch(image -> Math.abs(image.magnification()) <= maxMagnification)
                && (onlyQuads ? isQuad(source) : isNoticed(source));
    }

    /** Drawing pixels favors a source by its magnification; a survey's depth does so by about the square root. */
    private boolean isNoticed(MockSource source) {
        double magnification = source.images().stream()
                .mapToDouble(image -> Math.abs(image.magnification()))
                .sum();
        return draws.between(0, 1) < Math.sqrt(WEAKEST / magnification)
                && Spread.of(source.seen().stream().map(PointImage::position).toList())
                                .rms()
                        > LEAST_SIZE * truth.einsteinRadius();
    }

    private boolean isQuad(MockSource source) {
        return source.images().stream().map(PointImage::type).toList().equals(QUAD_TYPES)
                && source.outerPositions().stream().allMatch(MockField::contains)
                && circlesTheCluster(source.outerPositions());
    }

    /**
     * Going from minimum to saddle to minimum to saddle, a cluster's quad turns one way around the center. Five images
     * also form where a subhalo splits one image of a triple, or has a quad of its own; those do not.
     */
    private boolean circlesTheCluster(List<Point> inArrivalOrder) {
        int[] tour = {0, 2, 1, 3, 0};
        double turns = 0;
        for (int i = 0; i < 4; i++) {
            Point from = inArrivalOrder.get(tour[i]).minus(truth.center());
            turns += Math.signum(from.cross(inArrivalOrder.get(tour[i + 1]).minus(truth.center())));
        }
        return Math.abs(turns) == 4;
    }

    private boolean isClear(List<Point> images) {
        if (separation == 0) {
            return true;
        }
        List<Point> taken = new ArrayList<>();
        kept.forEach(source -> taken.addAll(source.outerPositions()));
        for (Point image : images) {
            if (taken.stream().anyMatch(other -> other.distanceTo(image) < separation)
                    || mass.galaxies().stream().anyMatch(galaxy -> galaxy.distanceTo(image) < separation / 2)) {
                return false;
            }
            taken.add(image);
        }
        return true;
    }
}
