package fiji.plugin.fsq.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * When the light of one image was measured to arrive, from any zero.
 *
 * @param place the image's in its system, from 0
 * @param errorDays of this image alone, so that a delay has the errors of both its images
 */
public record Arrival(int place, double days, double errorDays) {
    /**
     * Those of a system, first the one that the others count from; empty if there are not two. That image has a delay of 0 and no
     * error. It is taken to be timed as well as the best of the others, all of whose stated errors include its own.
     */
    public static List<Arrival> of(ImageSystem system) {
        List<Arrival> stated = new ArrayList<>();
        OptionalInt zero = OptionalInt.empty();
        for (int place = 0; place < system.images().size(); place++) {
            LensedImage image = system.images().get(place);
            double error = image.errors().delayDays().orElse(0);
            if (error > 0 && image.delay().isPresent()) {
                stated.add(new Arrival(place, image.delay().getAsDouble(), error));
            } else if (zero.isEmpty() && image.delay().orElse(Double.NaN) == 0) {
                zero = OptionalInt.of(place);
            }
        }
        if (zero.isEmpty() || stated.isEmpty()) {
            return stated.size() > 1 ? stated : List.of();
        }
        double shared = stated.stream().mapToDouble(Arrival::errorDays).min().orElseThrow() / Math.sqrt(2);
        return Stream.concat(
                        Stream.of(new Arrival(zero.getAsInt(), 0, shared)),
                        stated.stream().map(arrival -> arrival.without(shared)))
                .toList();
    }

    private Arrival without(double sharedError) {
        return new Arrival(place, days, Math.sqrt(errorDays * errorDays - sharedError * sharedError));
    }
}
