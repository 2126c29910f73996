package fiji.plugin.fsq.simulation.render;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.lens.EllipticalShape;

/**
 * An elliptical patch of light with a Sérsic profile, peak · exp(−(|r − ring| / scale)^(1/sersic)).
 *
 * @param ring the radius at which it is brightest; 0 for all but rings
 */
record SersicGlow(EllipticalShape shape, double scale, double sersic, double ring, double peak, BandColor tint) {
    static final double GAUSSIAN = 0.5;

    /** Fainter light than this is lost in the noise, and not drawn. */
    private static final double FAINTEST = 0.05;

    static SersicGlow knot(Point center, double scale, double peak, BandColor tint) {
        return new SersicGlow(EllipticalShape.round(center), scale, GAUSSIAN, 0, peak, tint);
    }

    static SersicGlow disc(EllipticalShape shape, double scale, double peak, BandColor tint) {
        return new SersicGlow(shape, scale, 1, 0, peak, tint);
    }

    /** Nearer to a point and smaller by a factor, at the same surface brightness. */
    SersicGlow shrunkToward(Point origin, double factor) {
        Point center = origin.plus(shape.center().minus(origin).times(factor));
        return new SersicGlow(
                new EllipticalShape(center, shape.axisRatio(), shape.majorAxis()),
                factor * scale,
                sersic,
                factor * ring,
                peak,
                tint);
    }

    /** How far a point lies from the brightest part. */
    double offset(double x, double y) {
        return Math.abs(shape.radius(x, y) - ring);
    }

    double brightness(double offset) {
        return peak * Math.exp(-Math.pow(offset / scale, 1 / sersic));
    }

    /** The offset beyond which nothing is drawn. */
    double extent() {
        return scale * Math.pow(Math.max(0, Math.log(peak / FAINTEST)), sersic);
    }
}
