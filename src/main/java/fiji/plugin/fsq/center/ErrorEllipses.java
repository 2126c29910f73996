package fiji.plugin.fsq.center;

import fiji.plugin.fsq.geometry.Covariance;
import fiji.plugin.fsq.geometry.Ellipse;
import fiji.plugin.fsq.geometry.Point;

/** The regions that should hold the true center 68% and 95% of the time. */
public record ErrorEllipses(Ellipse at68, Ellipse at95) {
    private static final double GAUSSIAN_68 = Math.sqrt(-2 * Math.log(1 - 0.68));
    private static final double GAUSSIAN_95 = Math.sqrt(-2 * Math.log(1 - 0.95));

    public static ErrorEllipses gaussian(Point center, Covariance covariance) {
        Ellipse oneSigma = covariance.ellipse(center);
        return new ErrorEllipses(oneSigma.scaled(GAUSSIAN_68), oneSigma.scaled(GAUSSIAN_95));
    }

    public ErrorEllipses about(Point center) {
        return new ErrorEllipses(
                new Ellipse(center, at68.a(), at68.b(), at68.angleRad()),
                new Ellipse(center, at95.a(), at95.b(), at95.angleRad()));
    }

    /**
     * A point's offset as the σ of a Gaussian in the plane that is as unlikely to reach it: 1.51 on the 68% ellipse,
     * 2.45 on the 95% one, and linear in between and beyond.
     */
    public double sigmasTo(Point point) {
        double radii = at68.radiiTo(point);
        if (radii <= 1) {
            return GAUSSIAN_68 * radii;
        }
        return GAUSSIAN_68 + (GAUSSIAN_95 - GAUSSIAN_68) * (radii - 1) / (at95.a() / at68.a() - 1);
    }
}
