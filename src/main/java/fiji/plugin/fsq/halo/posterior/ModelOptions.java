package fiji.plugin.fsq.halo.posterior;

import fiji.plugin.fsq.geometry.Point;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What is asked of a {@link MassModel}.
 *
 * @param sourceRedshift that of the maps
 * @param smoothingKpc empty for the usual smoothing
 * @param calibrated whether a drawn peak includes the shift by clumps that the fit does not know of
 * @param mark where the user says that the central galaxy lies
 */
public record ModelOptions(
        double sourceRedshift, OptionalDouble smoothingKpc, boolean calibrated, long seed, Optional<Point> mark) {}
