package fiji.plugin.fsq.catalog.edit;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.LensedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Gives a system its measured delays, one image at a time. The images' places count from 0. */
public final class TypedDelays {
    private TypedDelays() {}

    /** The first delay of a system makes its first image the zero, unless another was made that. */
    public static ImageSystem measured(ImageSystem system, int place, double days, double errorDays) {
        ImageSystem zeroed =
                isTimed(system) ? system : zeroAt(system, chosenZero(system).orElse(0));
        if (zeroOf(zeroed).equals(OptionalInt.of(place))) {
            throw new FsqException(Text.format(
                    "The delays count from %s. Give those of the other images, or first give another a delay of 0.",
                    system.labelOf(place)));
        }
        return timed(zeroed, place, OptionalDouble.of(days), OptionalDouble.of(errorDays));
    }

    /** Makes this image the one that the delays will count from. */
    public static ImageSystem zeroAt(ImageSystem system, int place) {
        if (!isTimed(system)) {
            return timed(untimed(system), place, OptionalDouble.of(0), OptionalDouble.empty());
        }
        OptionalInt zero = zeroOf(system);
        if (zero.isPresent() && zero.getAsInt() != place) {
            throw new FsqException("The delays count from " + system.labelOf(zero.getAsInt())
                    + ". Clear them before you count from another image.");
        }
        return timed(system, place, OptionalDouble.of(0), OptionalDouble.empty());
    }

    /** The zero goes with the last delay that counts from it. */
    public static ImageSystem cleared(ImageSystem system, int place) {
        ImageSystem fewer = timed(system, place, OptionalDouble.empty(), OptionalDouble.empty());
        return isTimed(system) && !isTimed(fewer) ? untimed(fewer) : fewer;
    }

    /** The image that the measured delays count from, or will. */
    public static OptionalInt zeroOf(ImageSystem system) {
        return isTimed(system) ? firstZero(system) : chosenZero(system);
    }

    /** Delays without errors, as a simulation gives them, have a zero too, but nobody chose it. */
    private static OptionalInt chosenZero(ImageSystem system) {
        long delays = system.images().stream()
                .filter(image -> image.delay().isPresent())
                .count();
        return delays == 1 ? firstZero(system) : OptionalInt.empty();
    }

    private static OptionalInt firstZero(ImageSystem system) {
        List<LensedImage> images = system.images();
        return IntStream.range(0, images.size())
                .filter(place -> images.get(place).isZeroOfDelays())
                .findFirst();
    }

    private static boolean isTimed(ImageSystem system) {
        return system.images().stream().anyMatch(LensedImage::hasMeasuredDelay);
    }

    /** Delays without errors have a zero and a unit of their own, so only the arrival order that they gave is kept. */
    private static ImageSystem untimed(ImageSystem system) {
        List<Double> delays = system.images().stream()
                .flatMap(image -> image.delay().stream().boxed())
                .distinct()
                .sorted()
                .toList();
        boolean giveOrder = delays.size() == system.images().size()
                && system.images().stream().allMatch(image -> image.order().isEmpty());
        return system.withImages(system.images().stream()
                .map(image -> giveOrder
                        ? image.withOrder(
                                OptionalInt.of(delays.indexOf(image.delay().orElseThrow()) + 1))
                        : image)
                .map(LensedImage::withoutDelay)
                .toList());
    }

    private static ImageSystem timed(ImageSystem system, int place, OptionalDouble days, OptionalDouble errorDays) {
        List<LensedImage> images = new ArrayList<>(system.images());
        LensedImage image = images.get(place);
        images.set(
                place,
                image.withTiming(days, image.parity()).withErrors(image.errors().withDelayDays(errorDays)));
        return system.withImages(images);
    }
}
