package fiji.plugin.fsq.center;

import fiji.plugin.fsq.catalog.Quad;
import fiji.plugin.fsq.geometry.Grid;
import fiji.plugin.fsq.geometry.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The quads' images counted in a grid's nodes, in a form that keeps a float ray exact even beside an image. */
final class GridImages {
    /** The nearest node, which a float holds exactly, and the small offset from it. */
    record Image(float column, float row, float dx, float dy) {}

    /** Nearer than this many steps to an image, a ray's direction is a matter of rounding. */
    private static final double ON_NODE = 1e-4;

    /** Rays are scaled to about 2^this, so that their fourth powers fit a float. */
    private static final int LONGEST_RAY_EXPONENT = 20;

    private final int gridSize;
    private final float nodeSpacing;
    private final Image[] images;
    private final Point[] inSteps;
    private final List<Integer> nodesOnImages = new ArrayList<>();

    GridImages(List<Quad> quads, Grid grid) {
        gridSize = grid.size();
        Point firstNode = grid.node(0, 0);
        double longest = gridSize;
        inSteps = Quad.imagesOf(quads).toArray(Point[]::new);
        for (int i = 0; i < inSteps.length; i++) {
            inSteps[i] = inSteps[i].minus(firstNode).times(1 / grid.step());
            longest = Math.max(longest, Math.abs(inSteps[i].x()) + Math.abs(inSteps[i].y()));
        }
        nodeSpacing = Math.scalb(1f, LONGEST_RAY_EXPONENT - Math.getExponent(longest));
        images = new Image[inSteps.length];
        for (int i = 0; i < images.length; i++) {
            images[i] = split(inSteps[i]);
        }
    }

    private Image split(Point steps) {
        Point node = new Point(Math.rint(steps.x()), Math.rint(steps.y()));
        Point offset = steps.minus(node);
        boolean onGrid = Math.min(node.x(), node.y()) >= 0 && Math.max(node.x(), node.y()) < gridSize;
        if (onGrid && offset.length() < ON_NODE) {
            nodesOnImages.add((int) node.y() * gridSize + (int) node.x());
        }
        return new Image(
                (float) (node.x() * nodeSpacing),
                (float) (node.y() * nodeSpacing),
                (float) (offset.x() * nodeSpacing),
                (float) (offset.y() * nodeSpacing));
    }

    int gridSize() {
        return gridSize;
    }

    /** The kernel's coordinates of these columns or rows. */
    float[] coordinates(IntStream nodes) {
        int[] indexes = nodes.toArray();
        float[] coordinates = new float[indexes.length];
        for (int i = 0; i < indexes.length; i++) {
            coordinates[i] = indexes[i] * nodeSpacing;
        }
        return coordinates;
    }

    /**
     * Whether the quad's residual has no kink in a square, and no singular point near it. It has a kink on the line
     * through two successive images, where their angle folds, and a singular point at each image.
     *
     * @param middle in steps from the first node, as the other lengths are
     */
    boolean isSmoothAround(int quad, Point middle, double halfWidth, double clearance) {
        for (int image = 4 * quad; image < 4 * quad + 4; image++) {
            Point ray = inSteps[image].minus(middle);
            if (ray.dot(ray) < clearance * clearance) {
                return false;
            }
            if (image > 4 * quad) {
                Point line = inSteps[image].minus(inSteps[image - 1]);
                if (Math.abs(line.cross(ray)) <= halfWidth * (Math.abs(line.x()) + Math.abs(line.y()))) {
                    return false;
                }
            }
        }
        return true;
    }

    int quadCount() {
        return images.length / 4;
    }

    Image at(int quad, int image) {
        return images[4 * quad + image];
    }

    List<Integer> nodesOnImages() {
        return nodesOnImages;
    }
}
