package fiji.plugin.fsq.center;

import fiji.plugin.fsq.catalog.Quad;
import fiji.plugin.fsq.geometry.Point;

/** The angles between a quad's images, in radians, as seen from a trial center. */
public record QuadAngles(double theta12, double theta23, double theta34) {
    public static QuadAngles of(Quad quad, Point center) {
        Point second = quad.second().minus(center);
        Point third = quad.third().minus(center);
        return new QuadAngles(
                between(quad.first().minus(center), second),
                between(second, third),
                between(third, quad.fourth().minus(center)));
    }

    /** How far this quad lies above the Fundamental Surface. */
    public double residual() {
        return theta23 - FundamentalSurface.theta23(theta12, theta34);
    }

    private static double between(Point ray, Point other) {
        return Math.atan2(Math.abs(ray.cross(other)), ray.dot(other));
    }
}
