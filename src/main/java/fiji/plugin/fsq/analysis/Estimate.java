package fiji.plugin.fsq.analysis;

import fiji.plugin.fsq.center.ErrorEllipses;
import fiji.plugin.fsq.geometry.Point;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * One method's center, and what is measured about it, in catalog units and radians. Empty means "does not apply".
 *
 * @param axisRad the major axis, counter-clockwise from +x in [0, π)
 * @param deltaRad δ at this center
 * @param einsteinRadius the mean distance of the quads' images, or without a quad, of all images that were used
 */
public record Estimate(
        Point center,
        Optional<ErrorEllipses> ellipses,
        OptionalDouble axisRad,
        OptionalDouble axisErrorRad,
        OptionalDouble axisRatio,
        OptionalDouble deltaRad,
        double einsteinRadius,
        OptionalDouble meanTheta12Rad,
        List<Point> subsetCenters) {
    public Estimate {
        subsetCenters = List.copyOf(subsetCenters);
    }

    /** The mean distance of the subsets' centers from the center. */
    public OptionalDouble subsetScatter() {
        return subsetCenters.stream().mapToDouble(center::distanceTo).average();
    }
}
