package fiji.plugin.fsq.center;

import fiji.plugin.fsq.catalog.Quad;
import fiji.plugin.fsq.geometry.Point;

/** The angles between a quad's images, in radians, as seen from a trial center. */
public record QuadAngles(double theta12, double theta23, double theta34) {
    public static QuadAngles of(Quad quad, Point center) {
        Point ray1 = quad.first().minus(center);
        Point ray2 = quad.second().minus(center);
        Point ray3 = quad.third().minus(center);
        Point ray4 = quad.fourth().minus(center);
        return new QuadAngles(ray1.angleTo(ray2), ray2.angleTo(ray3), ray3.angleTo(ray4));
    }

    /** How far this quad lies above the Fundamental Surface. */
    public double residual() {
        return theta23 - FundamentalSurface.theta23(theta12, theta34);
    }
}
