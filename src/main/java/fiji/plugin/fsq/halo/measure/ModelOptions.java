package fiji.plugin.fsq.halo.measure;

import fiji.plugin.fsq.geometry.Point;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * What is asked of a {@link MassModel}.
 *
 * @param sourceRedshift that of the maps; empty for the usual one
 * @param smoothingKpc empty for the usual smoothing
 * @param calibrated whether a drawn peak includes the shift by clumps that the fit does not know of
 * @param peakDraws how many lenses the peaks' ellipses are measured on; empty for as many as they need
 * @param mark where the user says that the central galaxy lies
 */
public record ModelOptions(
        OptionalDouble sourceRedshift,
        OptionalDouble smoothingKpc,
        boolean calibrated,
        OptionalInt peakDraws,
        long seed,
        Optional<Point> mark) {}
