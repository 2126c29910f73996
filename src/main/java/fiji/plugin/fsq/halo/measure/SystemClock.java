package fiji.plugin.fsq.halo.measure;

import fiji.plugin.fsq.halo.posterior.DrawnLens;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Turns the arrival times of one system's images into days. Each lens has its own distance to the source, and may have its own H0. */
final class SystemClock {
    private final double best;
    private final double[] drawn;

    /** It gives NaN if the model is not physical. */
    SystemClock(MassModel model, int system) {
        ToDoubleFunction<DrawnLens> days = lens -> model.isPhysical()
                ? lens.distanceRatios()[system] * lens.model().distances().daysPerSquareUnit()
                : Double.NaN;
        best = days.applyAsDouble(model.best());
        drawn = model.draws().stream().mapToDouble(days).toArray();
    }

    double daysIn(int draw, DrawnImage later, DrawnImage earlier) {
        return drawn[draw] * (later.arrivalTime(draw) - earlier.arrivalTime(draw));
    }

    /** Empty if too few lenses make both images. */
    Optional<Interval> between(DrawnImage later, DrawnImage earlier) {
        double[] days = IntStream.range(0, drawn.length)
                .mapToDouble(draw -> daysIn(draw, later, earlier))
                .filter(Double::isFinite)
                .toArray();
        return days.length < Scatter.LEAST_DRAWS
                ? Optional.empty()
                : Optional.of(Interval.of(
                        best * (later.best().arrivalTime() - earlier.best().arrivalTime()), days));
    }
}
