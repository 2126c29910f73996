package fiji.plugin.fsq.simulation;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.lens.Lens;
import fiji.plugin.fsq.lens.TruncatedSphere;

/**
 * A member galaxy of a mock cluster: a truncated isothermal sphere, whose strength and size stray from what its light
 * suggests.
 */
public record MockMember(Point center, double magnitude, double strength, double cut) {
    /** Of a galaxy at this magnitude; strength and cut are in Einstein radii of the main halo. */
    private static final double BRIGHT = 18;

    private static final double STRENGTH = 0.09;
    private static final double CUT = 0.45;
    private static final double LOG_SCATTER = 0.3;
    private static final double CORE_PER_CUT = 0.01;
    private static final double INTERLOPER_SHARE = 0.05;

    /** Around the halos, with a number per area that falls as 1/r. */
    static MockMember draw(MockTruth truth, RandomStream draws) {
        MockHalo host = truth.halos().get((int) draws.between(0, truth.halos().size()));
        Point center = host.shape().onEllipse(draws.between(0.2, 3.5) * truth.einsteinRadius(), draws.angleRad());
        return at(center, BRIGHT + 4.5 * Math.sqrt(draws.between(0, 1)), truth, draws);
    }

    /** As strong, but for the scatter, as the galaxy that is otherwise part of its halo. */
    static MockMember central(MockTruth truth, MockHalo halo, RandomStream draws) {
        Point center = halo.center().plus(Point.polar(truth.galaxyOffset().orElseThrow(), draws.angleRad()));
        return at(center, centralMagnitude(halo.size()), truth, draws);
    }

    /** Beside the main halo, and up to a magnitude fainter than its central galaxy. */
    static MockMember bright(MockTruth truth, RandomStream draws) {
        Point center = truth.halo().onEllipse(draws.between(0.8, 2.5) * truth.einsteinRadius(), draws.angleRad());
        return at(center, centralMagnitude(1) + draws.between(0, 1), truth, draws);
    }

    /** A nearby galaxy, which looks bright for its small mass. */
    static MockMember interloper(MockTruth truth, RandomStream draws) {
        MockMember bright = bright(truth, draws);
        return new MockMember(bright.center, bright.magnitude - 0.5, INTERLOPER_SHARE * bright.strength, bright.cut);
    }

    private static double centralMagnitude(double haloSize) {
        return BRIGHT - 5 * Math.log10(HaloProfile.GALAXY_SHARE * haloSize / STRENGTH);
    }

    private static MockMember at(Point center, double exactMagnitude, MockTruth truth, RandomStream draws) {
        double magnitude = Math.round(100 * exactMagnitude) / 100.0;
        double size = truth.einsteinRadius() * Math.pow(10, -0.2 * (magnitude - BRIGHT));
        return new MockMember(
                center,
                magnitude,
                STRENGTH * size * Math.exp(LOG_SCATTER * draws.gaussian()),
                CUT * size * Math.exp(LOG_SCATTER * draws.gaussian()));
    }

    /** Of a member whose whole mass, as a point, would have this Einstein radius. */
    public static double magnitudeOf(double pointEinsteinRadius, MockTruth truth) {
        return BRIGHT - 5 * Math.log10(pointEinsteinRadius / (truth.einsteinRadius() * Math.sqrt(STRENGTH * CUT)));
    }

    Lens lens() {
        return new TruncatedSphere(center, strength, CORE_PER_CUT * cut, cut);
    }
}
