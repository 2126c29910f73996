package fiji.plugin.fsq.testing;

import fiji.plugin.fsq.catalog.Quad;
import fiji.plugin.fsq.geometry.Point;
import java.util.List;

/** δ exactly as the papers write it, in doubles and with its own copy of the coefficients. */
public final class PlainDelta {
    private static final double[][] SURFACE = {
        {-5.792, 1.784, 0.1643, -0.04579, -0.0001593},
        {1.783, -0.7275, 0.05493, 0.01487},
        {0.1648, 0.0549, -0.03429},
        {-0.04591, 0.01487},
        {-0.0001486}
    };

    private PlainDelta() {}

    public static double at(List<Quad> quads, Point center) {
        double squares = 0;
        for (Quad quad : quads) {
            double residual = residual(quad, center);
            squares += residual * residual;
        }
        return Math.sqrt(squares / quads.size());
    }

    public static double residual(Quad quad, Point center) {
        return residual(
                angle(quad.first(), quad.second(), center),
                angle(quad.second(), quad.third(), center),
                angle(quad.third(), quad.fourth(), center));
    }

    /** Positive above the surface. */
    public static double residual(double theta12, double theta23, double theta34) {
        double surface = 0;
        for (int i = SURFACE.length - 1; i >= 0; i--) {
            double row = 0;
            for (int j = SURFACE[i].length - 1; j >= 0; j--) {
                row = row * theta34 + SURFACE[i][j];
            }
            surface = surface * theta12 + row;
        }
        return theta23 - surface;
    }

    private static double angle(Point a, Point b, Point center) {
        double ax = a.x() - center.x();
        double ay = a.y() - center.y();
        double bx = b.x() - center.x();
        double by = b.y() - center.y();
        return Math.atan2(Math.abs(ax * by - ay * bx), ax * bx + ay * by);
    }
}
