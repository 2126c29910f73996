package fiji.plugin.fsq.center;

import fiji.plugin.fsq.catalog.Quad;
import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Covariance;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.geometry.Square;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The rectangular hyperbola through a quad's four images (Witt 1996). The center of an elliptical potential lies on it.
 * With u and v measured from its middle along its asymptotes, it is u·v = product.
 *
 * @param asymptote a unit vector along u
 */
public record WittHyperbola(Point middle, Point asymptote, double product) {
    private static final int VERTICES = 200;
    private static final double DEGENERATE = 1e-10;

    /** Empty where the images have no such hyperbola, as when they lie on a line. */
    public static Optional<WittHyperbola> through(Quad quad) {
        return through(quad.images());
    }

    /** The four images may be in any order. */
    public static Optional<WittHyperbola> through(List<Point> images) {
        // Measured from the first image, it is sin·(y² − x²)/2 + cos·xy + linear·(x, y) = 0.
        Point origin = images.get(0);
        Point p = images.get(1).minus(origin);
        Point q = images.get(2).minus(origin);
        Point r = images.get(3).minus(origin);
        // These weights cancel the linear term, which leaves an equation for sin and cos alone.
        Point weighted = squares(p)
                .times(q.cross(r))
                .plus(squares(q).times(r.cross(p)))
                .plus(squares(r).times(p.cross(q)));
        if (!(weighted.length() > DEGENERATE * Math.pow(p.dot(p) + q.dot(q) + r.dot(r), 2))) {
            return Optional.empty();
        }
        Point sinCos = new Point(weighted.y(), -weighted.x()).times(1 / weighted.length());
        Covariance normal = Covariance.along(p).plus(Covariance.along(q)).plus(Covariance.along(r));
        Point linear = normal.inverse()
                .apply(p.times(-sinCos.dot(squares(p)))
                        .plus(q.times(-sinCos.dot(squares(q))))
                        .plus(r.times(-sinCos.dot(squares(r)))));
        Point middle = new Point(
                sinCos.x() * linear.x() - sinCos.y() * linear.y(), -sinCos.y() * linear.x() - sinCos.x() * linear.y());
        return Optional.of(new WittHyperbola(
                origin.plus(middle), Point.polar(1, Math.atan2(sinCos.x(), sinCos.y()) / 2), -linear.dot(middle) / 2));
    }

    private static Point squares(Point point) {
        return new Point((point.y() * point.y() - point.x() * point.x()) / 2, point.x() * point.y());
    }

    /** Zero on the hyperbola; an area, with a sign for the side. */
    double level(Point point) {
        Point offset = point.minus(middle);
        return asymptote.dot(offset) * asymptote.cross(offset) - product;
    }

    /** The parts that cross the square, each as a line of points. */
    public List<List<Point>> branches(Square square) {
        double reach = square.middle().distanceTo(middle) + 2 * square.radius();
        double waist = Math.max(Math.sqrt(Math.abs(product)), 1e-9 * reach);
        Affine toPlane = Affine.similarity(1, asymptote.angleRad(), false, middle);
        List<List<Point>> lines = new ArrayList<>();
        for (int side : List.of(-1, 1)) {
            List<Point> line = new ArrayList<>();
            for (int i = -VERTICES; i <= VERTICES; i++) {
                // Even steps in u − v are nearly even along the curve.
                double gap = reach * i / VERTICES;
                double u = (gap + Math.sqrt(gap * gap + 4 * waist * waist)) / 2;
                Point point = toPlane.apply(new Point(side * u, side * Math.copySign(u - gap, product)));
                if (square.depthOf(point) >= 0) {
                    line.add(point);
                } else if (!line.isEmpty()) {
                    lines.add(line);
                    line = new ArrayList<>();
                }
            }
            lines.add(line);
        }
        return lines.stream().filter(line -> line.size() > 1).toList();
    }
}
