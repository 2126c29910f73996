package fiji.plugin.fsq.center;

import fiji.plugin.fsq.geometry.Axes;
import fiji.plugin.fsq.geometry.Point;

/**
 * A potential that is constant on similar ellipses ξ, with a deflection ∝ ξ^(slope + bend·ln ξ) ∇ξ. Lengths are in
 * units of the typical distance of an image from the center.
 *
 * @param ellipticity of length (1 − q²)/(1 + q²) for the axis ratio q, and at twice the major axis's angle
 */
record BentPowerLaw(Point center, Point ellipticity, double slope, double bend) {
    /** Keeps the deflection finite on an image. */
    private static final double CORE = 0.01;

    static BentPowerLaw of(double[] parameters) {
        return new BentPowerLaw(
                new Point(parameters[0], parameters[1]),
                new Point(parameters[2], parameters[3]),
                parameters[4],
                parameters[5]);
    }

    static Point ellipticityOf(ClusterPose pose) {
        double squared = pose.axisRatio() * pose.axisRatio();
        return Point.polar((1 - squared) / (1 + squared), 2 * pose.axisRad());
    }

    double[] parameters() {
        return new double[] {center.x(), center.y(), ellipticity.x(), ellipticity.y(), slope, bend};
    }

    double axisRad() {
        return Axes.normalized(ellipticity.angleRad() / 2);
    }

    double axisRatio() {
        return Math.sqrt((1 - ellipticity.length()) / (1 + ellipticity.length()));
    }

    /**
     * Writes how far each image misses the common source, x then y, with the source's position and the lens's strength
     * for it solved linearly. A uniform sheet of mass would shrink every miss for free, by about 1 − slope, so that is
     * divided out.
     */
    void sourcePlaneMisses(double[] images, double[] misses) {
        deflect(images, misses);
        double meanX = 0;
        double meanY = 0;
        double deflectionX = 0;
        double deflectionY = 0;
        double share = 2.0 / images.length;
        for (int i = 0; i < images.length; i += 2) {
            meanX += share * images[i];
            meanY += share * images[i + 1];
            deflectionX += share * misses[i];
            deflectionY += share * misses[i + 1];
        }
        double overlap = 0;
        double norm = Double.MIN_NORMAL;
        for (int i = 0; i < images.length; i += 2) {
            misses[i] -= deflectionX;
            misses[i + 1] -= deflectionY;
            overlap += misses[i] * images[i] + misses[i + 1] * images[i + 1];
            norm += misses[i] * misses[i] + misses[i + 1] * misses[i + 1];
        }
        double strength = Math.max(0, overlap / norm);
        for (int i = 0; i < images.length; i += 2) {
            misses[i] = (images[i] - meanX - strength * misses[i]) / (1 - slope);
            misses[i + 1] = (images[i + 1] - meanY - strength * misses[i + 1]) / (1 - slope);
        }
    }

    private void deflect(double[] images, double[] deflections) {
        for (int i = 0; i < images.length; i += 2) {
            double dx = images[i] - center.x();
            double dy = images[i + 1] - center.y();
            double normalX = (1 - ellipticity.x()) * dx - ellipticity.y() * dy;
            double normalY = (1 + ellipticity.x()) * dy - ellipticity.y() * dx;
            double logXi = Math.log(normalX * dx + normalY * dy + CORE * CORE) / 2;
            double profile = Math.exp(logXi * (slope - 1 + bend * logXi));
            deflections[i] = profile * normalX;
            deflections[i + 1] = profile * normalY;
        }
    }
}
