package fiji.plugin.fsq.halo.model;

import fiji.plugin.fsq.catalog.GivenPart;
import fiji.plugin.fsq.catalog.LensingCluster;
import fiji.plugin.fsq.catalog.MemberGalaxy;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.lens.TruncatedSphere;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * The member galaxies as truncated isothermal spheres, in the fit's frame, with b in units of the reference
 * galaxy's. Both b and the cut go as the square root of luminosity. One that the user has freed has a b of 0 here.
 *
 * @param galaxies for each sphere, in the catalog's frame
 * @param expectedB what is expected of the reference galaxy
 */
public record MemberLenses(
        List<TruncatedSphere> spheres, List<MemberGalaxy> galaxies, double referenceMagnitude, double expectedB) {
    /** More would cost time, and those far from the images act as one smooth halo, which the components take up. */
    private static final int MOST = 300;

    /** Of a long list, those that act most on the images. */
    static MemberLenses of(LensingCluster cluster, FitFrame frame, double unitArcsec, List<Point> imagesInFit) {
        List<MemberGalaxy> members = new ArrayList<>(cluster.members());
        Set<MemberGalaxy> freed = new HashSet<>();
        for (GivenPart given : cluster.parts(GivenPart.Kind.GALAXY)) {
            FreedGalaxy.memberAt(given, cluster, frame.unit() / unitArcsec)
                    .ifPresent(FreedGalaxy.ownRedshift(given, cluster).isPresent() ? members::remove : freed::add);
        }
        double reference = members.stream()
                .mapToDouble(MemberGalaxy::magnitude)
                .sorted()
                .limit(Priors.MEMBER_REFERENCE_RANK)
                .max()
                .orElse(0);
        Function<MemberGalaxy, TruncatedSphere> toSphere = member -> {
            double size = sizeAt(member.magnitude(), reference);
            double cut = size * Priors.MEMBER_CUT_ARCSEC / unitArcsec;
            return new TruncatedSphere(
                    frame.toFit().apply(member.position()),
                    freed.contains(member) ? 0 : size,
                    Priors.MEMBER_CORE_PER_CUT * cut,
                    cut);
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

    /** A galaxy's b and cut over the reference galaxy's. */
    double sizeAt(double magnitude) {
        return sizeAt(magnitude, referenceMagnitude);
    }

    private static double sizeAt(double magnitude, double reference) {
        return Math.pow(10, -0.2 * (magnitude - reference));
    }

    private static double largestDeflection(TruncatedSphere sphere, List<Point> images) {
        double nearest = Double.POSITIVE_INFINITY;
        for (Point image : images) {
            nearest = Math.min(nearest, image.distanceTo(sphere.center()));
        }
        // The cut goes as b, and a freed member keeps it.
        return sphere.cut() * sphere.cut() / (sphere.cut() + nearest);
    }
}
