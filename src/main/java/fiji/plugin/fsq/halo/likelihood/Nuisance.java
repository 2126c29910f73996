package fiji.plugin.fsq.halo.likelihood;

import fiji.plugin.fsq.geometry.Point;
import java.util.Optional;

/**
 * An error of the data, such as that of a distance ratio, which adds to the observed rows along one direction and is integrated out.
 *
 * @param law how it is spread, in units of sigma
 * @param bend for the error of a position
 */
public record Nuisance(Direction direction, double sigma, ErrorLaw law, Optional<Bend> bend) {
    /** The deflection of one image alone, which the rows read along the direction. */
    public record Bend(int image, Point deflection) {}

    Nuisance(Direction direction, double sigma, ErrorLaw law) {
        this(direction, sigma, law, Optional.empty());
    }
}
