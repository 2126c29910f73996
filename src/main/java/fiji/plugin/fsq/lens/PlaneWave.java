package fiji.plugin.fsq.lens;

import fiji.plugin.fsq.geometry.Point;
import java.util.stream.IntStream;

/** The potential height · cos(k·θ + phase), for a wave vector k. Sums of them with random heights make a random field. */
public record PlaneWave(Point waveVector, double phaseRad, double height) implements Lens {
    private static final int STEPS = 1024;
    private static final double STEP_RAD = 2 * Math.PI / STEPS;
    private static final double[] COSINES = IntStream.range(0, STEPS)
            .mapToDouble(step -> Math.cos(step * STEP_RAD))
            .toArray();

    @Override
    public double potential(Point at) {
        return height * cos(waveVector.dot(at) + phaseRad);
    }

    @Override
    public void addTo(Derivatives sum, double x, double y) {
        double kx = waveVector.x();
        double ky = waveVector.y();
        double angle = kx * x + ky * y + phaseRad;
        double slope = height * cos(angle + Math.PI / 2);
        double bend = -height * cos(angle);
        sum.add(slope * kx, slope * ky, bend * kx * kx, bend * kx * ky, bend * ky * ky);
    }

    /** Its convergence is a wave too. */
    @Override
    public void addSmoothedTo(Derivatives sum, double x, double y, double sigma) {
        double squared = waveVector.dot(waveVector);
        double smoothed = -height * squared / 2 * Math.exp(-squared * sigma * sigma / 2);
        new PlaneWave(waveVector, phaseRad, smoothed).addTo(sum, x, y);
    }

    @Override
    public double thirdDerivativeBound(double x, double y, double radius) {
        return Math.abs(height) * Math.pow(waveVector.length(), 3);
    }

    /** To rounding, from a table and a short series. Math.cos would take most of the time of drawing lenses. */
    private static double cos(double angle) {
        double steps = Math.rint(angle * (1 / STEP_RAD));
        double rest = angle - steps * STEP_RAD;
        int step = (int) (long) steps;
        return COSINES[step & (STEPS - 1)] * (1 - rest * rest * (0.5 - rest * rest * (1.0 / 24)))
                - COSINES[(step - STEPS / 4) & (STEPS - 1)] * rest * (1 - rest * rest * (1.0 / 6));
    }
}
