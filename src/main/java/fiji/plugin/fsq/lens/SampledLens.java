package fiji.plugin.fsq.lens;

import fiji.plugin.fsq.base.Parallel;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.geometry.CubicInterpolation;
import fiji.plugin.fsq.geometry.Grid;
import fiji.plugin.fsq.geometry.Point;
import java.util.ArrayList;
import java.util.List;

/**
 * A lens that is known at the nodes of a grid, and by cubic interpolation between them. It makes a sum of thousands of
 * parts quick to map, to trace and to search for images. It has no potential.
 */
public final class SampledLens implements Lens {
    static final int FIELDS = 5;
    private static final int BLOCK = 8;

    /** In cells: an image that is found nearer to a known one is that one itself. */
    private static final double SAME_IMAGE = 1.5;

    private final Grid grid;
    private final Point first;
    private final int size;
    private final int blocks;

    /** For each node: the deflection along x and y, the convergence and the two shears. */
    private final float[] fields;

    /** For each block of cells: the least and the greatest deflection along x, and along y. */
    private final float[] ranges;

    /** In the order in which a node holds them. */
    public enum Field {
        DEFLECTION_X,
        DEFLECTION_Y,
        CONVERGENCE,
        SHEAR_1,
        SHEAR_2
    }

    private SampledLens(Grid grid, float[] fields) {
        this.grid = grid;
        this.fields = fields;
        first = grid.node(0, 0);
        size = grid.size();
        blocks = (size - 2) / BLOCK + 1;
        ranges = new float[4 * blocks * blocks];
    }

    /** The sum of ripples and of other lenses. */
    public static SampledLens of(Grid grid, List<Lens> lenses, List<GaussianRipples> ripples) {
        float[] fields = new TiledSum(lenses, grid).fields();
        ripples.forEach(scale -> scale.addFieldsTo(fields, grid));
        return of(grid, fields);
    }

    /** With more lenses added. */
    public SampledLens plus(List<Lens> lenses) {
        if (lenses.isEmpty()) {
            return this;
        }
        float[] sums = new TiledSum(lenses, grid).fields();
        for (int i = 0; i < sums.length; i++) {
            sums[i] += fields[i];
        }
        return of(grid, sums);
    }

    private static SampledLens of(Grid grid, float[] fields) {
        SampledLens sampled = new SampledLens(grid, fields);

        Parallel.forEach(sampled.blocks * sampled.blocks, "", Progress.NONE, sampled::findRanges);
        return sampled;
    }

    public Grid grid() {
        return grid;
    }

    /** Nodes are numbered row by row, from the lowest. */
    public LensField atNode(int node) {
        int at = FIELDS * node;
        return new LensField(fields[at], fields[at + 1], fields[at + 2], fields[at + 3], fields[at + 4]);
    }

    public double atNode(int node, Field field) {
        return fields[FIELDS * node + field.ordinal()];
    }

    /** As {@code atNode(node).times(efficiency)} would give it, without the objects. */
    public double inverseMagnification(int node, double efficiency) {
        int at = FIELDS * node;
        return LensField.inverseMagnification(
                efficiency * fields[at + 2], efficiency * fields[at + 3], efficiency * fields[at + 4]);
    }

    @Override
    public double potential(Point at) {
        throw new UnsupportedOperationException("A sampled lens has no potential.");
    }

    /** Beyond the grid it is as on its edge. */
    @Override
    public void addTo(Derivatives sum, double x, double y) {
        double column = Math.max(0, Math.min(size - 1, (x - first.x()) / grid.step()));
        double row = Math.max(0, Math.min(size - 1, (y - first.y()) / grid.step()));
        double across = column - (int) column;
        double[] ofColumns = {
            CubicInterpolation.weight(across + 1),
            CubicInterpolation.weight(across),
            CubicInterpolation.weight(across - 1),
            CubicInterpolation.weight(across - 2)
        };
        double deflectionX = 0;
        double deflectionY = 0;
        double convergence = 0;
        double shear1 = 0;
        double shear2 = 0;
        for (int j = (int) row - 1; j <= (int) row + 2; j++) {
            double ofRow = CubicInterpolation.weight(row - j);
            int rowStart = Math.max(0, Math.min(size - 1, j)) * size;
            for (int k = 0; k < ofColumns.length; k++) {
                double weight = ofRow * ofColumns[k];
                int at = FIELDS * (rowStart + Math.max(0, Math.min(size - 1, (int) column - 1 + k)));
                deflectionX += weight * fields[at];
                deflectionY += weight * fields[at + 1];
                convergence += weight * fields[at + 2];
                shear1 += weight * fields[at + 3];
                shear2 += weight * fields[at + 4];
            }
        }
        sum.add(deflectionX, deflectionY, convergence + shear1, shear2, convergence - shear1);
    }

    @Override
    public double thirdDerivativeBound(double x, double y, double radius) {
        return Double.POSITIVE_INFINITY;
    }

    /** A point near each image of a source. A pair of images within one cell can be missed. */
    public List<Point> imagesNear(Point source, double efficiency) {
        List<Point> found = new ArrayList<>();
        double side = BLOCK * grid.step();
        for (int block = 0; block < blocks * blocks; block++) {
            int left = block % blocks * BLOCK;
            int bottom = block / blocks * BLOCK;
            double dx = source.x() - first.x() - left * grid.step();
            double dy = source.y() - first.y() - bottom * grid.step();
            if (dx >= -efficiency * ranges[4 * block + 1]
                    && dx <= side - efficiency * ranges[4 * block]
                    && dy >= -efficiency * ranges[4 * block + 3]
                    && dy <= side - efficiency * ranges[4 * block + 2]) {
                searchBlock(left, bottom, BLOCK, source, efficiency, found);
            }
        }
        return found;
    }

    /** The fields at those of a source's images that are not the known one. */
    public List<LensField> atOtherImages(Point known, List<Point> images, double efficiency) {
        List<LensField> others = new ArrayList<>();
        for (Point image : images) {
            if (image.distanceTo(known) > SAME_IMAGE * grid.step()) {
                others.add(at(image).times(efficiency));
            }
        }
        return others;
    }

    void searchBlock(int left, int bottom, int cells, Point source, double efficiency, List<Point> found) {
        for (int row = bottom; row < Math.min(size - 1, bottom + cells); row++) {
            for (int column = left; column < Math.min(size - 1, left + cells); column++) {
                searchCell(column, row, source, efficiency, found);
            }
        }
    }

    /** Where a node maps in the source plane. */
    double sourceX(int column, int row, double efficiency) {
        return first.x() + column * grid.step() - efficiency * fields[FIELDS * (row * size + column)];
    }

    double sourceY(int column, int row, double efficiency) {
        return first.y() + row * grid.step() - efficiency * fields[FIELDS * (row * size + column) + 1];
    }

    /** A cell is two triangles, each with the nodes to the right and above, and one corner of its own. */
    private void searchCell(int column, int row, Point source, double efficiency, List<Point> found) {
        double rightX = sourceX(column + 1, row, efficiency) - source.x();
        double rightY = sourceY(column + 1, row, efficiency) - source.y();
        double aboveX = sourceX(column, row + 1, efficiency) - source.x();
        double aboveY = sourceY(column, row + 1, efficiency) - source.y();
        double stay = rightX * aboveY - rightY * aboveX;
        for (int corner = 0; corner <= 1; corner++) {
            double ownX = sourceX(column + corner, row + corner, efficiency) - source.x();
            double ownY = sourceY(column + corner, row + corner, efficiency) - source.y();
            double toRight = aboveX * ownY - aboveY * ownX;
            double toAbove = ownX * rightY - ownY * rightX;
            if (toRight * stay >= 0 && toAbove * stay >= 0 && toRight * toAbove >= 0) {
                double whole = toRight + toAbove + stay;
                found.add(
                        grid.node(column + (toRight + corner * stay) / whole, row + (toAbove + corner * stay) / whole));
            }
        }
    }

    private void findRanges(int block) {
        for (int axis = 0; axis < 2; axis++) {
            float least = Float.POSITIVE_INFINITY;
            float greatest = Float.NEGATIVE_INFINITY;
            for (int row = block / blocks * BLOCK; row < size && row <= (block / blocks + 1) * BLOCK; row++) {
                for (int column = block % blocks * BLOCK;
                        column < size && column <= (block % blocks + 1) * BLOCK;
                        column++) {
                    least = Math.min(least, fields[FIELDS * (row * size + column) + axis]);
                    greatest = Math.max(greatest, fields[FIELDS * (row * size + column) + axis]);
                }
            }
            ranges[4 * block + 2 * axis] = least;
            ranges[4 * block + 2 * axis + 1] = greatest;
        }
    }
}
