package fiji.plugin.fsq.halo.posterior;

import fiji.plugin.fsq.base.Sample;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.geometry.Covariance;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.fit.Objective;
import fiji.plugin.fsq.halo.fit.SystemUpdate;
import fiji.plugin.fsq.halo.model.Priors;
import fiji.plugin.fsq.lens.LensField;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How far the model would have missed each image, had the fit not seen it. With P the precision of the rows once all parameters
 * are integrated out, an image's miss in the source plane is P⁻¹ times P·r over its own block, so no refit is needed.
 *
 * @param misses for each fitted system by its name, in the order of its images
 */
public record LeftOutImages(Map<String, List<Miss>> misses) {
    private static final double GAUSSIAN_68 = -2 * Math.log(1 - 0.68);

    /** In the fit's unit: over so short a way, the magnification hardly changes. */
    private static final double LINEAR_REACH = 0.05;

    /** In the image plane and in catalog units, and whether it lies inside the 68% ellipse of that prediction. */
    public record Miss(double distance, boolean in68) {}

    static LeftOutImages of(MassModel model) {
        Map<String, List<Miss>> misses = new LinkedHashMap<>();
        List<ImageSystem> systems = model.images().systems();
        for (int s = 0; s < systems.size(); s++) {
            int index = s;
            misses.put(
                    systems.get(s).name(),
                    IntStream.range(0, systems.get(s).images().size())
                            .mapToObj(place -> miss(model, index, place))
                            .toList());
        }
        return new LeftOutImages(misses);
    }

    private static Miss miss(MassModel model, int system, int place) {
        Objective objective = model.best().mode().objective();
        SystemUpdate update = model.best().mode().systems().get(system);
        int image = model.images().firstImage(system) + place;
        Point residual = update.leftOutResidual(place);
        // A fit that had not seen the image could not have known to doubt it.
        double inflated = Priors.OWN_VARIANCE * (objective.noise().imageInflations()[image] - 1);
        Covariance expected =
                update.leftOutCovariance(place).plus(Covariance.round(1).times(-inflated));
        double efficiency = 1 / update.distanceRatio();
        Point atSource = model.frame()
                .toCatalog()
                .applyToOffset(residual)
                .times(efficiency * objective.residuals().jacobianScale());
        return new Miss(
                move(model, model.best().terms().images().get(image), atSource.times(-1), efficiency),
                objective.precision() * residual.dot(expected.inverse().apply(residual)) <= GAUSSIAN_68);
    }

    /** How far an image moves with its source. Beside a critical curve the linear shift has no end, but the true one has. */
    private static double move(MassModel model, Point image, Point sourceShift, double efficiency) {
        LensField field = model.lens().at(image).times(efficiency);
        double linear = field.imageShift(sourceShift).length();
        if (linear < LINEAR_REACH * model.unit()) {
            return linear;
        }
        // A source that crosses a fold loses the image, and the model then misses by up to the size of the lens.
        return model.lens()
                .imageNear(image, field.sourceOf(image).plus(sourceShift), efficiency, 2 * LINEAR_REACH * model.unit())
                .map(image::distanceTo)
                .orElse(Math.min(linear, Math.max(sourceShift.length(), model.unit())));
    }

    /** By the image's place in its system, from 0; empty if the system was not fitted. */
    public OptionalDouble missOf(String system, int place) {
        return misses.getOrDefault(system, List.of()).stream()
                .skip(place)
                .mapToDouble(Miss::distance)
                .findFirst();
    }

    public double median() {
        return Sample.of(judged().mapToDouble(Miss::distance).toArray()).median();
    }

    public double rms() {
        return Math.sqrt(judged().mapToDouble(miss -> miss.distance * miss.distance)
                .average()
                .orElseThrow());
    }

    public double shareIn68() {
        return judged().mapToDouble(miss -> miss.in68 ? 1 : 0).average().orElseThrow();
    }

    /** What is left of a pair is no system, so pairs count only where there is nothing else. */
    private Stream<Miss> judged() {
        int least = misses.values().stream().anyMatch(system -> system.size() >= 3) ? 3 : 2;
        return misses.values().stream().filter(system -> system.size() >= least).flatMap(List::stream);
    }
}
