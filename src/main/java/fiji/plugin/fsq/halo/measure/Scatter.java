package fiji.plugin.fsq.halo.measure;

import fiji.plugin.fsq.center.ErrorEllipses;
import fiji.plugin.fsq.geometry.Covariance;
import fiji.plugin.fsq.geometry.Ellipse;
import fiji.plugin.fsq.geometry.Point;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;

/** The places of one thing in the drawn lenses, about its place in the best one. */
public record Scatter(Point center, List<Point> draws) {
    /** Fewer say nothing of a spread. */
    static final int LEAST_DRAWS = 5;

    /** The ellipses have the shape of the Student's t with so many degrees of freedom that fits best, so a draw that jumped away does not turn them. */
    private static final double SHAPING_DEGREES = 4;

    private static final int SHAPING_PASSES = 4;

    /** The radius of the circle that holds half of a unit Gaussian, squared. */
    private static final double GAUSSIAN_MEDIAN = 2 * Math.log(2);

    /** ln of the ratio of the radii that hold 98% and 90% of a Gaussian. */
    private static final double GAUSSIAN_TAIL_WIDTH = Math.log(Math.log(0.02) / Math.log(0.1)) / 2;

    /** Those that hold 68% and 95% of the draws. Empty for too few draws. */
    public Optional<ErrorEllipses> ellipses() {
        if (draws.size() < LEAST_DRAWS) {
            return Optional.empty();
        }
        Covariance shape = Covariance.round(1);
        for (int pass = 0; pass < SHAPING_PASSES; pass++) {
            shape = reshaped(radii(shape));
            if (!shape.spansThePlane()) {
                return Optional.empty();
            }
        }
        Ellipse unit = shape.ellipse(center);
        double[] radii = radii(shape);
        return Optional.of(new ErrorEllipses(
                unit.scaled(StatUtils.percentile(radii, 68)), unit.scaled(StatUtils.percentile(radii, 95))));
    }

    /** The variance of the 95% ellipse's size from one set of draws to the next, over that for Gaussian draws. */
    double tailVariance(ErrorEllipses own) {
        double[] radii = radii(Covariance.of(own.at68()));
        double width = Math.log(StatUtils.percentile(radii, 98) / StatUtils.percentile(radii, 90));
        return Math.pow(width / GAUSSIAN_TAIL_WIDTH, 2);
    }

    /** Its size is arbitrary. */
    private Covariance reshaped(double[] radii) {
        double variance = Math.pow(StatUtils.percentile(radii, 50), 2) / GAUSSIAN_MEDIAN;
        Covariance sum = Covariance.ZERO;
        for (int draw = 0; draw < radii.length; draw++) {
            double weight = 1 / (SHAPING_DEGREES * variance + radii[draw] * radii[draw]);
            sum = sum.plus(Covariance.along(draws.get(draw).minus(center)).times(weight));
        }
        return sum;
    }

    /** Of each draw, in units of a shape's ellipse. */
    private double[] radii(Covariance shape) {
        Covariance inverse = shape.inverse();
        return draws.stream()
                .map(draw -> draw.minus(center))
                .mapToDouble(offset -> Math.sqrt(offset.dot(inverse.apply(offset))))
                .toArray();
    }
}
