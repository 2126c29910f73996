package fiji.plugin.fsq.sky;

import java.util.Collection;

/** Right ascension in [0, 360) and declination, in degrees, ICRS. */
public record SkyPosition(double raDeg, double decDeg) {
    public SkyPosition {
        raDeg -= 360 * Math.floor(raDeg / 360);
        if (raDeg >= 360) {
            raDeg = 0;
        }
    }

    /** The mean direction, which is right across RA 0 and at the poles. */
    public static SkyPosition mean(Collection<SkyPosition> positions) {
        double x = 0;
        double y = 0;
        double z = 0;
        for (SkyPosition position : positions) {
            double ra = Math.toRadians(position.raDeg);
            double dec = Math.toRadians(position.decDeg);
            x += Math.cos(dec) * Math.cos(ra);
            y += Math.cos(dec) * Math.sin(ra);
            z += Math.sin(dec);
        }
        return new SkyPosition(Math.toDegrees(Math.atan2(y, x)), Math.toDegrees(Math.atan2(z, Math.hypot(x, y))));
    }

    public double arcsecTo(SkyPosition other) {
        double sinDec = Math.sin(Math.toRadians(other.decDeg - decDeg) / 2);
        double sinRa = Math.sin(Math.toRadians(other.raDeg - raDeg) / 2);
        double cosines = Math.cos(Math.toRadians(decDeg)) * Math.cos(Math.toRadians(other.decDeg));
        double haversine = sinDec * sinDec + cosines * sinRa * sinRa;
        return 3600 * Math.toDegrees(2 * Math.asin(Math.min(1, Math.sqrt(haversine))));
    }
}
