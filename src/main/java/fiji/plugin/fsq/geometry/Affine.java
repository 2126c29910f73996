package fiji.plugin.fsq.geometry;

import java.util.function.UnaryOperator;

/** The map (x, y) → (xx·x + xy·y + dx, yx·x + yy·y + dy). */
public record Affine(double xx, double xy, double yx, double yy, double dx, double dy) {
    public static final Affine IDENTITY = new Affine(1, 0, 0, 1, 0, 0);

    private static final int NEWTON_STEPS = 50;

    /** Mirrors x if asked, then rotates counter-clockwise, scales and shifts. */
    public static Affine similarity(double scale, double angleRad, boolean mirrored, Point shift) {
        Point xAxis = Point.polar(scale, angleRad);
        double sign = mirrored ? -1 : 1;
        return new Affine(sign * xAxis.x(), -xAxis.y(), sign * xAxis.y(), xAxis.x(), shift.x(), shift.y());
    }

    /** From the FITS pixels of a raster to those of a copy that is so many times as wide and as tall. */
    public static Affine resizing(double wider, double taller) {
        return new Affine(wider, 0, 0, taller, (1 - wider) / 2, (1 - taller) / 2);
    }

    public static Affine shift(Point by) {
        return new Affine(1, 0, 0, 1, by.x(), by.y());
    }

    /** The map that matches a smooth one at a point, by central differences over the given step. */
    public static Affine tangentTo(UnaryOperator<Point> map, Point at, double step) {
        Point right = new Point(step, 0);
        Point up = new Point(0, step);
        Point alongX =
                map.apply(at.plus(right)).minus(map.apply(at.minus(right))).times(0.5 / step);
        Point alongY = map.apply(at.plus(up)).minus(map.apply(at.minus(up))).times(0.5 / step);
        Point shift = map.apply(at).minus(alongX.times(at.x())).minus(alongY.times(at.y()));
        return new Affine(alongX.x(), alongY.x(), alongX.y(), alongY.y(), shift.x(), shift.y());
    }

    /** The point that a smooth map near the identity takes to the target, by Newton's method; NaN if it finds none. */
    public static Point solve(UnaryOperator<Point> map, Point target, double step, double tolerance) {
        Point point = target;
        for (int count = 0; count < NEWTON_STEPS; count++) {
            Point miss = target.minus(map.apply(point));
            if (miss.length() < tolerance) {
                return point;
            }
            point = point.plus(tangentTo(map, point, step).inverse().applyToOffset(miss));
        }
        return new Point(Double.NaN, Double.NaN);
    }

    /** This map, and then the other. */
    public Affine then(Affine next) {
        Point alongX = next.applyToOffset(new Point(xx, yx));
        Point alongY = next.applyToOffset(new Point(xy, yy));
        Point shift = next.apply(new Point(dx, dy));
        return new Affine(alongX.x(), alongY.x(), alongX.y(), alongY.y(), shift.x(), shift.y());
    }

    public Point apply(Point point) {
        return applyToOffset(point).plus(new Point(dx, dy));
    }

    public Point applyToOffset(Point offset) {
        return new Point(xx * offset.x() + xy * offset.y(), yx * offset.x() + yy * offset.y());
    }

    /** Negative where the map mirrors. */
    public double determinant() {
        return xx * yy - xy * yx;
    }

    /** The geometric mean of the stretch along the two axes. */
    public double scale() {
        return Math.sqrt(Math.abs(determinant()));
    }

    public Affine inverse() {
        double determinant = determinant();
        Affine linear = new Affine(yy / determinant, -xy / determinant, -yx / determinant, xx / determinant, 0, 0);
        Point shift = linear.applyToOffset(new Point(-dx, -dy));
        return new Affine(linear.xx, linear.xy, linear.yx, linear.yy, shift.x(), shift.y());
    }
}
