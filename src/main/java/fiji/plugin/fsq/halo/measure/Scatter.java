package fiji.plugin.fsq.halo.measure;

import fiji.plugin.fsq.center.ErrorEllipses;
import fiji.plugin.fsq.geometry.Covariance;
import fiji.plugin.fsq.geometry.Ellipse;
import fiji.plugin.fsq.geometry.Point;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** The places of one thing in the drawn lenses, about its place in the best one. */
public record Scatter(Point center, List<Point> draws) {
    /** Fewer say nothing of a spread. */
    static final int LEAST_DRAWS = 5;

    /** The ellipses take their shape from this share of the draws, since the farthest may have jumped to another place. */
    private static final double SHAPING_PERCENT = 85;

    private static final int SHAPING_PASSES = 3;

    /** ln of the ratio of the radii that hold 98% and 90% of a Gaussian. */
    private static final double GAUSSIAN_TAIL_WIDTH = Math.log(Math.log(0.02) / Math.log(0.1)) / 2;

    /** Those that hold 68% and 95% of the draws. Empty for too few draws. */
    public Optional<ErrorEllipses> ellipses() {
        if (draws.size() < LEAST_DRAWS) {
            return Optional.empty();
        }
        Covariance shape = Covariance.round(1);
        for (int pass = 0; pass < SHAPING_PASSES; pass++) {
            double[] radii = radii(shape);
            double edge = StatUtils.percentile(radii, SHAPING_PERCENT);
            shape = IntStream.range(0, radii.length)
                    .filter(draw -> radii[draw] <= edge)
                    .mapToObj(draw -> Covariance.along(draws.get(draw).minus(center)))
                    .reduce(Covariance.ZERO, Covariance::plus);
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

    /** Of each draw, in units of a shape's ellipse. */
    private double[] radii(Covariance shape) {
        Covariance inverse = shape.inverse();
        return draws.stream()
                .map(draw -> draw.minus(center))
                .mapToDouble(offset -> Math.sqrt(offset.dot(inverse.apply(offset))))
                .toArray();
    }
}
