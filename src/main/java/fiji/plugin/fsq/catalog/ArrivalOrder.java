package fiji.plugin.fsq.catalog;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.catalog.OrderedQuad.Basis;
import fiji.plugin.fsq.geometry.Point;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Turns a system of four or five images into a quad in arrival order. */
public final class ArrivalOrder {
    static final int CENTRAL = 5;

    private ArrivalOrder() {}

    /**
     * The order that the catalog states, if the mode accepts one.
     *
     * @param source the catalog's name, for messages
     */
    public static Optional<OrderedQuad> stated(ImageSystem system, OrderMode mode, String source) {
        if (mode == OrderMode.INFER) {
            return Optional.empty();
        }
        List<LensedImage> images = system.images();
        if (images.stream().allMatch(image -> image.order().isPresent())) {
            requireDistinctOrders(system, source);
            return Optional.of(sortedBy(system, i -> images.get(i).order().getAsInt(), Basis.GIVEN));
        }
        if (areOrderedByDelays(images, mode)) {
            return Optional.of(sortedBy(system, i -> images.get(i).delay().getAsDouble(), Basis.DELAYS));
        }
        return mode == OrderMode.GIVEN ? Optional.of(sortedBy(system, i -> i, Basis.GIVEN)) : Optional.empty();
    }

    /** The quad whose images, earliest first, are at these places in the system. */
    static OrderedQuad ordered(ImageSystem system, List<Integer> earliestFirst, Basis basis, boolean doubtful) {
        List<Point> images = new ArrayList<>();
        List<Integer> ranks =
                new ArrayList<>(Collections.nCopies(system.images().size(), CENTRAL));
        for (int place : earliestFirst.subList(0, 4)) {
            images.add(system.images().get(place).position());
            ranks.set(place, images.size());
        }
        return new OrderedQuad(Quad.of(system.name(), images), ranks, basis, doubtful);
    }

    /** Measured delays that lie within their errors of each other are only hints, unless the user insists. */
    private static boolean areOrderedByDelays(List<LensedImage> images, OrderMode mode) {
        List<LensedImage> timed = images.stream()
                .filter(image -> image.delay().isPresent())
                .map(image -> mode == OrderMode.GIVEN ? image.withErrors(ImageErrors.NONE) : image)
                .sorted(Comparator.comparingDouble(image -> image.delay().getAsDouble()))
                .toList();
        return timed.size() == images.size()
                && IntStream.range(1, timed.size())
                        .allMatch(i -> timed.get(i - 1).surelyArrivesBefore(timed.get(i)));
    }

    private static OrderedQuad sortedBy(ImageSystem system, IntToDoubleFunction time, Basis basis) {
        List<Integer> earliestFirst = IntStream.range(0, system.images().size())
                .boxed()
                .sorted(Comparator.comparingDouble(time::applyAsDouble))
                .toList();
        return ordered(system, earliestFirst, basis, false);
    }

    private static void requireDistinctOrders(ImageSystem system, String source) {
        Set<OptionalInt> seen = new HashSet<>();
        for (LensedImage image : system.images()) {
            if (!seen.add(image.order())) {
                throw FsqException.at(
                        source,
                        image.line(),
                        "system " + system.name() + " has two images with arrival order "
                                + image.order().getAsInt() + ". Correct the file, or use order=infer.");
            }
        }
    }
}
