package fiji.plugin.fsq.halo.measure;

import fiji.plugin.fsq.halo.model.FittedGalaxy;
import fiji.plugin.fsq.halo.model.Priors;
import fiji.plugin.fsq.halo.posterior.DrawnLens;
import fiji.plugin.fsq.lens.LensPlane;
import fiji.plugin.fsq.lens.TruncatedSphere;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/**
 * A galaxy as the dPIE of Elíasdóttir et al. (2007), with Σ = σ0²/2G · cut/(cut − core) · (1/√(core² + R²) − 1/√(cut² + R²)).
 *
 * @param dispersionKmPerS the central σ0, which is √(3/2) times Lenstool's v_disp
 * @param massMsun all of it, which is π σ0² cut/G if it is round
 */
public record GalaxyMass(Interval dispersionKmPerS, Interval massMsun) {
    /** By its place in {@link MassModel#members}. Empty if the model has no physical scale. */
    public static Optional<GalaxyMass> ofMember(MassModel model, int member) {
        return of(
                        model,
                        lens -> dispersion(lens.member(member), lens.plane()),
                        lens -> mass(lens.member(member), lens.plane()))
                .map(GalaxyMass::withCutUnknown);
    }

    /** The fit holds a member's cut, so that keeps its prior, and the mass goes as the cut. */
    private GalaxyMass withCutUnknown() {
        double mass = massMsun.value();
        DoubleUnaryOperator factor = end -> Math.exp(Math.hypot(Math.log(end / mass), Priors.LOG_CUT_SIGMA));
        return new GalaxyMass(
                dispersionKmPerS,
                new Interval(
                        mass,
                        mass / factor.applyAsDouble(massMsun.low()),
                        mass * factor.applyAsDouble(massMsun.high())));
    }

    /** The same, by its place in {@link MassModel#freedGalaxies}. */
    public static Optional<GalaxyMass> ofFreed(MassModel model, int galaxy) {
        return of(
                model,
                lens -> lens.plane()
                        .velocityDispersion(lens.freedGalaxies().get(galaxy).b()),
                lens -> mass(lens.freedGalaxies().get(galaxy), lens.plane()));
    }

    private static Optional<GalaxyMass> of(
            MassModel model, ToDoubleFunction<DrawnLens> dispersion, ToDoubleFunction<DrawnLens> mass) {
        return model.isPhysical()
                ? Optional.of(new GalaxyMass(interval(model, dispersion), interval(model, mass)))
                : Optional.empty();
    }

    private static double dispersion(TruncatedSphere sphere, LensPlane plane) {
        return plane.velocityDispersion(sphere.b() * (1 - sphere.core() / sphere.cut()));
    }

    private static double mass(TruncatedSphere sphere, LensPlane plane) {
        return Math.PI * sphere.b() * (sphere.cut() - sphere.core()) * plane.massPerSquareUnit();
    }

    /** Its contours have 1 − ε² of a circle's area, and its cut is an angle at its own distance. */
    private static double mass(FittedGalaxy galaxy, LensPlane plane) {
        double axisRatio = galaxy.shape().axisRatio();
        double epsilon = (1 - axisRatio) / (1 + axisRatio);
        double depth = plane.cosmology().distance(0, galaxy.redshift().orElse(plane.redshift()))
                / plane.cosmology().distance(0, plane.redshift());
        return Math.PI * galaxy.b() * galaxy.cut() * (1 - epsilon * epsilon) * depth * plane.massPerSquareUnit();
    }

    private static Interval interval(MassModel model, ToDoubleFunction<DrawnLens> measure) {
        return Interval.of(
                measure.applyAsDouble(model.best()),
                model.draws().stream().mapToDouble(measure).toArray());
    }
}
