package fiji.plugin.fsq.catalog;

import fiji.plugin.fsq.geometry.Point;
import java.util.OptionalDouble;

/**
 * A mass that the user adds to the halo fit.
 *
 * @param errorArcsec of its place along each axis; without one, a halo gets {@link #USUAL_HALO_ERROR_ARCSEC} and a galaxy stays put
 * @param magnitude of a galaxy, on the members' scale
 * @param redshift of a galaxy that lies in front of the cluster or behind it
 */
public record GivenPart(
        Kind kind, Point position, OptionalDouble errorArcsec, OptionalDouble magnitude, OptionalDouble redshift) {
    public static final double USUAL_HALO_ERROR_ARCSEC = 2;

    /** What is put there. */
    public enum Kind {
        HALO(6),
        /** Its strength, size and shape are fitted. It takes the place of a member that lies there. */
        GALAXY(20);

        private final int most;

        Kind(int most) {
            this.most = most;
        }

        /** How many of them a fit can take. */
        public int most() {
            return most;
        }
    }

    public static GivenPart at(Kind kind, Point position) {
        return new GivenPart(kind, position, OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty());
    }

    public GivenPart movedTo(Point newPosition) {
        return new GivenPart(kind, newPosition, errorArcsec, magnitude, redshift);
    }
}
