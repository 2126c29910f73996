package fiji.plugin.fsq.center;

import fiji.plugin.fsq.catalog.Quad;
import fiji.plugin.fsq.geometry.Point;

/** The angles between a quad's images, in radians, as seen from a trial center. */
public record QuadAngles(double theta12, double theta23, double theta34) {
    public static QuadAngles of(Quad quad, Point center) {
        return new QuadAngles(
                RayAngle.between(quad.first(), quad.second(), center),
                RayAngle.between(quad.second(), quad.third(), center),
                RayAngle.between(quad.third(), quad.fourth(), center));
    }

    /** How far this quad lies above the Fundamental Surface. */
    public double residual() {
        return theta23 - FundamentalSurface.theta23(theta12, theta34);
    }
}
