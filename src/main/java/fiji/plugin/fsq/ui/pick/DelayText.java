package fiji.plugin.fsq.ui.pick;

import fiji.plugin.fsq.catalog.Arrival;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.LensedImage;
import fiji.plugin.fsq.catalog.edit.TypedDelays;
import fiji.plugin.fsq.halo.measure.Interval;
import fiji.plugin.fsq.halo.measure.SystemPrediction;
import java.util.Optional;
import java.util.OptionalInt;

/** An image's delay in the panel: the measured one with its error, or else the model's with its interval. */
final class DelayText {
    private DelayText() {}

    static String of(ImageSystem system, int place, Optional<SystemPrediction> prediction) {
        LensedImage image = system.images().get(place);
        if (image.hasMeasuredDelay() || TypedDelays.zeroOf(system).equals(OptionalInt.of(place))) {
            return Measurement.text(image.delay().orElse(0), image.errors().delayDays());
        }
        // The model counts from the same zero as the measured delays do.
        Arrival origin = Arrival.of(system).stream()
                .findFirst()
                .orElse(new Arrival(TypedDelays.zeroOf(system).orElse(0), 0, 0));
        double zero = origin.days();
        return prediction
                .flatMap(found -> found.listed().delay(place, origin.place()))
                .map(days -> place == origin.place()
                        ? "0"
                        : new Interval(zero + days.value(), zero + days.low(), zero + days.high()).text())
                .orElse("");
    }
}
