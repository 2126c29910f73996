package fiji.plugin.fsq.halo.model;

import fiji.plugin.fsq.catalog.GivenPart;
import fiji.plugin.fsq.catalog.LensingCluster;
import fiji.plugin.fsq.catalog.MemberGalaxy;
import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.lens.EllipticalShape;
import fiji.plugin.fsq.lens.LensPlane;
import fiji.plugin.fsq.lens.TruncatedEllipsoid;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/**
 * A galaxy whose strength, size and shape are fitted, as a truncated isothermal ellipsoid. One that lies in front of the cluster or
 * behind it bends each source's light by its own efficiency, but at the place where it is seen.
 *
 * @param logB for the b that it would have in the cluster's plane
 * @param ellipticity as a {@link MassComponent}'s
 */
public record FreedGalaxy(Expected expected, Point center, double logB, Point ellipticity, double logCut)
        implements Part {
    /**
     * What is known of it beforehand.
     *
     * @param member the one whose place it takes
     * @param redshift empty if it lies in the cluster
     * @param error of its center; empty if that is fixed
     */
    public record Expected(
            GivenPart given,
            Optional<MemberGalaxy> member,
            OptionalDouble redshift,
            Point center,
            OptionalDouble error,
            double b,
            double cut) {}

    /** Those of the catalog, as they are expected. */
    static List<FreedGalaxy> of(FittedImages images) {
        LensingCluster cluster = images.catalog().cluster();
        double unitArcsec = images.unitArcsec();
        List<FreedGalaxy> galaxies = new ArrayList<>();
        for (GivenPart given : cluster.parts(GivenPart.Kind.GALAXY)) {
            Optional<MemberGalaxy> member =
                    memberAt(given, cluster, images.frame().unit() / unitArcsec);
            OptionalDouble redshift = ownRedshift(given, cluster);
            // A magnitude means something only beside the members'.
            OptionalDouble seen = DoubleStream.concat(
                            given.magnitude().stream(), member.stream().mapToDouble(MemberGalaxy::magnitude))
                    .filter(any -> !images.members().spheres().isEmpty())
                    .map(images.members()::sizeAt)
                    .findFirst();
            double size = seen.orElse(Priors.FREED_GALAXY_SIZE);
            double farther = seen.isPresent() && redshift.isPresent()
                    ? luminosityDistance(Distances.of(images).plane(), redshift.getAsDouble())
                    : 1;
            Expected expected = new Expected(
                    given,
                    member,
                    redshift,
                    images.frame()
                            .toFit()
                            .apply(member.map(MemberGalaxy::position).orElse(given.position())),
                    given.errorArcsec().stream()
                            .map(arcsec -> arcsec / unitArcsec)
                            .findFirst(),
                    farther * size * Priors.MEMBER_B_ARCSEC / unitArcsec,
                    size * Priors.MEMBER_CUT_ARCSEC / unitArcsec);
            galaxies.add(new FreedGalaxy(
                    expected, expected.center, Math.log(expected.b), Point.ORIGIN, Math.log(expected.cut)));
        }
        return galaxies;
    }

    /** Over the cluster's. A galaxy's b goes as the root of its luminosity, and so as this. */
    private static double luminosityDistance(LensPlane plane, double redshift) {
        return Math.pow((1 + redshift) / (1 + plane.redshift()), 2)
                * plane.cosmology().distance(0, redshift)
                / plane.cosmology().distance(0, plane.redshift());
    }

    /** The member that is the same galaxy, given the length of an arcsec in the catalog's unit. */
    static Optional<MemberGalaxy> memberAt(GivenPart given, LensingCluster cluster, double arcsec) {
        return cluster.members().stream()
                .min(Comparator.comparingDouble(member -> member.position().distanceTo(given.position())))
                .filter(member ->
                        member.position().distanceTo(given.position()) < Thresholds.SAME_GALAXY_ARCSEC * arcsec);
    }

    /** Empty if it differs from the cluster's by no more than a member's speed explains. */
    static OptionalDouble ownRedshift(GivenPart given, LensingCluster cluster) {
        return given.redshift().stream()
                .filter(own -> cluster.redshift().stream()
                        .noneMatch(usual -> Math.abs(own - usual) < Thresholds.MEMBER_SPEED * (1 + usual)))
                .findFirst();
    }

    @Override
    public List<Parameter> parameters() {
        List<Parameter> parameters = new ArrayList<>(List.of(
                Parameter.gaussian(logB, Math.log(expected.b), Priors.LOG_B_SIGMA),
                Parameter.gaussian(ellipticity.x(), 0, Priors.ELLIPTICITY_SIGMA),
                Parameter.gaussian(ellipticity.y(), 0, Priors.ELLIPTICITY_SIGMA),
                Parameter.gaussian(logCut, Math.log(expected.cut), Priors.LOG_CUT_SIGMA)));
        expected.error.ifPresent(error -> parameters.addAll(List.of(
                Parameter.gaussian(center.x(), expected.center.x(), error),
                Parameter.gaussian(center.y(), expected.center.y(), error))));
        return parameters;
    }

    @Override
    public FreedGalaxy withValues(double[] values) {
        Point moved = expected.error.isPresent() ? new Point(values[4], values[5]) : center;
        return new FreedGalaxy(expected, moved, values[0], new Point(values[1], values[2]), values[3]);
    }

    /** None if it has a redshift of its own, since it is then no mass of the cluster. */
    @Override
    public List<TruncatedEllipsoid> lenses(Affine map) {
        return expected.redshift.isPresent() ? List.of() : List.of(in(map).lens(1));
    }

    @Override
    public FieldSamples fieldAt(Sites sites) {
        FieldSamples field = FieldSamples.of(in(Affine.IDENTITY).lens(1), sites);
        return expected.redshift.isPresent()
                ? field.becomeWeighted(sites.weights().apply(expected.redshift.getAsDouble()))
                : field;
    }

    /** In another frame, which a similarity leads to. */
    public FittedGalaxy in(Affine map) {
        double cut = map.scale() * Math.exp(logCut);
        return new FittedGalaxy(
                expected.given,
                expected.member,
                expected.redshift,
                EllipticalShape.of(
                        map.apply(center),
                        Math.exp(-ellipticity.length()),
                        map.applyToOffset(Point.polar(1, ellipticity.angleRad() / 2))
                                .angleRad()),
                map.scale() * Math.exp(logB),
                Priors.MEMBER_CORE_PER_CUT * cut,
                cut);
    }
}
