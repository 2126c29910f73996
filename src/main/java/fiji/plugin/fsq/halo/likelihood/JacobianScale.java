package fiji.plugin.fsq.halo.likelihood;

import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.geometry.Spread;
import fiji.plugin.fsq.halo.model.FieldSamples;
import fiji.plugin.fsq.halo.model.FittedImages;
import java.util.ArrayList;
import java.util.List;

/**
 * The scale g: a power of the geometric mean, over the images, of √2 times the Frobenius norm of the lens's Jacobian. It shrinks
 * as a lens magnifies. Residuals count in units of g, or a uniform sheet that maps all to one point would fit best.
 */
final class JacobianScale {
    /** Of the power over 1, so that a sheet which shrinks all residuals alike loses. It is a prior on the profile, and fades with the others. */
    private static final double EXCESS_POWER = 0.2;

    private final FittedImages images;

    /** The weights by which the deflections at a system's images give its t, by least squares. */
    private final List<Point> ratioPerDeflection = new ArrayList<>();

    /** g, and the gradient of its logarithm by the field at the images. */
    record Value(double scale, FieldSamples logGradient) {}

    JacobianScale(FittedImages images) {
        this.images = images;
        for (ImageSystem system : images.systems()) {
            Spread spread = Spread.of(system.positions());
            double squares = spread.rms() * spread.rms() * system.images().size();
            system.positions()
                    .forEach(image ->
                            ratioPerDeflection.add(image.minus(spread.mean()).times(1 / squares)));
        }
    }

    Value of(FieldSamples field) {
        FieldSamples gradient = FieldSamples.zero(ratioPerDeflection.size());
        double logSum = 0;
        for (int s = 0; s < images.systems().size(); s++) {
            logSum += add(field, gradient, s);
        }
        return new Value(Math.exp(share() * logSum / 2), gradient);
    }

    /** The t of a system that suits a field best. */
    double ratioOf(FieldSamples field, int system) {
        double ratio = 0;
        for (int i = images.firstImage(system); i < images.firstImage(system + 1); i++) {
            ratio += ratioPerDeflection.get(i).dot(new Point(field.x()[i], field.y()[i]));
        }
        return ratio;
    }

    /** One system, at that t. At any other, a sheet would not look like one. */
    private double add(FieldSamples field, FieldSamples gradient, int system) {
        int first = images.firstImage(system);
        int end = images.firstImage(system + 1);
        double ratio = ratioOf(field, system);
        double logSum = 0;
        double perRatio = 0;
        for (int i = first; i < end; i++) {
            double xx = ratio - field.xx()[i];
            double yy = ratio - field.yy()[i];
            double squared = xx * xx + 2 * field.xy()[i] * field.xy()[i] + yy * yy;
            double weight = share() / squared;
            logSum += Math.log(2 * squared);
            gradient.xx()[i] = -weight * xx;
            gradient.xy()[i] = 2 * weight * field.xy()[i];
            gradient.yy()[i] = -weight * yy;
            perRatio += weight * (xx + yy);
        }
        for (int i = first; i < end; i++) {
            gradient.x()[i] = perRatio * ratioPerDeflection.get(i).x();
            gradient.y()[i] = perRatio * ratioPerDeflection.get(i).y();
        }
        return logSum;
    }

    private double share() {
        return (1 + EXCESS_POWER / images.profileDoubt()) / ratioPerDeflection.size();
    }
}
