package fiji.plugin.fsq.center;

import fiji.plugin.fsq.catalog.Quad;
import fiji.plugin.fsq.geometry.Axes;
import fiji.plugin.fsq.geometry.Point;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** What Lasko, Williams &amp; Ghosh (2023) measure on a cluster's quads, about a trial center. */
public record QuadMeasures(List<Quad> quads, Point center) {
    /** δ: the root mean square of the quads' residuals from the Fundamental Surface. */
    public double deltaRad() {
        double squares = 0;
        for (Quad quad : quads) {
            double residual = QuadAngles.of(quad, center).residual();
            squares += residual * residual;
        }
        return Math.sqrt(squares / quads.size());
    }

    /** θ_Q: the mean direction, modulo π, of the bisectors of images 1 and 2. */
    public double thetaQRad() {
        return Axes.mean(quads.stream()
                .map(quad -> (quad.first().minus(center).angleRad()
                                + quad.second().minus(center).angleRad())
                        / 2)
                .toList());
    }

    public double einsteinRadius() {
        return mean(quad -> (minimaRadii(quad) + saddleRadii(quad)) / 4);
    }

    public double meanTheta12Rad() {
        return mean(quad -> QuadAngles.of(quad, center).theta12());
    }

    /** The potential's axis ratio, which is close to the square root of the mean of (r3 + r4)/(r1 + r2). */
    public double axisRatio() {
        return Math.sqrt(Math.min(1, mean(quad -> saddleRadii(quad) / minimaRadii(quad))));
    }

    private double minimaRadii(Quad quad) {
        return quad.first().distanceTo(center) + quad.second().distanceTo(center);
    }

    private double saddleRadii(Quad quad) {
        return quad.third().distanceTo(center) + quad.fourth().distanceTo(center);
    }

    private double mean(ToDoubleFunction<Quad> measure) {
        return quads.stream().mapToDouble(measure).average().orElseThrow();
    }
}
