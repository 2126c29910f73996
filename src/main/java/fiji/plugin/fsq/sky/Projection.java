package fiji.plugin.fsq.sky;

import fiji.plugin.fsq.geometry.Point;

/** The zenithal projections that a {@link Wcs} can have, as departures from the tangent plane. Offsets are in degrees. */
enum Projection {
    TAN(0),
    SIN(1);

    private final double bendPerDeg2;

    Projection(double bend) {
        bendPerDeg2 = bend * Math.pow(Math.PI / 180, 2);
    }

    Point toTangentPlane(Point offset) {
        return offset.times(1 / Math.sqrt(1 - bendPerDeg2 * offset.dot(offset)));
    }

    Point fromTangentPlane(Point offset) {
        return offset.times(1 / Math.sqrt(1 + bendPerDeg2 * offset.dot(offset)));
    }
}
