package fiji.plugin.fsq.halo.posterior;

import fiji.plugin.fsq.geometry.Point;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * All projected mass within a circle, in solar masses. By Gauss's theorem it follows from the deflections on its rim.
 *
 * @param error one σ
 */
public record EnclosedMass(double radiusKpc, double mass, double error) {
    /** From the formal error to one that held the truth on simulated clusters. */
    static final double WIDENING = 1.7;

    static final int PROBE_POINTS = 24;

    private static final int RIM_POINTS = 180;
    private static final int PROFILE_STEPS = 30;

    /** Empty if the model has no physical scale. */
    public static Optional<EnclosedMass> within(MassModel model, Point center, double radiusKpc) {
        if (!model.isPhysical()) {
            return Optional.empty();
        }
        double radius = radiusKpc / model.plane().kpcPerUnit();
        double outward = IntStream.range(0, RIM_POINTS)
                .mapToObj(i -> Point.polar(1, 2 * Math.PI * i / RIM_POINTS))
                .mapToDouble(ray -> model.lens()
                        .at(center.plus(ray.times(radius)))
                        .deflection()
                        .dot(ray))
                .average()
                .orElseThrow();
        double perDeflection = massPerDeflection(model, radiusKpc);
        return Optional.of(new EnclosedMass(
                radiusKpc,
                perDeflection * outward,
                perDeflection
                        * WIDENING
                        * model.unit()
                        * Math.sqrt(probe(model, center, radiusKpc).variance())));
    }

    /** Out to the farthest image, in round steps. */
    public static List<EnclosedMass> profile(MassModel model, Point center) {
        double farthest = model.plane().kpcPerUnit()
                * model.mode().images().systems().stream()
                        .flatMap(system -> system.positions().stream())
                        .mapToDouble(
                                image -> model.frame().toCatalog().apply(image).distanceTo(center))
                        .max()
                        .orElseThrow();
        double step = DoubleStream.of(0.1, 0.5, 1, 2, 5, 10, 20, 50)
                .filter(kpc -> kpc * PROFILE_STEPS >= farthest)
                .findFirst()
                .orElse(farthest / PROFILE_STEPS);
        return IntStream.rangeClosed(1, (int) Math.ceil(farthest / step))
                .mapToObj(i -> within(model, center, i * step))
                .flatMap(Optional::stream)
                .toList();
    }

    static DeflectionProbe probe(MassModel model, Point center, double radiusKpc) {
        return DeflectionProbe.onCircle(
                model.mode(),
                model.frame().toFit().apply(center),
                radiusKpc / model.plane().kpcPerUnit() / model.unit(),
                PROBE_POINTS);
    }

    /** For a mean outward deflection of one catalog unit. */
    static double massPerDeflection(MassModel model, double radiusKpc) {
        return Math.PI * radiusKpc / model.plane().kpcPerUnit() * model.plane().massPerSquareUnit();
    }
}
