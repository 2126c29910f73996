package fiji.plugin.fsq.catalog;

import fiji.plugin.fsq.geometry.Point;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;

/**
 * All images of one source. A system that is switched off is kept and drawn, but no fit uses it.
 *
 * @param photometric whether the redshift is only an estimate, from colors or from a model
 * @param redshiftError one σ, where it is stated
 */
public record ImageSystem(
        String name,
        List<LensedImage> images,
        OptionalDouble redshift,
        boolean photometric,
        boolean enabled,
        OptionalDouble redshiftError) {
    public ImageSystem {
        images = List.copyOf(images);
    }

    public ImageSystem(String name, List<LensedImage> images, OptionalDouble redshift, boolean enabled) {
        this(name, images, redshift, false, enabled, OptionalDouble.empty());
    }

    public static ImageSystem of(String name, List<LensedImage> images) {
        return new ImageSystem(name, images, OptionalDouble.empty(), true);
    }

    /** Four images, or five of which the central one will be dropped. */
    public boolean isQuad() {
        return images.size() == 4 || images.size() == 5;
    }

    /** Whether it has measured delays. */
    public boolean isTimed() {
        return !Arrival.of(this).isEmpty();
    }

    public List<Point> positions() {
        return images.stream().map(LensedImage::position).toList();
    }

    /** As papers name an image, by its place from 0: 4.1, or 4a. */
    public String labelOf(int image) {
        String id = images.get(image).id();
        return name + (name.matches(".*\\d") && id.matches("\\p{L}+") ? "" : ".") + id;
    }

    public ImageSystem withImages(List<LensedImage> newImages) {
        return new ImageSystem(name, newImages, redshift, photometric, enabled, redshiftError);
    }

    public ImageSystem withEnabled(boolean nowEnabled) {
        return new ImageSystem(name, images, redshift, photometric, nowEnabled, redshiftError);
    }

    public ImageSystem withName(String newName) {
        return new ImageSystem(newName, images, redshift, photometric, enabled, redshiftError);
    }

    /** The error belonged to the old redshift, and goes with it. */
    public ImageSystem withRedshift(OptionalDouble newRedshift, boolean nowPhotometric) {
        return new ImageSystem(
                name, images, newRedshift, nowPhotometric && newRedshift.isPresent(), enabled, OptionalDouble.empty());
    }

    public ImageSystem withRedshiftError(OptionalDouble error) {
        return new ImageSystem(name, images, redshift, photometric, enabled, error);
    }

    public ImageSystem mapped(UnaryOperator<Point> map) {
        return withImages(images.stream()
                .map(image -> image.movedTo(map.apply(image.position())))
                .toList());
    }
}
