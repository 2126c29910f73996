package fiji.plugin.fsq.simulation;

import fiji.plugin.fsq.lens.EllipticalPotential;
import fiji.plugin.fsq.lens.EllipticalShape;
import fiji.plugin.fsq.lens.IsothermalEllipsoid;
import fiji.plugin.fsq.lens.Lens;
import fiji.plugin.fsq.lens.RadialProfile;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/** What is constant on a mock halo's ellipses; in lower case, the values of the option {@code elliptical}. */
public enum Flattened {
    POTENTIAL,
    MASS;

    /** A mass is about this much flatter than its potential. */
    private static final double MASS_PER_POTENTIAL = 2.5;

    /** In Einstein radii. Isothermal ellipsoids with these cores add up to any of the profiles, to a percent or two. */
    private static final double[] CORES = {0.02, 0.08, 0.3, 1, 3, 10};

    private static final int RADII = 40;

    /** The ellipticity that bends light about as a potential of the given one does. */
    double ellipticity(double ofPotential) {
        return this == MASS ? MASS_PER_POTENTIAL * ofPotential : ofPotential;
    }

    List<Lens> lenses(List<RadialProfile> parts, EllipticalShape shape, double einsteinRadius) {
        if (this == POTENTIAL) {
            return parts.stream()
                    .<Lens>map(profile -> new EllipticalPotential(profile, shape))
                    .toList();
        }
        RealMatrix shares = new Array2DRowRealMatrix(RADII, CORES.length);
        for (int row = 0; row < RADII; row++) {
            double radius = einsteinRadius * 0.03 * Math.pow(300, (double) row / RADII);
            double mean = parts.stream()
                    .mapToDouble(profile -> profile.meanConvergence(radius))
                    .sum();
            for (int k = 0; k < CORES.length; k++) {
                double core = CORES[k] * einsteinRadius;
                shares.setEntry(row, k, 1 / (mean * (core + Math.hypot(core, radius))));
            }
        }
        RealVector strengths = new QRDecomposition(shares).getSolver().solve(new ArrayRealVector(RADII, 1));
        double root = Math.sqrt(shape.axisRatio());
        return IntStream.range(0, CORES.length)
                .<Lens>mapToObj(k ->
                        new IsothermalEllipsoid(shape, strengths.getEntry(k) * root, CORES[k] * einsteinRadius / root))
                .toList();
    }
}
