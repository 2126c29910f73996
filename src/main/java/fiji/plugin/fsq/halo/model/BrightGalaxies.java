package fiji.plugin.fsq.halo.model;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.lens.TruncatedSphere;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The members that may each be the central galaxy of a halo. */
public final class BrightGalaxies {
    private BrightGalaxies() {}

    /** A halo to start from on each of them, the brightest first. */
    public static List<MassComponent> halos(FittedImages images) {
        List<TruncatedSphere> near = images.members().spheres().stream()
                .filter(member -> images.positions().stream()
                        .anyMatch(image -> image.distanceTo(member.center()) < Priors.BRIGHT_GALAXY_REACH))
                .sorted(Comparator.comparingDouble(member -> -luminosity(member)))
                .toList();
        List<TruncatedSphere> bright = new ArrayList<>();
        for (TruncatedSphere member : near) {
            double fainter = 2.5 * Math.log10(luminosity(near.get(0)) / luminosity(member));
            if (bright.size() < Priors.MOST_BRIGHT_GALAXIES
                    && fainter < Priors.BRIGHT_GALAXY_MAGNITUDES
                    && bright.stream()
                            .allMatch(other -> other.center().distanceTo(member.center()) > Thresholds.HALOS_APART)) {
                bright.add(member);
            }
        }
        double light = bright.stream().mapToDouble(BrightGalaxies::luminosity).sum();
        return bright.stream()
                .map(member -> {
                    Anchor anchor = Anchor.on(
                            member.center(), luminosity(member) / light, ellipticityAround(images, member.center()));
                    return MassComponent.round(
                            anchor,
                            member.center(),
                            Math.exp(anchor.logB().valueAt(0)),
                            anchor.cores().usual());
                })
                .toList();
    }

    /** Of the members' light, as a vector at twice the angle of its long axis: 0 if it is round, and 1 if it lies on a line. */
    private static Point ellipticityAround(FittedImages images, Point center) {
        Point sum = Point.ORIGIN;
        double weights = Double.MIN_NORMAL;
        for (TruncatedSphere member : images.members().spheres()) {
            Point offset = member.center().minus(center);
            double reach = offset.length() / Priors.ALIGNMENT_REACH;
            double weight = luminosity(member) * reach * Math.exp(-reach * reach / 2);
            sum = sum.plus(Point.polar(weight, 2 * offset.angleRad()));
            weights += weight;
        }
        return sum.times(1 / weights);
    }

    /** In any unit. It is taken from the cut, which a freed member keeps. */
    private static double luminosity(TruncatedSphere member) {
        return member.cut() * member.cut();
    }
}
