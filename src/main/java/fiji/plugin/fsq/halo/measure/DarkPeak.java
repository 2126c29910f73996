package fiji.plugin.fsq.halo.measure;

import fiji.plugin.fsq.center.ErrorEllipses;
import fiji.plugin.fsq.geometry.Point;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * The peak of a halo's smoothed mass without the member galaxies.
 *
 * @param pull how far the other mass draws it from the peak that its halo would have alone
 * @param galaxy the central one: the marked point, or else the brightest member near the halo
 * @param galaxyListed false if the members plainly lack the central galaxy, whose mass then counts as dark
 */
public record DarkPeak(
        Point position, Point pull, Optional<ErrorEllipses> ellipses, Optional<Point> galaxy, boolean galaxyListed) {
    private static final int PULL_STEPS = 20;

    public OptionalDouble galaxyOffset() {
        return galaxy.stream().mapToDouble(position::distanceTo).findFirst();
    }

    /**
     * As {@link ErrorEllipses#sigmasTo}: beyond 2.45, the galaxy is offset at 95%. A galaxy that sits in its halo's middle is not
     * drawn along with the smoothed peak, so what the pull can explain does not count.
     */
    public OptionalDouble galaxyOffsetSigmas() {
        if (galaxy.isEmpty() || ellipses.isEmpty()) {
            return OptionalDouble.empty();
        }
        return IntStream.rangeClosed(0, PULL_STEPS)
                .mapToDouble(step -> ellipses.get().sigmasTo(galaxy.get().plus(pull.times((double) step / PULL_STEPS))))
                .min();
    }
}
