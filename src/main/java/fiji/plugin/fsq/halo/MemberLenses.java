package fiji.plugin.fsq.halo;

import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.MemberGalaxy;
import fiji.plugin.fsq.geometry.Point;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * The member galaxies as truncated isothermal spheres, in the fit's frame, with strengths in units of the reference
 * galaxy's. Strength and size both go as the square root of luminosity.
 *
 * @param referenceStrength what is expected of the reference galaxy
 */
record MemberLenses(List<Sphere> spheres, double referenceStrength) {
    private static final int REFERENCE_RANK = 4;
    private static final double REFERENCE_STRENGTH_ARCSEC = 1.5;
    private static final double REFERENCE_CUT_ARCSEC = 8;
    private static final double CORE_PER_CUT = 0.01;
    /** The fit's unit, for a catalog whose scale is unknown. */
    private static final double TYPICAL_UNIT_ARCSEC = 20;

    private static final int MOST = 300;

    /** Its deflection is strength·(R/(core + √(core² + R²)) − R/(cut + √(cut² + R²))). */
    record Sphere(Point center, double strength, double cut) {
        double core() {
            return CORE_PER_CUT * cut;
        }

        FieldSamples sample(double[] x, double[] y) {
            FieldSamples field = FieldSamples.zero(x.length);
            double core = core();
            for (int i = 0; i < x.length; i++) {
                double dx = x[i] - center.x();
                double dy = y[i] - center.y();
                double squared = dx * dx + dy * dy;
                double inner = Math.sqrt(core * core + squared);
                double outer = Math.sqrt(cut * cut + squared);
                double near = 1 / (core + inner);
                double far = 1 / (cut + outer);
                double mean = strength * (near - far);
                double bend = strength * (far * far / outer - near * near / inner);
                field.x()[i] = mean * dx;
                field.y()[i] = mean * dy;
                field.xx()[i] = mean + bend * dx * dx;
                field.xy()[i] = bend * dx * dy;
                field.yy()[i] = mean + bend * dy * dy;
            }
            return field;
        }
    }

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
        List<Sphere> spheres = members.stream()
                .map(member -> {
                    double root = Math.pow(10, -0.2 * (member.magnitude() - reference));
                    return new Sphere(
                            frame.toFit().apply(member.position()), root, root * REFERENCE_CUT_ARCSEC / unitArcsec);
                })
                .map(sphere -> Map.entry(sphere, -largestDeflection(sphere, imagesInFit)))
                .filter(entry -> Double.isFinite(entry.getValue()))
                .sorted(Map.Entry.comparingByValue())
                .limit(MOST)
                .map(Map.Entry::getKey)
                .toList();
        return new MemberLenses(spheres, REFERENCE_STRENGTH_ARCSEC / unitArcsec);
    }

    private static double largestDeflection(Sphere sphere, List<Point> images) {
        double nearest = Double.POSITIVE_INFINITY;
        for (Point image : images) {
            nearest = Math.min(nearest, image.distanceTo(sphere.center));
        }
        return sphere.strength * sphere.cut / (sphere.cut + nearest);
    }
}
