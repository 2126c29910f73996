package fiji.plugin.fsq.halo.model;

import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.MemberGalaxy;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.lens.TruncatedSphere;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;

/**
 * The member galaxies as truncated isothermal spheres, in the fit's frame, with b in units of the reference
 * galaxy's. Both b and the cut go as the square root of luminosity.
 *
 * @param galaxies for each sphere, in the catalog's frame
 * @param expectedB what is expected of the reference galaxy
 */
public record MemberLenses(
        List<TruncatedSphere> spheres, List<MemberGalaxy> galaxies, double referenceMagnitude, double expectedB) {
    /** More would cost time, and those far from the images act as one smooth halo, which the components take up. */
    private static final int MOST = 300;

    /** Of a long list, those that act most on the images. */
    public static MemberLenses of(Catalog catalog, FitFrame frame, List<Point> imagesInFit) {
        OptionalDouble scale = catalog.frame().arcsecPerUnit(frame.toCatalog().apply(Point.ORIGIN));
        double unitArcsec = scale.isPresent() ? scale.getAsDouble() * frame.unit() : Priors.TYPICAL_UNIT_ARCSEC;
        List<MemberGalaxy> members = catalog.cluster().members();
        double reference = members.stream()
                .mapToDouble(MemberGalaxy::magnitude)
                .sorted()
                .limit(Priors.MEMBER_REFERENCE_RANK)
                .max()
                .orElse(0);
        Function<MemberGalaxy, TruncatedSphere> toSphere = member -> {
            double root = Math.pow(10, -0.2 * (member.magnitude() - reference));
            double cut = root * Priors.MEMBER_CUT_ARCSEC / unitArcsec;
            return new TruncatedSphere(
                    frame.toFit().apply(member.position()), root, Priors.MEMBER_CORE_PER_CUT * cut, cut);
        };
        List<MemberGalaxy> kept = members.stream()
                .map(member -> Map.entry(member, -largestDeflection(toSphere.apply(member), imagesInFit)))
                .filter(entry -> Double.isFinite(entry.getValue()))
                .sorted(Map.Entry.comparingByValue())
                .limit(MOST)
                .map(Map.Entry::getKey)
                .toList();
        return new MemberLenses(
                kept.stream().map(toSphere).toList(), kept, reference, Priors.MEMBER_B_ARCSEC / unitArcsec);
    }

    private static double largestDeflection(TruncatedSphere sphere, List<Point> images) {
        double nearest = Double.POSITIVE_INFINITY;
        for (Point image : images) {
            nearest = Math.min(nearest, image.distanceTo(sphere.center()));
        }
        return sphere.b() * sphere.cut() / (sphere.cut() + nearest);
    }
}
