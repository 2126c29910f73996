package fiji.plugin.fsq.simulation;

import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.lens.ImageType;
import fiji.plugin.fsq.lens.LensPlane;
import fiji.plugin.fsq.lens.LensSolver;
import fiji.plugin.fsq.lens.PointImage;
import fiji.plugin.fsq.lens.SourceImages;
import fiji.plugin.fsq.option.OptionValues;
import java.util.ArrayList;
import java.util.List;

/** Throws sources behind a cluster, evenly in position and redshift, and keeps those that make a quad. */
final class QuadSearch {
    /** Sources lie from this far behind the cluster, in redshift, to {@link #FARTHEST}. */
    private static final double NEAREST_GAP = 0.6;

    private static final double FARTHEST = 5;

    /** So many sources in a row without a quad mean that there is no room for another. */
    private static final int PATIENCE = 20_000;

    private static final List<ImageType> QUAD_TYPES =
            List.of(ImageType.MINIMUM, ImageType.MINIMUM, ImageType.SADDLE, ImageType.SADDLE, ImageType.MAXIMUM);

    private final MockTruth truth;
    private final ClusterMass mass;
    private final double separation;
    private final double maxMagnification;
    private final List<MockQuad> quads = new ArrayList<>();
    private int sources;
    private int misses;

    QuadSearch(MockTruth truth, ClusterMass mass, OptionValues options) {
        this.truth = truth;
        this.mass = mass;
        separation = options.get(SimulationOptions.SEPARATION);
        maxMagnification = options.find(SimulationOptions.MAX_MAGNIFICATION).orElse(Double.POSITIVE_INFINITY);
    }

    /** Gives fewer quads than wanted if the lens has no room for more. */
    FoundQuads find(int wanted, LensSolver solver, RandomStream draws, Progress progress) {
        LensPlane plane = truth.plane();
        double nearest = plane.redshift() + NEAREST_GAP;
        SourceRegion region = SourceRegion.of(truth, mass, plane.strength(nearest), plane.strength(FARTHEST));
        for (int failures = 0; quads.size() < wanted && failures < PATIENCE; failures++) {
            if (sources++ % 256 == 0) {
                progress.update("Finding quads", (double) quads.size() / wanted);
            }
            double redshift = Math.round(1000 * draws.between(nearest, FARTHEST)) / 1000.0;
            SourceImages solution = solver.solve(region.draw(draws), plane.strength(redshift));
            MockQuad quad = new MockQuad(solution.source(), redshift, solution.images());
            if (!solution.isComplete()) {
                misses++;
            } else if (isQuad(quad) && isClear(quad.outerPositions())) {
                quads.add(quad);
                failures = 0;
            }
        }
        return new FoundQuads(quads, sources, misses);
    }

    private boolean isQuad(MockQuad quad) {
        return quad.images().stream().map(PointImage::type).toList().equals(QUAD_TYPES)
                && quad.outerPositions().stream().allMatch(MockField::contains)
                && quad.images().stream().allMatch(image -> Math.abs(image.magnification()) <= maxMagnification)
                && circlesTheCluster(quad.outerPositions());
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
        quads.forEach(quad -> taken.addAll(quad.outerPositions()));
        for (Point image : images) {
            if (taken.stream().anyMatch(other -> other.distanceTo(image) < separation)
                    || mass.subhalos().stream()
                            .anyMatch(member -> member.center().distanceTo(image) < separation / 2)) {
                return false;
            }
            taken.add(image);
        }
        return true;
    }
}
