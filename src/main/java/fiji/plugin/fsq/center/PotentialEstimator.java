package fiji.plugin.fsq.center;

import fiji.plugin.fsq.base.Parallel;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.center.PotentialProblem.Profile;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.geometry.Spread;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/**
 * Fits an elliptical potential to systems of three or more images, with no arrival order and no redshifts. It needs a
 * system of four images, or two of three.
 */
public record PotentialEstimator(SearchArea area) implements Estimator<List<Point>> {
    private static final int SCOUTING_SYSTEMS = 60;
    private static final int SCOUTING_ROUNDS = 3;
    private static final int SCOUTING_STEPS = 3;
    private static final int FREE_STEPS = 4;
    private static final int MAX_ROUNDS = 60;
    private static final int STEPS_PER_ROUND = 1;

    /** With fewer constraints than three quads give, a free profile would fit anything. */
    private static final int CONSTRAINTS_FOR_FREE_PROFILE = 15;

    /** A resample only has to be right to a small part of the scatter. */
    private static final double RESAMPLE_TOLERANCE = 1e-4;

    @Override
    public CenterFit fit(List<List<Point>> systems) {
        ClusterPose start = scout(SearchStarts.spreadOver(systems, SCOUTING_SYSTEMS));
        Scaled scaled = new Scaled(systems, start.center());
        BentPowerLaw best = scaled.converge(start, area.accuracy() / scaled.unit / 10);
        List<Double> residuals = Arrays.stream(scaled.problem.variances(best))
                .mapToObj(variance -> Math.sqrt(variance) * scaled.unit)
                .toList();
        double variance = scaled.problem.typicalVariance(best);
        double scatter = Math.sqrt(variance) * scaled.unit;
        return new CenterFit(
                scaled.pose(best),
                scaled.problem
                        .centerCovariance(best, scaled.allowed(Profile.HELD))
                        .map(formal -> formal.times(1 / variance)),
                scatter,
                scatter,
                residuals,
                List.of());
    }

    @Override
    public ClusterPose refit(List<List<Point>> resample, ClusterPose whole) {
        Scaled scaled = new Scaled(resample, whole.center());
        return scaled.pose(scaled.converge(whole, RESAMPLE_TOLERANCE));
    }

    /** Unbounded, the fit runs away to infinity on real catalogs: this is how far from the images' mean it may go. */
    public static boolean isAmong(List<List<Point>> systems, Point center) {
        Spread spread = spreadOf(systems);
        return center.distanceTo(spread.mean()) < 0.999 * spread.reach();
    }

    private static Spread spreadOf(List<List<Point>> systems) {
        return Spread.of(systems.stream().flatMap(List::stream).toList());
    }

    /** A few steps from each of several starts, since a second halo makes a basin of its own. */
    private ClusterPose scout(List<List<Point>> systems) {
        List<Point> starts = SearchStarts.amid(systems);
        Scaled scaled = new Scaled(systems, starts.get(0));
        List<BentPowerLaw> reached = Parallel.map(starts, "", Progress.NONE, start -> {
            BentPowerLaw potential = scaled.potential(new ClusterPose(start, 0, 1));
            for (int round = 0; round < SCOUTING_ROUNDS; round++) {
                potential = scaled.problem.improve(potential, Profile.RIGID, SCOUTING_STEPS);
            }
            return potential;
        });
        return scaled.pose(Collections.min(
                reached,
                Comparator.comparingDouble(potential -> Arrays.stream(scaled.problem.variances(potential))
                        .map(Math::log)
                        .sum())));
    }

    /** The systems, measured from an origin in units of their images' median distance from it. */
    private final class Scaled {
        private final Point origin;
        private final double unit;
        private final Spread spread;
        private final PotentialProblem problem;

        Scaled(List<List<Point>> systems, Point origin) {
            this.origin = origin;
            spread = spreadOf(systems);
            unit = new Median()
                    .evaluate(systems.stream()
                            .flatMap(List::stream)
                            .mapToDouble(origin::distanceTo)
                            .toArray());
            problem = new PotentialProblem(
                    systems.stream()
                            .map(images ->
                                    images.stream().map(this::fromCatalog).toList())
                            .toList(),
                    center -> fromCatalog(nearestAllowed(toCatalog(center))));
        }

        BentPowerLaw converge(ClusterPose start, double tolerance) {
            // Held from the start, the profile would hide that clean data want another.
            BentPowerLaw potential = problem.improve(potential(start), allowed(Profile.FREE), FREE_STEPS);
            for (int round = 0; round < MAX_ROUNDS; round++) {
                Point before = potential.center();
                potential = problem.improve(potential, allowed(Profile.HELD), STEPS_PER_ROUND);
                if (potential.center().distanceTo(before) < tolerance) {
                    break;
                }
            }
            return potential;
        }

        Profile allowed(Profile wanted) {
            return problem.constraints() >= CONSTRAINTS_FOR_FREE_PROFILE ? wanted : Profile.RIGID;
        }

        BentPowerLaw potential(ClusterPose pose) {
            return new BentPowerLaw(
                    fromCatalog(pose.center()),
                    BentPowerLaw.ellipticityOf(pose),
                    PotentialProblem.USUAL_SLOPE,
                    PotentialProblem.USUAL_BEND);
        }

        ClusterPose pose(BentPowerLaw potential) {
            return new ClusterPose(toCatalog(potential.center()), potential.axisRad(), potential.axisRatio());
        }

        private Point nearestAllowed(Point center) {
            Point offset = center.minus(spread.mean());
            return area.square().clamp(spread.mean().plus(offset.times(Math.min(1, spread.reach() / offset.length()))));
        }

        private Point fromCatalog(Point point) {
            return point.minus(origin).times(1 / unit);
        }

        private Point toCatalog(Point point) {
            return point.times(unit).plus(origin);
        }
    }
}
