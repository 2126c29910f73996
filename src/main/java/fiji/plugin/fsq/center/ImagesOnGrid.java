package fiji.plugin.fsq.center;

import fiji.plugin.fsq.catalog.Quad;
import fiji.plugin.fsq.geometry.Grid;
import fiji.plugin.fsq.geometry.Point;
import java.util.List;

/** The quads' images counted in a grid's nodes, in a form that keeps a float ray exact even beside an image. */
final class ImagesOnGrid {
    /** Nearer than this many steps to an image, a ray's direction is a matter of rounding. */
    private static final double ON_NODE = 1e-4;

    /** Rays are scaled to about 2^this, so that their fourth powers fit a float. */
    private static final int LONGEST_RAY_EXPONENT = 20;

    private final List<Quad> quads;
    private final Grid grid;
    private final float nodeSpacing;

    /** In steps from the first node, four images a quad. */
    private final double[] columns;

    private final double[] rows;

    ImagesOnGrid(List<Quad> quads, Grid grid) {
        this.quads = quads;
        this.grid = grid;
        columns = new double[4 * quads.size()];
        rows = new double[columns.length];
        Point firstNode = grid.node(0, 0);
        double longest = grid.size();
        for (int i = 0; i < columns.length; i++) {
            Point image = quads.get(i / 4).image(i % 4);
            columns[i] = (image.x() - firstNode.x()) * (1 / grid.step());
            rows[i] = (image.y() - firstNode.y()) * (1 / grid.step());
            longest = Math.max(longest, Math.abs(columns[i]) + Math.abs(rows[i]));
        }
        nodeSpacing = Math.scalb(1f, LONGEST_RAY_EXPONENT - Math.getExponent(longest));
    }

    int gridSize() {
        return grid.size();
    }

    int quadCount() {
        return quads.size();
    }

    double column(int quad, int image) {
        return columns[4 * quad + image];
    }

    double row(int quad, int image) {
        return rows[4 * quad + image];
    }

    /** The kernel's coordinate of the nearest column or row, which a float holds exactly. */
    float nearestNode(double steps) {
        return (float) (Math.rint(steps) * nodeSpacing);
    }

    /** The small rest, from {@link #nearestNode}. */
    float offset(double steps) {
        return (float) ((steps - Math.rint(steps)) * nodeSpacing);
    }

    /** The kernel's coordinates of successive columns or rows. */
    float[] coordinates(int first, int count) {
        float[] coordinates = new float[count];
        for (int i = 0; i < count; i++) {
            coordinates[i] = (first + i) * nodeSpacing;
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
            double rayX = columns[image] - middle.x();
            double rayY = rows[image] - middle.y();
            if (rayX * rayX + rayY * rayY < clearance * clearance) {
                return false;
            }
            if (image > 4 * quad) {
                double lineX = columns[image] - columns[image - 1];
                double lineY = rows[image] - rows[image - 1];
                if (Math.abs(lineX * rayY - lineY * rayX) <= halfWidth * (Math.abs(lineX) + Math.abs(lineY))) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Gives the nodes that lie on an image the value of the plain formula. */
    void mendNodesOnImages(float[] map) {
        for (int i = 0; i < columns.length; i++) {
            double column = Math.rint(columns[i]);
            double row = Math.rint(rows[i]);
            if (Math.abs(columns[i] - column) < ON_NODE
                    && Math.abs(rows[i] - row) < ON_NODE
                    && Math.min(column, row) >= 0
                    && Math.max(column, row) < grid.size()) {
                map[(int) row * grid.size() + (int) column] =
                        (float) new QuadMeasures(quads, grid.node(column, row)).deltaRad();
            }
        }
    }
}
