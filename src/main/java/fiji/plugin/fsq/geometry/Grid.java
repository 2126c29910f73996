package fiji.plugin.fsq.geometry;

/** Evenly spaced nodes, size × size of them. Column 0 is the leftmost and row 0 the lowest, as in FITS. */
public record Grid(Point middle, double step, int size) {
    /** The nodes that fit in the square at this step, one of them on its middle. */
    public static Grid over(Square square, double step) {
        double stepsToEdge = Math.floor(square.radius() / step * (1 + 1e-12));
        return new Grid(square.middle(), step, (int) (2 * stepsToEdge + 1));
    }

    /** Takes fractions too, for places between nodes. */
    public Point node(double column, double row) {
        double half = (size - 1) / 2.0;
        return new Point(middle.x() + (column - half) * step, middle.y() + (row - half) * step);
    }

    /** By its number, counted row by row from the lowest. */
    public Point node(int number) {
        return node(number % size, Math.floorDiv(number, size));
    }

    /** One in so many of the nodes along each side, from the first on. */
    public Grid thinned(int stride) {
        int kept = (size - 1) / stride + 1;
        double half = stride * (kept - 1) / 2.0;
        return new Grid(node(half, half), stride * step, kept);
    }

    /** Into the FITS pixels of a raster on this grid, where the first node is (1, 1). */
    public Affine toPixel() {
        Point first = node(0, 0);
        return new Affine(1 / step, 0, 0, 1 / step, 1 - first.x() / step, 1 - first.y() / step);
    }
}
