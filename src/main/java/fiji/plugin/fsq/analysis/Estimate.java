package fiji.plugin.fsq.analysis;

import fiji.plugin.fsq.center.ErrorEllipses;
import fiji.plugin.fsq.center.QuadMeasures;
import fiji.plugin.fsq.geometry.Point;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * One method's center, and what is measured about it, in catalog units and radians. Empty means "does not apply".
 *
 * @param axisRad the major axis, counter-clockwise from +x in [0, π)
 * @param deltaRad δ at this center
 * @param einsteinRadius the mean distance of the quads' images, or of all images that were used, for a method
 *     that rests on more than a few quads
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

    public Estimate withMeasures(Optional<QuadMeasures> measures, double radius) {
        return new Estimate(
                center,
                ellipses,
                axisRad,
                axisErrorRad,
                axisRatio,
                measures.stream().mapToDouble(QuadMeasures::deltaRad).findFirst(),
                radius,
                measures.stream().mapToDouble(QuadMeasures::meanTheta12Rad).findFirst(),
                subsetCenters);
    }

    /** The mean distance of the subsets' centers from the center. */
    public OptionalDouble subsetScatter() {
        return subsetCenters.stream().mapToDouble(center::distanceTo).average();
    }
}
