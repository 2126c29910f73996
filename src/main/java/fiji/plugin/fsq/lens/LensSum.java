package fiji.plugin.fsq.lens;

import fiji.plugin.fsq.geometry.Point;
import java.util.List;

/** Several lenses in one plane. */
public final class LensSum implements Lens {
    private final Lens[] parts;

    public LensSum(List<? extends Lens> parts) {
        this.parts = parts.toArray(Lens[]::new);
    }

    public List<Lens> parts() {
        return List.of(parts);
    }

    @Override
    public double potential(Point at) {
        double sum = 0;
        for (Lens part : parts) {
            sum += part.potential(at);
        }
        return sum;
    }

    @Override
    public void addTo(Derivatives sum, double x, double y) {
        for (Lens part : parts) {
            part.addTo(sum, x, y);
        }
    }

    @Override
    public void addTo(Derivatives[] sums, double[] xs, double[] ys) {
        for (Lens part : parts) {
            part.addTo(sums, xs, ys);
        }
    }

    @Override
    public void addSmoothedTo(Derivatives sum, double x, double y, double sigma) {
        for (Lens part : parts) {
            part.addSmoothedTo(sum, x, y, sigma);
        }
    }

    @Override
    public double thirdDerivativeBound(double x, double y, double radius) {
        double sum = 0;
        for (Lens part : parts) {
            sum += part.thirdDerivativeBound(x, y, radius);
        }
        return sum;
    }
}
