package fiji.plugin.fsq.lens;

import fiji.plugin.fsq.geometry.Point;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * Mass that is constant on similar ellipses: κ = b / (2·√(q²·(core² + u²) + v²)), with u along the major axis.
 * With no core it is the singular isothermal ellipsoid.
 */
public record IsothermalEllipsoid(EllipticalShape shape, double b, double core) implements Lens {

    /** Over x from 0 to 1, for t ∝ x/(1 − x). */
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(10, 0, 1);

    @Override
    public double potential(Point at) {
        double q = shape.axisRatio();
        double u = shape.alongMajor(at.x(), at.y());
        double v = shape.alongMinor(at.x(), at.y());
        double w = softened(u, v);
        double singular = w > 0 ? b * (u * arcU().of(u, runU(w)) + v * arcV().of(v, runV(w))) : 0;
        if (core == 0) {
            return singular;
        }
        return singular - b * core * Math.log(Math.sqrt(denominator(u, w)) / ((1 + q) * core));
    }

    @Override
    public void addTo(Derivatives sum, double x, double y) {
        double u = shape.alongMajor(x, y);
        double v = shape.alongMinor(x, y);
        double w = softened(u, v);
        add(sum, u, v, w, arcU().of(u, runU(w)), arcV().of(v, runV(w)));
    }

    /** The same in stages, each of which is a short loop. */
    @Override
    public void addTo(Derivatives[] sums, double[] xs, double[] ys) {
        double[] u = new double[sums.length];
        double[] v = new double[sums.length];
        double[] w = new double[sums.length];
        double[] alongU = new double[sums.length];
        double[] alongV = new double[sums.length];
        for (int i = 0; i < sums.length; i++) {
            u[i] = shape.alongMajor(xs[i], ys[i]);
            v[i] = shape.alongMinor(xs[i], ys[i]);
            w[i] = softened(u[i], v[i]);
            alongU[i] = runU(w[i]);
            alongV[i] = runV(w[i]);
        }
        arcU().of(u, alongU);
        arcV().of(v, alongV);
        for (int i = 0; i < sums.length; i++) {
            add(sums[i], u[i], v[i], w[i], alongU[i], alongV[i]);
        }
    }

    private void add(Derivatives sum, double u, double v, double w, double arcU, double arcV) {
        double q = shape.axisRatio();
        double factor = b / (w * denominator(u, w));
        sum.addTurned(
                shape,
                b * arcU,
                b * arcV,
                factor * (q * q * core * core + v * v + core * w),
                -factor * u * v,
                factor * (core * core + u * u + core * w));
    }

    /** As 1/√x = 2/√π · ∫ exp(−x·t²) dt, its convergence is a sum of Gaussians, which the smoothing only widens. */
    @Override
    public void addSmoothedTo(Derivatives sum, double x, double y, double sigma) {
        double flat = shape.axisRatio() * shape.axisRatio();
        double blur = 2 * sigma * sigma;
        double u = shape.alongMajor(x, y);
        double v = shape.alongMinor(x, y);
        double reach = Math.sqrt(flat * (core * core + u * u) + v * v + blur);
        for (int node = 0; node < RULE.getNumberOfPoints(); node++) {
            double stretch = 1 / (1 - RULE.getPoint(node));
            double t = RULE.getPoint(node) * stretch / reach;
            double lowerU = 1 / (1 + blur * t * t * flat);
            double lowerV = 1 / (1 + blur * t * t);
            double steepU = 2 * t * t * flat * lowerU;
            double steepV = 2 * t * t * lowerV;
            double weight = b / (Math.sqrt(Math.PI) * reach) * RULE.getWeight(node) * stretch * stretch;
            double height = weight
                    * Math.sqrt(lowerU * lowerV)
                    * Math.exp(-t * t * flat * core * core - (steepU * u * u + steepV * v * v) / 2);
            sum.addTurned(
                    shape,
                    -height * steepU * u,
                    -height * steepV * v,
                    height * steepU * (steepU * u * u - 1),
                    height * steepU * u * steepV * v,
                    height * steepV * (steepV * v * v - 1));
        }
    }

    @Override
    public double thirdDerivativeBound(double x, double y, double radius) {
        double nearest =
                Math.max(shape.axisRatio() * core, softened(shape.alongMajor(x, y), shape.alongMinor(x, y)) - radius);
        return 2 * Math.abs(b) / (nearest * nearest);
    }

    @Override
    public double smoothReach(Point at) {
        return softened(shape.alongMajor(at.x(), at.y()), shape.alongMinor(at.x(), at.y()));
    }

    /** The deflection along each axis is b times an arc (Keeton and Kochanek 1998). */
    private ScaledArc arcU() {
        return new ScaledArc(1 - shape.axisRatio() * shape.axisRatio());
    }

    private ScaledArc arcV() {
        return new ScaledArc(shape.axisRatio() * shape.axisRatio() - 1);
    }

    private double runU(double w) {
        return w + core;
    }

    private double runV(double w) {
        return w + shape.axisRatio() * shape.axisRatio() * core;
    }

    private double softened(double u, double v) {
        double q = shape.axisRatio();
        return Math.sqrt(q * q * (core * core + u * u) + v * v);
    }

    private double denominator(double u, double w) {
        return (w + core) * (w + core) + (1 - shape.axisRatio() * shape.axisRatio()) * u * u;
    }
}
