package fiji.plugin.fsq.halo.measure;

import fiji.plugin.fsq.catalog.Arrival;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.geometry.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;

/**
 * What the model makes of one system.
 *
 * @param efficiency of the lens for its source
 * @param images in arrival order
 * @param redshift what its images say, if it has no redshift of its own that the fit trusts
 */
public record SystemPrediction(
        ImageSystem system,
        Point source,
        double efficiency,
        List<PredictedImage> images,
        Optional<Interval> redshift,
        ListedImages listed) {

    public SystemPrediction {
        images = List.copyOf(images);
    }

    /**
     * The days by which one listed image follows another, each by its place from 0.
     *
     * @param measured where both have an {@link Arrival}
     */
    public record Delay(int image, int after, Interval days, OptionalDouble measured) {}

    /** Of each image after each that is listed before it; empty if the model is not physical. */
    public List<Delay> delays() {
        double[] arrivals = new double[system.images().size()];
        Arrays.fill(arrivals, Double.NaN);
        Arrival.of(system).forEach(arrival -> arrivals[arrival.place()] = arrival.days());
        List<Delay> delays = new ArrayList<>();
        for (int after = 0; after < arrivals.length; after++) {
            for (int image = after + 1; image < arrivals.length; image++) {
                Optional<Interval> days = listed.delay(image, after);
                if (days.isPresent()) {
                    delays.add(new Delay(
                            image,
                            after,
                            days.get(),
                            DoubleStream.of(arrivals[image] - arrivals[after])
                                    .filter(Double::isFinite)
                                    .findFirst()));
                }
            }
        }
        return delays;
    }

    /** For a listed image, by its place from 0; empty if the model makes none near it. */
    public Optional<PredictedImage> matchOf(int listed) {
        return images.stream()
                .filter(image -> image.listed().equals(OptionalInt.of(listed)))
                .findFirst();
    }

    /** In the image plane. */
    public OptionalDouble missOf(int listed) {
        return matchOf(listed).stream()
                .mapToDouble(match ->
                        match.position().distanceTo(system.images().get(listed).position()))
                .findFirst();
    }
}
