package fiji.plugin.fsq.halo;

import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.MemberGalaxy;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.lens.TruncatedSphere;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * The member galaxies as truncated isothermal spheres, in the fit's frame, with strengths in units of the reference
 * galaxy's. Strength and size both go as the square root of luminosity.
 *
 * @param referenceStrength what is expected of the reference galaxy
 */
record MemberLenses(List<TruncatedSphere> spheres, double referenceStrength) {
    private static final int REFERENCE_RANK = 4;
    private static final double REFERENCE_STRENGTH_ARCSEC = 1.5;
    private static final double REFERENCE_CUT_ARCSEC = 8;
    private static final double CORE_PER_CUT = 0.01;
    /** The fit's unit, for a catalog whose scale is unknown. */
    private static final double TYPICAL_UNIT_ARCSEC = 20;

    private static final int MOST = 300;

    /** Of a long list, those that act most on the images. */
    static MemberLenses of(Catalog catalog, FitFrame frame, List<Point> imagesInFit) {
        OptionalDouble scale = catalog.frame().arcsecPerUnit(frame.toCatalog().apply(Point.ORIGIN));
        double unitArcsec = scale.isPresent() ? scale.getAsDouble() * frame.unit() : TYPICAL_UNIT_ARCSEC;
        List<MemberGalaxy> members = catalog.cluster().members();
        double reference = members.stream()
                .mapToDouble(MemberGalaxy::magnitude)
                .sorted()
                .limit(REFERENCE_RANK)
                .max()
                .orElse(0);
        List<TruncatedSphere> spheres = members.stream()
                .map(member -> {
                    double root = Math.pow(10, -0.2 * (member.magnitude() - reference));
                    double cut = root * REFERENCE_CUT_ARCSEC / unitArcsec;
                    return new TruncatedSphere(frame.toFit().apply(member.position()), root, CORE_PER_CUT * cut, cut);
                })
                .map(sphere -> Map.entry(sphere, -largestDeflection(sphere, imagesInFit)))
                .filter(entry -> Double.isFinite(entry.getValue()))
                .sorted(Map.Entry.comparingByValue())
                .limit(MOST)
                .map(Map.Entry::getKey)
                .toList();
        return new MemberLenses(spheres, REFERENCE_STRENGTH_ARCSEC / unitArcsec);
    }

    private static double largestDeflection(TruncatedSphere sphere, List<Point> images) {
        double nearest = Double.POSITIVE_INFINITY;
        for (Point image : images) {
            nearest = Math.min(nearest, image.distanceTo(sphere.center()));
        }
        return sphere.b() * sphere.cut() / (sphere.cut() + nearest);
    }
}
