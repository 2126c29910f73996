package fiji.plugin.fsq.sky;

import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Axes;
import fiji.plugin.fsq.geometry.Point;

/** Says where on the sky the points of a plane lie. */
public interface SkyMapping {
    SkyPosition toSky(Point point);

    Point fromSky(SkyPosition position);

    /** Turns offsets near a point into arcsec west and north. */
    default Affine toArcsecNear(Point point) {
        TangentPlane local = new TangentPlane(toSky(point));
        return Affine.tangentTo(near -> local.fromSky(toSky(near)), point, 1);
    }

    /** An axis through a point, as an angle east of north in [0, π). */
    default double positionAngleRad(Point point, double axisRad) {
        Point westNorth = toArcsecNear(point).applyToOffset(Point.polar(1, axisRad));
        return Axes.normalized(Math.atan2(-westNorth.x(), westNorth.y()));
    }
}
