package fiji.plugin.fsq.halo.posterior;

import fiji.plugin.fsq.geometry.Point;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What is asked of a {@link MassModel}.
 *
 * @param sourceRedshift that of the maps
 * @param smoothingKpc empty for the usual smoothing
 * @param peakWidening the factor by which the drawn peaks are moved away from the best one
 * @param mark where the user says that the central galaxy lies
 */
public record ModelOptions(
        double sourceRedshift, OptionalDouble smoothingKpc, double peakWidening, long seed, Optional<Point> mark) {}
