package fiji.plugin.fsq.halo.measure;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.model.FittedImages;
import fiji.plugin.fsq.halo.posterior.Posterior;
import fiji.plugin.fsq.halo.posterior.SystemReview;
import fiji.plugin.fsq.lens.Lens;
import fiji.plugin.fsq.lens.LensField;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.apache.commons.math3.stat.StatUtils;

/**
 * How far the model would have missed each image, had the fit seen neither it nor the other knots of that image of its galaxy.
 *
 * @param misses for each fitted system by its name, in the order of its images
 * @param judged those that the summaries count: one for each image of a galaxy
 */
public record LeftOutImages(Map<String, List<Miss>> misses, List<Miss> judged) {
    /** In the fit's unit: over so short a way, the magnification hardly changes. */
    private static final double LINEAR_REACH = 0.05;

    /** In the image plane and in catalog units, and whether it lies inside the 68% ellipse of that prediction. */
    public record Miss(double distance, boolean in68) {}

    static LeftOutImages of(Posterior posterior) {

        Lens cluster = posterior.best().lens();
        FittedImages images = posterior.images();
        Map<String, List<Miss>> misses = new LinkedHashMap<>();
        List<Miss> all = new ArrayList<>();
        for (SystemReview review : posterior.diagnostics().systems()) {
            double efficiency = 1 / posterior.best().distanceRatios()[misses.size()];
            Lens lens = posterior.best().withInterlopers(cluster, efficiency);
            for (SystemReview.LeftOut image : review.leftOut()) {
                Point seen = posterior.best().terms().images().get(all.size());
                Point sourceShift = image.deflection().times(-efficiency);
                all.add(new Miss(move(lens, images.frame().unit(), seen, sourceShift, efficiency), image.in68()));
            }
            misses.put(
                    review.name(),
                    List.copyOf(all.subList(all.size() - review.leftOut().size(), all.size())));
        }
        // What is left of a pair is no system, so pairs count only where there is nothing else.
        int least =
                images.galaxies().stream().anyMatch(galaxy -> galaxy.images().size() >= 3) ? 3 : 2;
        return new LeftOutImages(
                misses,
                images.galaxies().stream()
                        .filter(galaxy -> galaxy.images().size() >= least)
                        .flatMap(galaxy -> galaxy.images().stream())
                        .map(whole -> all.get(whole.get(0)))
                        .toList());
    }

    /** How far an image moves with its source. Beside a critical curve the linear shift has no end, but the true one has. */
    private static double move(Lens lens, double unit, Point image, Point sourceShift, double efficiency) {
        LensField field = lens.at(image).times(efficiency);
        double linear = field.imageShift(sourceShift).length();
        if (linear < LINEAR_REACH * unit) {
            return linear;
        }
        // A source that crosses a fold loses the image, and the model then misses by up to the size of the lens.
        return lens.imageNear(image, field.sourceOf(image).plus(sourceShift), efficiency, 2 * LINEAR_REACH * unit)
                .map(image::distanceTo)
                .orElse(Math.min(linear, Math.max(sourceShift.length(), unit)));
    }

    /** By the image's place in its system, from 0; empty if the system was not fitted. */
    public OptionalDouble missOf(String system, int place) {
        return misses.getOrDefault(system, List.of()).stream()
                .skip(place)
                .mapToDouble(Miss::distance)
                .findFirst();
    }

    public double median() {
        return StatUtils.percentile(judged.stream().mapToDouble(Miss::distance).toArray(), 50);
    }

    public double rms() {
        return Math.sqrt(judged.stream()
                .mapToDouble(miss -> miss.distance * miss.distance)
                .average()
                .orElseThrow());
    }

    public double shareIn68() {
        return judged.stream().mapToDouble(miss -> miss.in68 ? 1 : 0).average().orElseThrow();
    }
}
