package fiji.plugin.fsq.validation;

import fiji.plugin.fsq.catalog.Quad;
import fiji.plugin.fsq.center.CenterFit;
import fiji.plugin.fsq.center.ClusterPose;
import fiji.plugin.fsq.center.FsqEstimator;
import fiji.plugin.fsq.center.Method;
import fiji.plugin.fsq.center.PotentialEstimator;
import fiji.plugin.fsq.center.SearchArea;
import fiji.plugin.fsq.center.WittEstimator;
import fiji.plugin.fsq.geometry.Axes;
import java.util.List;
import java.util.Optional;

/** One method's fit to one draw, beside the truth. */
record Trial(int cluster, CenterFit fit, ClusterPose truth) {
    static List<Trial> run(Population population, Method method, int quads) {
        return population.draws(quads).parallelStream()
                .map(draw -> new Trial(draw.cluster(), fit(method, draw.quads()), draw.truth()))
                .toList();
    }

    private static CenterFit fit(Method method, List<Quad> quads) {
        SearchArea area = SearchArea.holding(Quad.imagesOf(quads), Optional.empty());
        return switch (method) {
            case FSQ -> new FsqEstimator(area).fit(quads);
            case WITT -> new WittEstimator(area).fit(quads);
            case POTENTIAL ->
                new PotentialEstimator(area)
                        .fit(quads.stream().map(Quad::images).toList());
        };
    }

    int quads() {
        return fit.residuals().size();
    }

    double distance() {
        return fit.center().distanceTo(truth.center());
    }

    double axisErrorDeg() {
        return Math.toDegrees(Math.abs(Axes.difference(fit.pose().axisRad(), truth.axisRad())));
    }

    double axisRatioError() {
        return Math.abs(fit.pose().axisRatio() - truth.axisRatio());
    }
}
