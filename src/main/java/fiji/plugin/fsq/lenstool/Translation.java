package fiji.plugin.fsq.lenstool;

import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.MemberGalaxy;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.model.Priors;
import fiji.plugin.fsq.halo.posterior.FittedMember;
import fiji.plugin.fsq.halo.posterior.Interval;
import fiji.plugin.fsq.halo.posterior.MassModel;
import fiji.plugin.fsq.halo.posterior.SmoothParts;
import fiji.plugin.fsq.io.lenstool.GalaxyScaling;
import fiji.plugin.fsq.io.lenstool.Piemd;
import fiji.plugin.fsq.lens.ExternalShear;
import fiji.plugin.fsq.lens.IsothermalEllipsoid;
import fiji.plugin.fsq.lens.Lens;
import fiji.plugin.fsq.lens.TruncatedSphere;
import java.util.List;
import java.util.Map;

/** States the halo fit's smooth part in Lenstool's terms. */
record Translation(MassModel model, ExportFrame frame) {
    /** Our halos have no edge. This is the cut that published models fix for theirs. */
    private static final double HALO_CUT_KPC = 1000;

    /** So many images pay for one galaxy that is fitted on its own. */
    private static final int IMAGES_PER_SINGLE = 10;

    private static final int MOST_SINGLES = 12;

    private static final double LEAST_STRENGTH_RATIO = 0.25;

    /** A list that reaches below this has a zero of its own, and is shifted: to Lenstool, 0 is no magnitude. */
    private static final double LEAST_MAGNITUDE = 10;

    private static final double USUAL_BRIGHTEST = 18;

    /** About the Einstein radius, in arcsec. */
    double unit() {
        return model.unit() * arcsecPerUnit();
    }

    private double arcsecPerUnit() {
        return model.plane().arcsecPerUnit();
    }

    /** D_ls/D_s of the source that the fit is stated for. */
    private double ratio() {
        return model.plane().efficiency(model.plane().sourceRedshift());
    }

    Piemd halo(IsothermalEllipsoid halo) {
        double axisRatio = halo.shape().axisRatio();
        double epsilon = (1 - axisRatio) / (1 + axisRatio);
        double core = halo.core() * arcsecPerUnit() / (1 + epsilon);
        double cut = Math.max(10 * core, HALO_CUT_KPC / model.plane().kpcPerUnit() * arcsecPerUnit());
        // The share of the deflection at the Einstein radius that the cut leaves.
        double kept = 1 - Math.min(0.5, unit() / (2 * cut));
        Point center = halo.shape().center();
        return new Piemd(
                frame.apply(center),
                (1 - axisRatio * axisRatio) / (1 + axisRatio * axisRatio),
                Math.toDegrees(Math.IEEEremainder(
                        frame.applyToOffset(center, halo.shape().majorAxis()).angleRad(), Math.PI)),
                core,
                cut,
                dispersion(halo.b() / (1 - epsilon) * (cut - core) / cut / kept));
    }

    /** Of a b in catalog units, for the fit's source. */
    double dispersion(double b) {
        return Piemd.dispersionOf(Math.max(0, b) * arcsecPerUnit() / ratio());
    }

    Point shear(ExternalShear shear) {
        Point parts = new Point(shear.shear1(), shear.shear2());
        Point axis = frame.applyToOffset(shear.origin(), Point.polar(1, parts.angleRad() / 2));
        return Point.polar(parts.length() / ratio(), 2 * axis.angleRad());
    }

    /** The galaxies that deflect the images most become single ones. */
    ParametricModel start(List<ExportedSystem> systems) {
        SmoothParts parts = model.smoothParts();
        List<Point> images =
                systems.stream().flatMap(system -> system.images().stream()).toList();
        double brightest = model.members().stream()
                .mapToDouble(member -> member.galaxy().magnitude())
                .min()
                .orElse(USUAL_BRIGHTEST);
        double shift = brightest < LEAST_MAGNITUDE ? USUAL_BRIGHTEST - brightest : 0;
        List<ParametricModel.Single> galaxies = model.members().stream()
                .map(member -> new ParametricModel.Single(
                        galaxy(member), member.galaxy().magnitude() + shift))
                .map(galaxy -> Map.entry(galaxy, -influence(galaxy.mass(), images)))
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .toList();
        int singles = Math.min(galaxies.size(), Math.min(MOST_SINGLES, 1 + images.size() / IMAGES_PER_SINGLE));
        return new ParametricModel(
                model.plane().redshift(),
                parts.components().stream().map(this::halo).toList(),
                shear(parts.shear()),
                galaxies.subList(0, singles),
                scaling(parts, galaxies),
                galaxies.stream()
                        .skip(singles)
                        .map(galaxy -> new MemberGalaxy(galaxy.mass().center(), galaxy.magnitude()))
                        .toList(),
                systems.stream().map(this::redshift).toList());
    }

    private Piemd galaxy(FittedMember member) {
        TruncatedSphere sphere = member.sphere();
        double cut = sphere.cut() * arcsecPerUnit();
        // The refit goes by factors, so it could not revive a galaxy that starts with no mass.
        double least = LEAST_STRENGTH_RATIO * model.smoothParts().memberB() * cut / Priors.MEMBER_CUT_ARCSEC;
        return new Piemd(
                frame.apply(sphere.center()),
                0,
                0,
                Priors.MEMBER_CORE_PER_CUT * cut,
                cut,
                dispersion(Math.max(least, sphere.b())));
    }

    /** A galaxy's cut goes as the root of its light, and so tells the magnitude of the fit's reference galaxy. */
    private GalaxyScaling scaling(SmoothParts parts, List<ParametricModel.Single> galaxies) {
        double cut = Priors.MEMBER_CUT_ARCSEC;
        double magnitude = galaxies.isEmpty()
                ? USUAL_BRIGHTEST
                : galaxies.get(0).magnitude()
                        + 5 * Math.log10(galaxies.get(0).mass().cut() / cut);
        return new GalaxyScaling(magnitude, dispersion(parts.memberB()), Priors.MEMBER_CORE_PER_CUT * cut, cut);
    }

    private double redshift(ExportedSystem exported) {
        ImageSystem system = exported.system();
        return system.redshift()
                .orElseGet(() -> Math.max(
                        model.plane().redshift() + 2 * ParametricModel.LEAST_DEPTH,
                        model.redshiftOf(system.name())
                                .map(Interval::value)
                                .orElse(model.plane().sourceRedshift())));
    }

    /** The sum of the squares of its deflections. */
    private static double influence(Piemd galaxy, List<Point> images) {
        Lens lens = galaxy.lens();
        return images.stream()
                .map(image -> lens.at(image).deflection())
                .mapToDouble(deflection -> deflection.dot(deflection))
                .sum();
    }
}
