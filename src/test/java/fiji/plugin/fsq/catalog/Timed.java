package fiji.plugin.fsq.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;

/** Gives a catalog measured delays. */
public final class Timed {
    private Timed() {}

    /** The days and the errors are by an image's place, and count from the image at the zero. NaN leaves an image untimed. */
    public static Catalog catalog(
            Catalog catalog, String name, int zero, IntToDoubleFunction days, IntToDoubleFunction errors) {
        return catalog.withSystems(catalog.systems().stream()
                .map(system -> system.name().equals(name) ? timed(system, zero, days, errors) : system)
                .toList());
    }

    private static ImageSystem timed(
            ImageSystem system, int zero, IntToDoubleFunction days, IntToDoubleFunction errors) {
        List<LensedImage> images = new ArrayList<>();
        for (LensedImage image : system.images()) {
            int place = images.size();
            OptionalDouble delay = DoubleStream.of(place == zero ? 0 : days.applyAsDouble(place))
                    .filter(Double::isFinite)
                    .findFirst();
            OptionalDouble error = place == zero || delay.isEmpty()
                    ? OptionalDouble.empty()
                    : OptionalDouble.of(errors.applyAsDouble(place));
            images.add(image.withTiming(delay, image.parity())
                    .withErrors(image.errors().withDelayDays(error)));
        }
        return system.withImages(images);
    }
}
