package fiji.plugin.fsq.center;

import fiji.plugin.fsq.catalog.Quad;
import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.geometry.Spread;
import fiji.plugin.fsq.geometry.Square;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * The rectangular hyperbola through a quad's four images (Witt 1996). The center of an elliptical potential lies on it.
 * With u and v measured from its middle along its asymptotes, it is u·v = product.
 *
 * @param asymptote a unit vector along u
 */
public record WittHyperbola(Point middle, Point asymptote, double product) {
    private static final int VERTICES = 400;

    /** Empty where the images have no such hyperbola, as when they lie on a line. */
    public static Optional<WittHyperbola> through(Quad quad) {
        return through(quad.images());
    }

    /** The four images may be in any order. */
    public static Optional<WittHyperbola> through(List<Point> images) {
        Spread spread = Spread.of(images);
        if (spread.rms() == 0) {
            return Optional.empty();
        }
        RealMatrix terms = MatrixUtils.createRealMatrix(5, 4);
        for (int i = 0; i < 4; i++) {
            Point p = images.get(i).minus(spread.mean()).times(1 / spread.rms());
            terms.setColumn(i, new double[] {(p.y() * p.y() - p.x() * p.x()) / 2, p.x() * p.y(), p.x(), p.y(), 1});
        }
        // The conic's coefficients are orthogonal to the terms of every image.
        double[] conic = new QRDecomposition(terms).getQ().getColumn(4);
        double norm = Math.hypot(conic[0], conic[1]);
        if (norm < 1e-9) {
            return Optional.empty();
        }
        double sin = conic[0] / norm;
        double cos = conic[1] / norm;
        Point linear = new Point(conic[2], conic[3]).times(1 / norm);
        Point middle = new Point(sin * linear.x() - cos * linear.y(), -cos * linear.x() - sin * linear.y());
        double product = -(conic[4] / norm + linear.dot(middle) / 2);
        return Optional.of(new WittHyperbola(
                spread.mean().plus(middle.times(spread.rms())),
                Point.polar(1, Math.atan2(sin, cos) / 2),
                product * spread.rms() * spread.rms()));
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
                double u = (gap + Math.hypot(gap, 2 * waist)) / 2;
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
