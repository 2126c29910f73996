package fiji.plugin.fsq.simulation;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.lens.EllipticalShape;
import fiji.plugin.fsq.lens.Lens;
import fiji.plugin.fsq.lens.LensField;
import java.util.DoubleSummaryStatistics;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** A rectangle of the source plane, along the main halo's axes, around the caustic in which quads form. */
record SourceRegion(EllipticalShape axes, DoubleSummaryStatistics major, DoubleSummaryStatistics minor) {
    private static final int RAYS = 64;

    /** Of each side, for the folds that subhalos add between the rays. */
    private static final double MARGIN = 0.1;

    /** Follows the smooth halo's critical curve through the whole lens, for the nearest and the farthest sources. */
    static SourceRegion of(MockTruth truth, ClusterMass mass, double... efficiencies) {
        EllipticalShape halo = truth.halo();
        SourceRegion region = new SourceRegion(halo, new DoubleSummaryStatistics(), new DoubleSummaryStatistics());
        for (double efficiency : efficiencies) {
            for (int ray = 0; ray < RAYS; ray++) {
                Point critical = criticalPoint(truth, mass.smooth(), efficiency, 2 * Math.PI * ray / RAYS);
                Point source = mass.lens().at(critical).times(efficiency).sourceOf(critical);
                region.major.accept(halo.alongMajor(source.x(), source.y()));
                region.minor.accept(halo.alongMinor(source.x(), source.y()));
            }
        }
        return region;
    }

    Point draw(RandomStream draws) {
        return axes.pointAt(draw(major, draws), draw(minor, draws));
    }

    private static double draw(DoubleSummaryStatistics side, RandomStream draws) {
        return side.getMin() + (side.getMax() - side.getMin()) * draws.between(-MARGIN, 1 + MARGIN);
    }

    private static Point criticalPoint(MockTruth truth, Lens smooth, double efficiency, double phaseRad) {
        double radius = new BrentSolver(1e-6)
                .solve(
                        200,
                        trial -> {
                            LensField field = smooth.at(truth.halo().onEllipse(trial, phaseRad));
                            return 1 - efficiency * (field.convergence() + field.shear());
                        },
                        0,
                        100 * truth.einsteinRadius());
        return truth.halo().onEllipse(radius, phaseRad);
    }
}
