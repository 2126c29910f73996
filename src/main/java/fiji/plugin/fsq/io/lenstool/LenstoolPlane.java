package fiji.plugin.fsq.io.lenstool;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.sky.SkyPosition;

/** Lenstool's offsets in arcsec, west and north. They are differences in RA and Dec, not places on a tangent plane. */
public record LenstoolPlane(SkyPosition reference) {
    /** RA and Dec. */
    Point toDegrees(Point offset) {
        SkyPosition position = new SkyPosition(
                reference.raDeg() - offset.x() / arcsecPerRaDegree(), reference.decDeg() + offset.y() / 3600);
        return new Point(position.raDeg(), position.decDeg());
    }

    public Point fromSky(SkyPosition position) {
        return new Point(
                -Math.IEEEremainder(position.raDeg() - reference.raDeg(), 360) * arcsecPerRaDegree(),
                (position.decDeg() - reference.decDeg()) * 3600);
    }

    private double arcsecPerRaDegree() {
        return 3600 * Math.cos(Math.toRadians(reference.decDeg()));
    }
}
