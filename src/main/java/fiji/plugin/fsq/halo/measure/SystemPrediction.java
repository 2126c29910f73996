package fiji.plugin.fsq.halo.measure;

import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.geometry.Point;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * What the model makes of one system.
 *
 * @param efficiency of the lens for its source
 * @param images in arrival order
 * @param redshift what its images say, if it has no redshift of its own that the fit trusts
 */
public record SystemPrediction(
        ImageSystem system, Point source, double efficiency, List<PredictedImage> images, Optional<Interval> redshift) {

    public SystemPrediction {
        images = List.copyOf(images);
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
