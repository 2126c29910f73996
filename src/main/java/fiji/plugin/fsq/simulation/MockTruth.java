package fiji.plugin.fsq.simulation;

import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.lens.Cosmology;
import fiji.plugin.fsq.lens.EllipticalShape;
import fiji.plugin.fsq.lens.LensPlane;
import fiji.plugin.fsq.option.OptionValues;
import fiji.plugin.fsq.sky.SkyPosition;
import fiji.plugin.fsq.sky.Wcs;

/**
 * The parameters of one mock cluster, chosen or drawn, in pixels and for a source at redshift 2.
 *
 * @param halo the main halo's potential
 * @param einsteinRadius of the main halo if it were round and held the subhalos' mass too
 * @param secondHalo its Einstein radius over the main halo's; 0 for none
 */
public record MockTruth(
        EllipticalShape halo,
        HaloProfile profile,
        double einsteinRadius,
        double concentration,
        LensPlane plane,
        double substructure,
        int subhalos,
        double compactness,
        double secondHalo,
        EllipticalShape secondShape,
        double shear,
        double shearAngleRad,
        Wcs wcs) {
    private static final double REFERENCE_REDSHIFT = 2;

    /** Every parameter is drawn even if it is chosen, so that choosing one leaves the others as they were. */
    static MockTruth draw(OptionValues options, RandomStream draws) {
        Point center = options.find(SimulationOptions.CENTER)
                .orElse(MockField.MIDDLE.plus(Point.polar(draws.between(15, 45), draws.angleRad())));
        double ellipticity = options.find(SimulationOptions.ELLIPTICITY).orElse(draws.between(0.05, 0.2));
        double angleDeg = options.find(SimulationOptions.ANGLE).orElse(draws.between(0, 180));
        double einsteinRadius = options.find(SimulationOptions.EINSTEIN_RADIUS).orElse(draws.between(120, 150));
        double redshift = options.find(SimulationOptions.REDSHIFT).orElse(draws.between(0.25, 0.55));
        double secondDistance = options.find(SimulationOptions.SECOND_DISTANCE).orElse(draws.between(1.5, 2.5));
        Point secondCenter = center.plus(Point.polar(secondDistance * einsteinRadius, draws.angleRad()));
        return new MockTruth(
                EllipticalShape.of(center, 1 - ellipticity, Math.toRadians(angleDeg)),
                options.get(SimulationOptions.PROFILE),
                einsteinRadius,
                options.find(SimulationOptions.CONCENTRATION).orElse(draws.between(4, 8)),
                new LensPlane(
                        Cosmology.STANDARD, redshift, REFERENCE_REDSHIFT, options.get(SimulationOptions.PIXEL_SCALE)),
                options.get(SimulationOptions.SUBSTRUCTURE),
                options.get(SimulationOptions.SUBSTRUCTURE) > 0 ? options.get(SimulationOptions.SUBHALOS) : 0,
                options.find(SimulationOptions.COMPACTNESS).orElse(draws.between(0, 1)),
                options.get(SimulationOptions.SECOND_HALO),
                EllipticalShape.of(secondCenter, draws.between(0.8, 0.95), draws.angleRad()),
                options.get(SimulationOptions.SHEAR),
                draws.between(0, Math.PI),
                drawWcs(options.get(SimulationOptions.PIXEL_SCALE), draws));
    }

    /** North is never near up or another axis, so that a fault in a conversion shows. */
    private static Wcs drawWcs(double arcsecPerPixel, RandomStream draws) {
        SkyPosition middle = new SkyPosition(
                Math.round(draws.between(0, 360_000)) / 1000.0, Math.round(draws.between(-60_000, 60_000)) / 1000.0);
        double turnRad = Math.toRadians(Math.round(draws.between(25, 65)) + 90 * Math.floor(draws.between(0, 4)));
        return Wcs.tan(middle, MockField.MIDDLE, Affine.similarity(arcsecPerPixel, turnRad, false, Point.ORIGIN));
    }

    public Point center() {
        return halo.center();
    }
}
