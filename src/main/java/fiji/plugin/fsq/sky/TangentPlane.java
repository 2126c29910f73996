package fiji.plugin.fsq.sky;

import fiji.plugin.fsq.geometry.Point;

/** The gnomonic projection about a reference, in arcsec: +x is west and +y north, as the sky is seen. */
public record TangentPlane(SkyPosition reference) implements SkyMapping {
    private static final double ARCSEC_PER_RAD = 3600 * 180 / Math.PI;

    @Override
    public SkyPosition toSky(Point point) {
        double east = -point.x() / ARCSEC_PER_RAD;
        double north = point.y() / ARCSEC_PER_RAD;
        double dec0 = Math.toRadians(reference.decDeg());
        double outward = Math.cos(dec0) - north * Math.sin(dec0);
        double poleward = Math.sin(dec0) + north * Math.cos(dec0);
        return new SkyPosition(
                reference.raDeg() + Math.toDegrees(Math.atan2(east, outward)),
                Math.toDegrees(Math.atan2(poleward, Math.hypot(east, outward))));
    }

    /** The far half of the sky has no place on the plane, and gives NaN. */
    @Override
    public Point fromSky(SkyPosition position) {
        double ra = Math.toRadians(Math.IEEEremainder(position.raDeg() - reference.raDeg(), 360));
        double dec0 = Math.toRadians(reference.decDeg());
        double cosDec = Math.cos(Math.toRadians(position.decDeg()));
        // Written in differences, so that small offsets keep their digits.
        double decOffset = Math.toRadians(position.decDeg() - reference.decDeg());
        double versine = 2 * Math.pow(Math.sin(ra / 2), 2);
        double cosDistance = Math.cos(decOffset) - Math.cos(dec0) * cosDec * versine;
        double north = Math.sin(decOffset) + Math.sin(dec0) * cosDec * versine;
        double scale = cosDistance > 0 ? ARCSEC_PER_RAD / cosDistance : Double.NaN;
        return new Point(-cosDec * Math.sin(ra) * scale, north * scale);
    }
}
