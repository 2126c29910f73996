package fiji.plugin.fsq.halo.model;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.lens.Derivatives;
import fiji.plugin.fsq.lens.IsothermalEllipsoid;
import fiji.plugin.fsq.lens.Lens;
import java.util.Arrays;
import java.util.List;

/** A lens's deflection and its gradient at many points, as a running sum. */
public record FieldSamples(double[] x, double[] y, double[] xx, double[] xy, double[] yy) {
    public static FieldSamples zero(int points) {
        return new FieldSamples(
                new double[points], new double[points], new double[points], new double[points], new double[points]);
    }

    public static FieldSamples of(Lens lens, double[] atX, double[] atY) {
        FieldSamples samples = zero(atX.length);
        Derivatives sum = new Derivatives();
        for (int i = 0; i < atX.length; i++) {
            sum.clear();
            lens.addTo(sum, atX[i], atY[i]);
            samples.addAt(i, sum);
        }
        return samples;
    }

    /** One loop for one kind of lens, which the JIT compiles without all that makes the lenses. */
    void add(IsothermalEllipsoid lens, double[] atX, double[] atY, boolean withDeflection) {
        Derivatives sum = new Derivatives(withDeflection);
        for (int i = 0; i < atX.length; i++) {
            sum.clear();
            lens.addTo(sum, atX[i], atY[i]);
            addAt(i, sum);
        }
    }

    /** Its deflections become the change in the other's as the lens moves by a shift and grows about the origin. */
    void becomeDragOf(FieldSamples other, double[] atX, double[] atY, Point shift, double growth) {
        for (int i = 0; i < x.length; i++) {
            double dx = shift.x() + growth * atX[i];
            double dy = shift.y() + growth * atY[i];
            x[i] = -other.xx[i] * dx - other.xy[i] * dy;
            y[i] = -other.xy[i] * dx - other.yy[i] * dy;
        }
    }

    private void addAt(int point, Derivatives sum) {
        x[point] += sum.x();
        y[point] += sum.y();
        xx[point] += sum.xx();
        xy[point] += sum.xy();
        yy[point] += sum.yy();
    }

    public void add(FieldSamples other, double factor) {
        for (int i = 0; i < x.length; i++) {
            x[i] += factor * other.x[i];
            y[i] += factor * other.y[i];
            xx[i] += factor * other.xx[i];
            xy[i] += factor * other.xy[i];
            yy[i] += factor * other.yy[i];
        }
    }

    public void clear() {
        for (double[] values : List.of(x, y, xx, xy, yy)) {
            Arrays.fill(values, 0);
        }
    }

    /** The difference from the other, times a factor. */
    public void becomeSlopeFrom(FieldSamples other, double factor) {
        becomeSlope(x, other.x, factor);
        becomeSlope(y, other.y, factor);
        becomeSlope(xx, other.xx, factor);
        becomeSlope(xy, other.xy, factor);
        becomeSlope(yy, other.yy, factor);
    }

    private static void becomeSlope(double[] values, double[] from, double factor) {
        for (int i = 0; i < values.length; i++) {
            values[i] = factor * (values[i] - from[i]);
        }
    }

    public void addShear(double[] atX, double[] atY, double shear1, double shear2) {
        for (int i = 0; i < x.length; i++) {
            x[i] += shear1 * atX[i] + shear2 * atY[i];
            y[i] += shear2 * atX[i] - shear1 * atY[i];
            xx[i] += shear1;
            xy[i] += shear2;
            yy[i] -= shear1;
        }
    }
}
