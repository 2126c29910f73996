package fiji.plugin.fsq.lenstool;

import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.MemberGalaxy;
import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.measure.FittedMember;
import fiji.plugin.fsq.halo.measure.Interval;
import fiji.plugin.fsq.halo.measure.MassModel;
import fiji.plugin.fsq.halo.model.Anchor;
import fiji.plugin.fsq.halo.model.FittedGalaxy;
import fiji.plugin.fsq.halo.model.Priors;
import fiji.plugin.fsq.halo.posterior.SmoothParts;
import fiji.plugin.fsq.io.lenstool.ExportFrame;
import fiji.plugin.fsq.io.lenstool.ExportedSystem;
import fiji.plugin.fsq.io.lenstool.GalaxyScaling;
import fiji.plugin.fsq.io.lenstool.ParametricModel;
import fiji.plugin.fsq.io.lenstool.ParametricModel.Single;
import fiji.plugin.fsq.io.lenstool.Piemd;
import fiji.plugin.fsq.lens.EllipticalShape;
import fiji.plugin.fsq.lens.ExternalShear;
import fiji.plugin.fsq.lens.IsothermalEllipsoid;
import fiji.plugin.fsq.lens.Lens;
import fiji.plugin.fsq.lens.TruncatedSphere;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** States the halo fit's smooth part in Lenstool's terms. */
record Translation(MassModel model, ExportFrame frame, List<ExportedSystem> systems) {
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
        return model.plane().dlsOverDs(model.plane().sourceRedshift());
    }

    Piemd halo(IsothermalEllipsoid halo) {
        double axisRatio = halo.shape().axisRatio();
        double epsilon = (1 - axisRatio) / (1 + axisRatio);
        double core = halo.core() * arcsecPerUnit() / (1 + epsilon);
        double cut = Math.max(10 * core, HALO_CUT_KPC / model.plane().kpcPerUnit() * arcsecPerUnit());
        // The share of the deflection at the Einstein radius that the cut leaves.
        double kept = 1 - Math.min(0.5, unit() / (2 * cut));
        return shaped(halo.shape(), core, cut, dispersion(halo.b() / (1 - epsilon) * (cut - core) / cut / kept));
    }

    Piemd freed(FittedGalaxy galaxy) {
        return shaped(
                galaxy.shape(),
                galaxy.core() * arcsecPerUnit(),
                galaxy.cut() * arcsecPerUnit(),
                dispersion(galaxy.b()));
    }

    private Piemd shaped(EllipticalShape shape, double core, double cut, double dispersion) {
        double axisRatio = shape.axisRatio();
        return new Piemd(
                frame.apply(shape.center()),
                (1 - axisRatio * axisRatio) / (1 + axisRatio * axisRatio),
                Math.toDegrees(Math.IEEEremainder(
                        frame.applyToOffset(shape.center(), shape.majorAxis()).angleRad(), Math.PI)),
                core,
                cut,
                dispersion);
    }

    /** For each halo; empty unless the user placed it. */
    List<Optional<GivenPlace>> haloPlaces() {
        Affine toCatalog = model.posterior().images().frame().toCatalog();
        return model.smoothParts().parameters().stream()
                .map(component -> Optional.of(component.anchor())
                        .filter(Anchor::given)
                        .map(anchor -> new GivenPlace(
                                frame.apply(toCatalog.apply(anchor.center())),
                                (anchor.x().valueAt(1) - anchor.x().valueAt(0)) * unit())))
                .toList();
    }

    /** For each freed galaxy; empty if it stays put. */
    List<Optional<GivenPlace>> galaxyPlaces() {
        return model.freedGalaxies().stream()
                .map(galaxy -> galaxy.given().errorArcsec().stream()
                        .mapToObj(error -> new GivenPlace(
                                frame.apply(galaxy.member()
                                        .map(MemberGalaxy::position)
                                        .orElse(galaxy.given().position())),
                                error))
                        .findFirst())
                .toList();
    }

    /** Of a b in catalog units, for the fit's source. */
    private double dispersion(double b) {
        return Piemd.dispersionOf(Math.max(0, b) * arcsecPerUnit() / ratio());
    }

    Point shear(ExternalShear shear) {
        Point parts = new Point(shear.shear1(), shear.shear2());
        Point axis = frame.applyToOffset(shear.origin(), Point.polar(1, parts.angleRad() / 2));
        return Point.polar(parts.length() / ratio(), 2 * axis.angleRad());
    }

    /** Of a b in catalog units, and a cut in arcsec. */
    Piemd galaxy(Point center, double b, double cut) {
        return new Piemd(center, 0, 0, Priors.MEMBER_CORE_PER_CUT * cut, cut, dispersion(b));
    }

    /** One of the fit's members, in each drawn lens. */
    List<Piemd> drawsOf(int member) {
        double cut = model.members().get(member).sphere().cut() * arcsecPerUnit();
        return Arrays.stream(model.draws().memberBs(member))
                .mapToObj(b -> galaxy(Point.ORIGIN, b, cut))
                .toList();
    }

    /** The galaxies that deflect the images most become single ones. */
    ParametricModel start() {
        SmoothParts parts = model.smoothParts();
        List<Point> images = ExportedSystem.imagesOf(systems);
        List<FittedMember> members = model.members();
        double brightest = members.stream()
                .mapToDouble(each -> each.galaxy().magnitude())
                .min()
                .orElse(0);
        double shift = brightest < LEAST_MAGNITUDE ? USUAL_BRIGHTEST - brightest : 0;
        List<Single> galaxies = new ArrayList<>();
        Map<Single, Double> influences = new HashMap<>();
        for (FittedMember member : members) {
            TruncatedSphere sphere = member.sphere();
            // The refit goes by factors, so it could not revive a galaxy that starts with next to no mass.
            double b = sphere.b() * Math.max(1, LEAST_STRENGTH_RATIO / member.strengthRatio());
            Piemd mass = galaxy(frame.apply(sphere.center()), b, sphere.cut() * arcsecPerUnit());
            Single galaxy = new Single(galaxies.size(), mass, member.galaxy().magnitude() + shift);
            galaxies.add(galaxy);
            influences.put(galaxy, influence(mass.lens(), images));
        }
        Set<MemberGalaxy> freed = model.freedGalaxies().stream()
                .flatMap(galaxy -> galaxy.member().stream())
                .collect(Collectors.toSet());

        galaxies.removeIf(galaxy -> freed.contains(members.get(galaxy.member()).galaxy()));
        galaxies.sort(Comparator.comparingDouble(galaxy -> -influences.get(galaxy)));
        int count = Math.min(galaxies.size(), Math.min(MOST_SINGLES, 1 + images.size() / IMAGES_PER_SINGLE));
        Piemd reference = galaxy(Point.ORIGIN, parts.memberB(), Priors.MEMBER_CUT_ARCSEC);
        double magnitude = model.posterior().images().members().referenceMagnitude() + shift;
        return new ParametricModel(
                model.plane().cosmology(),
                model.plane().redshift(),
                parts.components().stream().map(this::halo).toList(),
                shear(parts.shear()),
                galaxies.subList(0, count),
                model.freedGalaxies().stream()
                        .map(galaxy -> new ParametricModel.Freed(
                                freed(galaxy),
                                galaxy.redshift().orElse(model.plane().redshift())))
                        .toList(),
                new GalaxyScaling(magnitude, reference.dispersion(), reference.core(), reference.cut()),
                galaxies.stream()
                        .skip(count)
                        .map(galaxy -> new MemberGalaxy(galaxy.mass().center(), galaxy.magnitude()))
                        .toList(),
                systems.stream().map(exported -> redshift(exported.system())).toList());
    }

    private double redshift(ImageSystem system) {
        double least = model.plane().redshift() + 2 * ParametricModel.LEAST_DEPTH;
        return system.redshift()
                .orElseGet(() -> Math.max(
                        least,
                        model.redshiftOf(system.name())
                                .map(Interval::value)
                                .orElse(model.plane().sourceRedshift())));
    }

    /** The sum of the squares of its deflections. */
    private static double influence(Lens galaxy, List<Point> images) {
        return images.stream()
                .mapToDouble(image -> Math.pow(galaxy.at(image).deflection().length(), 2))
                .sum();
    }
}
