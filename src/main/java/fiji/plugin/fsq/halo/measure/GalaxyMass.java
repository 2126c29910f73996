package fiji.plugin.fsq.halo.measure;

import fiji.plugin.fsq.halo.posterior.DrawnLens;
import fiji.plugin.fsq.lens.LensPlane;
import fiji.plugin.fsq.lens.TruncatedSphere;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * A galaxy as the dPIE of Elíasdóttir et al. (2007), with Σ = σ0²/2G · cut/(cut − core) · (1/√(core² + R²) − 1/√(cut² + R²)).
 *
 * @param dispersionKmPerS the central σ0, which is √(3/2) times Lenstool's v_disp
 * @param massMsun all of it, π σ0² cut/G
 */
public record GalaxyMass(Interval dispersionKmPerS, Interval massMsun) {
    /** By its place in {@link MassModel#members}. Empty if the model has no physical scale. */
    public static Optional<GalaxyMass> ofMember(MassModel model, int member) {
        if (!model.isPhysical()) {
            return Optional.empty();
        }
        return Optional.of(new GalaxyMass(
                interval(model, lens -> dispersion(lens.member(member), lens.plane())),
                interval(model, lens -> mass(lens.member(member), lens.plane()))));
    }

    private static double dispersion(TruncatedSphere sphere, LensPlane plane) {
        return plane.velocityDispersion(sphere.b() * (1 - sphere.core() / sphere.cut()));
    }

    private static double mass(TruncatedSphere sphere, LensPlane plane) {
        return Math.PI * sphere.b() * (sphere.cut() - sphere.core()) * plane.massPerSquareUnit();
    }

    private static Interval interval(MassModel model, ToDoubleFunction<DrawnLens> measure) {
        return Interval.of(
                measure.applyAsDouble(model.best()),
                model.draws().stream().mapToDouble(measure).toArray());
    }
}
