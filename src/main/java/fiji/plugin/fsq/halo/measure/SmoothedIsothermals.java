package fiji.plugin.fsq.halo.measure;

import fiji.plugin.fsq.geometry.Covariance;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.lens.EllipticalShape;
import fiji.plugin.fsq.lens.IsothermalEllipsoid;
import fiji.plugin.fsq.lens.Lens;
import fiji.plugin.fsq.lens.TruncatedSphere;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * The convergence of isothermal masses, smoothed by a Gaussian. As 1/√x = 2/√π · ∫ exp(−x·t²) dt, each is a sum of Gaussians, which
 * the smoothing only widens. That takes a tenth of the time of summing their potentials over a lattice.
 *
 * @param others the lenses that are no such masses
 */
record SmoothedIsothermals(List<IsothermalEllipsoid> ellipsoids, List<Lens> others) {
    static final SmoothedIsothermals NONE = new SmoothedIsothermals(List.of(), List.of());

    /** Over x from 0 to 1, for t ∝ x/(1 − x). */
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(10, 0, 1);

    /** The gradient of a smoothed convergence, and minus its second derivatives. */
    record Relief(Point slope, Covariance bend) {}

    static SmoothedIsothermals among(List<Lens> lenses) {
        SmoothedIsothermals sorted = new SmoothedIsothermals(new ArrayList<>(), new ArrayList<>());
        for (Lens lens : lenses) {
            if (lens instanceof IsothermalEllipsoid ellipsoid) {
                sorted.ellipsoids.add(ellipsoid);
            } else if (lens instanceof TruncatedSphere sphere) {
                EllipticalShape round = EllipticalShape.round(sphere.center());
                sorted.ellipsoids.add(new IsothermalEllipsoid(round, sphere.b(), sphere.core()));
                sorted.ellipsoids.add(new IsothermalEllipsoid(round, -sphere.b(), sphere.cut()));
            } else {
                sorted.others.add(lens);
            }
        }
        return sorted;
    }

    Relief at(Point place, double sigma) {
        Point slope = Point.ORIGIN;
        Covariance bend = Covariance.ZERO;
        for (IsothermalEllipsoid ellipsoid : ellipsoids) {
            Relief own = alongAxes(ellipsoid, place, 2 * sigma * sigma);
            Point major = ellipsoid.shape().majorAxis();
            UnaryOperator<Point> turn = vector -> new Point(
                    major.x() * vector.x() - major.y() * vector.y(), major.y() * vector.x() + major.x() * vector.y());
            slope = slope.plus(turn.apply(own.slope));
            bend = bend.plus(own.bend.through(turn));
        }
        return new Relief(slope, bend);
    }

    /** Along its major and its minor axis, given 2σ². */
    private static Relief alongAxes(IsothermalEllipsoid ellipsoid, Point place, double blur) {
        double flat = ellipsoid.shape().axisRatio() * ellipsoid.shape().axisRatio();
        double core = flat * ellipsoid.core() * ellipsoid.core();
        double u = ellipsoid.shape().alongMajor(place.x(), place.y());
        double v = ellipsoid.shape().alongMinor(place.x(), place.y());
        double reach = Math.sqrt(core + flat * u * u + v * v + blur);
        double slopeU = 0;
        double slopeV = 0;
        double bendUu = 0;
        double bendUv = 0;
        double bendVv = 0;
        for (int node = 0; node < RULE.getNumberOfPoints(); node++) {
            double stretch = 1 / (1 - RULE.getPoint(node));
            double t = RULE.getPoint(node) * stretch / reach;
            double lowerU = 1 / (1 + blur * t * t * flat);
            double lowerV = 1 / (1 + blur * t * t);
            double steepU = 2 * t * t * flat * lowerU;
            double steepV = 2 * t * t * lowerV;
            double height = RULE.getWeight(node)
                    * stretch
                    * stretch
                    * Math.sqrt(lowerU * lowerV)
                    * Math.exp(-t * t * core - (steepU * u * u + steepV * v * v) / 2);
            slopeU -= height * steepU * u;
            slopeV -= height * steepV * v;
            bendUu += height * steepU * (1 - steepU * u * u);
            bendUv -= height * steepU * u * steepV * v;
            bendVv += height * steepV * (1 - steepV * v * v);
        }
        double scale = ellipsoid.b() / (Math.sqrt(Math.PI) * reach);
        return new Relief(new Point(slopeU, slopeV).times(scale), new Covariance(bendUu, bendUv, bendVv).times(scale));
    }
}
