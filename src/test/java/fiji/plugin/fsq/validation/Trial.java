package fiji.plugin.fsq.validation;

import fiji.plugin.fsq.catalog.Quad;
import fiji.plugin.fsq.center.CenterFit;
import fiji.plugin.fsq.center.ClusterPose;
import fiji.plugin.fsq.center.ErrorBasis;
import fiji.plugin.fsq.center.FsqEstimator;
import fiji.plugin.fsq.center.Method;
import fiji.plugin.fsq.center.PotentialEstimator;
import fiji.plugin.fsq.center.SearchArea;
import fiji.plugin.fsq.center.WittEstimator;
import fiji.plugin.fsq.geometry.Axes;
import java.util.List;
import java.util.Optional;

/**
 * One method's fit to one draw, beside the truth.
 *
 * @param group what the draws that are alike share, such as their number of quads
 */
record Trial(int cluster, String group, ClusterPose pose, Optional<ErrorBasis> errorBasis, ClusterPose truth) {
    static List<Trial> run(Population population, Method method, int quads) {
        return population.draws(quads).parallelStream()
                .map(draw -> of(draw, fit(method, draw.quads())))
                .toList();
    }

    private static Trial of(Population.Draw draw, CenterFit fit) {
        return new Trial(
                draw.cluster(), String.valueOf(fit.residuals().size()), fit.pose(), fit.errorBasis(), draw.truth());
    }

    static CenterFit fit(Method method, List<Quad> quads) {
        SearchArea area = SearchArea.holding(Quad.imagesOf(quads), Optional.empty());
        return switch (method) {
            case FSQ -> new FsqEstimator(area).fit(quads);
            case WITT -> new WittEstimator(area).fit(quads);
            case POTENTIAL ->
                new PotentialEstimator(area)
                        .fit(quads.stream().map(Quad::images).toList());
            case HALOS -> throw new IllegalArgumentException("The halo fit has trials of its own.");
        };
    }

    double distance() {
        return pose.center().distanceTo(truth.center());
    }

    double axisErrorDeg() {
        return Math.toDegrees(Math.abs(Axes.difference(pose.axisRad(), truth.axisRad())));
    }

    double axisRatioError() {
        return Math.abs(pose.axisRatio() - truth.axisRatio());
    }
}
