package fiji.plugin.fsq.geometry;

import java.util.List;
import java.util.function.UnaryOperator;

/** The covariance of a position. */
public record Covariance(double xx, double xy, double yy) {
    public static final Covariance ZERO = new Covariance(0, 0, 0);

    public static Covariance round(double sigma) {
        return new Covariance(sigma * sigma, 0, sigma * sigma);
    }

    /** The outer product of an offset with itself. */
    public static Covariance along(Point offset) {
        return new Covariance(offset.x() * offset.x(), offset.x() * offset.y(), offset.y() * offset.y());
    }

    /** The sample covariance about the points' mean. */
    public static Covariance of(List<Point> points) {
        Point mean = Point.mean(points);
        Covariance sum = ZERO;
        for (Point point : points) {
            sum = sum.plus(along(point.minus(mean)));
        }
        return sum.times(1.0 / (points.size() - 1));
    }

    /** The one whose {@link #ellipse} this is. */
    public static Covariance of(Ellipse ellipse) {
        return along(Point.polar(ellipse.a(), ellipse.angleRad()))
                .plus(along(Point.polar(ellipse.b(), ellipse.angleRad() + Math.PI / 2)));
    }

    public Covariance plus(Covariance other) {
        return new Covariance(xx + other.xx, xy + other.xy, yy + other.yy);
    }

    public Covariance times(double factor) {
        return new Covariance(xx * factor, xy * factor, yy * factor);
    }

    public Point apply(Point offset) {
        return new Point(xx * offset.x() + xy * offset.y(), xy * offset.x() + yy * offset.y());
    }

    /** Of the offsets after a linear map. */
    public Covariance through(UnaryOperator<Point> map) {
        Point left = map.apply(new Point(xx, xy));
        Point right = map.apply(new Point(xy, yy));
        Point upper = map.apply(new Point(left.x(), right.x()));
        return new Covariance(
                upper.x(), upper.y(), map.apply(new Point(left.y(), right.y())).y());
    }

    /** False if the spread lies on a line, is zero or is not finite. */
    public boolean spansThePlane() {
        return xx + yy > 0 && xx * yy - xy * xy > 1e-12 * (xx + yy) * (xx + yy);
    }

    public Covariance inverse() {
        return new Covariance(yy, -xy, xx).times(1 / (xx * yy - xy * xy));
    }

    /** The ellipse at one standard deviation. */
    public Ellipse ellipse(Point center) {
        double mean = (xx + yy) / 2;
        double split = Math.hypot((xx - yy) / 2, xy);
        return new Ellipse(
                center,
                Math.sqrt(mean + split),
                Math.sqrt(Math.max(0, mean - split)),
                Axes.normalized(Math.atan2(2 * xy, xx - yy) / 2));
    }
}
