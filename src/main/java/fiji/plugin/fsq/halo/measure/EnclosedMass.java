package fiji.plugin.fsq.halo.measure;

import fiji.plugin.fsq.base.Vectors;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.model.Sites;
import fiji.plugin.fsq.halo.model.Thresholds;
import fiji.plugin.fsq.halo.posterior.DrawnLenses;
import fiji.plugin.fsq.lens.Derivatives;
import fiji.plugin.fsq.lens.Lens;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** All projected mass within a circle, in solar masses. By Gauss's theorem it follows from the deflections on its rim. */
public record EnclosedMass(double radiusKpc, Interval interval) {
    private static final int RIM_POINTS = 180;

    /** Fewer serve for how a drawn lens differs from the best one. */
    private static final int DRAWN_RIM_POINTS = 24;

    private static final int PROFILE_STEPS = 30;

    public double mass() {
        return interval.value();
    }

    public double error() {
        return interval.error();
    }

    /** Empty if the model has no physical scale, or if the circle lies far beyond the images. */
    public static Optional<EnclosedMass> within(MassModel model, Point center, double radiusKpc) {
        return isMeasured(model, center, radiusKpc)
                ? Optional.of(within(model, center, new double[] {radiusKpc}).get(0))
                : Optional.empty();
    }

    /** Out to the farthest image, in round steps; empty if the model has no physical scale. */
    public static List<EnclosedMass> profile(MassModel model, Point center) {
        if (!model.isPhysical()) {
            return List.of();
        }
        double farthest = farthestImageKpc(model, center);
        double step = DoubleStream.of(0.1, 0.5, 1, 2, 5, 10, 20, 50)
                .filter(kpc -> kpc * PROFILE_STEPS >= farthest)
                .findFirst()
                .orElse(farthest / PROFILE_STEPS);
        return within(
                model,
                center,
                IntStream.rangeClosed(1, (int) Math.ceil(farthest / step))
                        .mapToDouble(i -> i * step)
                        .toArray());
    }

    public static boolean isMeasured(MassModel model, Point center, double radiusKpc) {
        return model.isPhysical() && radiusKpc <= Thresholds.MASS_REACH * farthestImageKpc(model, center);
    }

    /** What gives the mass of each of some drawn lenses within each radius. */
    static Function<DrawnLenses, double[][]> weigher(MassModel model, Point center, double... radiiKpc) {
        double[] excess = masses(model, center, radiiKpc, RIM_POINTS).apply(model.lens());
        Function<Lens, double[]> rough = masses(model, center, radiiKpc, DRAWN_RIM_POINTS);
        Vectors.blend(excess, 1, rough.apply(model.lens()), -1);
        return lenses -> {
            double[][] drawn = lenses.measure(rough);
            Stream.of(drawn).forEach(masses -> Vectors.blend(masses, 1, excess, 1));
            return drawn;
        };
    }

    private static List<EnclosedMass> within(MassModel model, Point center, double[] radiiKpc) {
        double[] best = masses(model, center, radiiKpc, RIM_POINTS).apply(model.lens());
        double[][] drawn = weigher(model, center, radiiKpc).apply(model.draws());
        return IntStream.range(0, radiiKpc.length)
                .mapToObj(k -> new EnclosedMass(
                        radiiKpc[k],
                        Interval.of(
                                best[k],
                                Stream.of(drawn)
                                        .mapToDouble(masses -> masses[k])
                                        .toArray())))
                .toList();
    }

    private static Function<Lens, double[]> masses(MassModel model, Point center, double[] radiiKpc, int rimPoints) {
        double unitsPerKpc = 1 / model.plane().kpcPerUnit();
        Sites rims = Sites.at(DoubleStream.of(radiiKpc)
                .boxed()
                .flatMap(kpc ->
                        Point.directions(rimPoints).stream().map(ray -> center.plus(ray.times(kpc * unitsPerKpc))))
                .toList());
        double massPerFlux = Math.PI * model.plane().massPerSquareUnit() / rimPoints;
        return lens -> {
            double[] masses = new double[radiiKpc.length];
            Derivatives[] sums = lens.at(rims.x(), rims.y());
            for (int i = 0; i < sums.length; i++) {
                masses[i / rimPoints] += massPerFlux
                        * (sums[i].x() * (rims.x()[i] - center.x()) + sums[i].y() * (rims.y()[i] - center.y()));
            }
            return masses;
        };
    }

    private static double farthestImageKpc(MassModel model, Point center) {
        return model.plane().kpcPerUnit()
                * model.best().terms().images().stream()
                        .mapToDouble(center::distanceTo)
                        .max()
                        .orElseThrow();
    }
}
