package fiji.plugin.fsq.simulation;

import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.lens.Cosmology;
import fiji.plugin.fsq.lens.EllipticalShape;
import fiji.plugin.fsq.lens.LensPlane;
import fiji.plugin.fsq.option.OptionValues;
import fiji.plugin.fsq.sky.SkyPosition;
import fiji.plugin.fsq.sky.Wcs;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * The parameters of one mock cluster, chosen or drawn, in pixels and for a source at the redshift of its plane.
 *
 * @param halos the main one first
 * @param einsteinRadius of the main halo if it were round and held the subhalos' mass too
 * @param galaxyOffset of each central galaxy from its halo; empty if it is part of the halo, and no member
 */
public record MockTruth(
        List<MockHalo> halos,
        Flattened flattened,
        HaloProfile profile,
        double einsteinRadius,
        double concentration,
        LensPlane plane,
        double substructure,
        int subhalos,
        double compactness,
        double shear,
        double shearAngleRad,
        OptionalDouble galaxyOffset,
        Wcs wcs) {
    private static final double REFERENCE_REDSHIFT = 2;

    /** Several halos must be smaller to fit the picture. */
    private static final double SHRINKING_POWER = -0.85;

    public MockTruth {
        halos = List.copyOf(halos);
    }

    /** Every parameter is drawn even if it is chosen, so that choosing one leaves the others as they were. */
    static MockTruth draw(OptionValues options, RandomStream draws, RandomStream forMoreHalos) {
        Flattened flattened = options.get(SimulationOptions.ELLIPTICAL);
        int count = options.get(SimulationOptions.HALOS);
        Point center = options.find(SimulationOptions.CENTER)
                .orElse(MockField.MIDDLE.plus(Point.polar(draws.between(15, 45), draws.angleRad())));
        double ellipticity =
                options.find(SimulationOptions.ELLIPTICITY).orElse(flattened.ellipticity(draws.between(0.05, 0.2)));
        double angleDeg = options.find(SimulationOptions.ANGLE).orElse(draws.between(0, 180));
        double einsteinRadius = options.find(SimulationOptions.EINSTEIN_RADIUS)
                .orElse(draws.between(120, 150) * Math.pow(count, SHRINKING_POWER));
        double redshift = options.find(SimulationOptions.REDSHIFT).orElse(draws.between(0.25, 0.55));
        double secondDistance = options.find(SimulationOptions.SECOND_DISTANCE).orElse(draws.between(1.5, 2.5));
        Point secondCenter = center.plus(Point.polar(secondDistance * einsteinRadius, draws.angleRad()));
        double concentration = options.find(SimulationOptions.CONCENTRATION).orElse(draws.between(4, 8));
        double compactness = options.find(SimulationOptions.COMPACTNESS).orElse(draws.between(0, 1));
        List<MockHalo> chosen = Stream.of(
                        new MockHalo(EllipticalShape.of(center, 1 - ellipticity, Math.toRadians(angleDeg)), 1),
                        new MockHalo(
                                EllipticalShape.of(secondCenter, draws.between(0.8, 0.95), draws.angleRad()),
                                options.get(SimulationOptions.SECOND_HALO)))
                .filter(halo -> halo.size() > 0)
                .toList();
        List<MockHalo> halos = MockHalo.grown(chosen, count, einsteinRadius, flattened, forMoreHalos);
        return new MockTruth(
                count > 1 && !options.isGiven(SimulationOptions.CENTER) ? around(center, halos) : halos,
                flattened,
                options.get(SimulationOptions.PROFILE),
                einsteinRadius,
                concentration,
                new LensPlane(
                        new Cosmology(options.get(SimulationOptions.HUBBLE), Cosmology.STANDARD.omegaMatter()),
                        redshift,
                        Math.max(REFERENCE_REDSHIFT, 2 * redshift),
                        options.get(SimulationOptions.PIXEL_SCALE)),
                options.get(SimulationOptions.SUBSTRUCTURE),
                options.get(SimulationOptions.SUBSTRUCTURE) > 0 ? options.get(SimulationOptions.SUBHALOS) : 0,
                compactness,
                options.get(SimulationOptions.SHEAR),
                draws.between(0, Math.PI),
                options.find(SimulationOptions.GALAXY_OFFSET)
                        .map(OptionalDouble::of)
                        .orElse(OptionalDouble.empty()),
                drawWcs(options.get(SimulationOptions.PIXEL_SCALE), draws));
    }

    private static List<MockHalo> around(Point middle, List<MockHalo> halos) {
        Point shift =
                middle.minus(Point.mean(halos.stream().map(MockHalo::center).toList()));
        return halos.stream().map(halo -> halo.shifted(shift)).toList();
    }

    /** North is never near up or another axis, so that a fault in a conversion shows. */
    private static Wcs drawWcs(double arcsecPerPixel, RandomStream draws) {
        SkyPosition middle = new SkyPosition(
                Math.round(draws.between(0, 360_000)) / 1000.0, Math.round(draws.between(-60_000, 60_000)) / 1000.0);
        double turnRad = Math.toRadians(Math.round(draws.between(25, 65)) + 90 * Math.floor(draws.between(0, 4)));
        return Wcs.tan(middle, MockField.MIDDLE, Affine.similarity(arcsecPerPixel, turnRad, false, Point.ORIGIN));
    }

    /** The main one's. */
    public EllipticalShape halo() {
        return halos.get(0).shape();
    }

    public Point center() {
        return halo().center();
    }
}
