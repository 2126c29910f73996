package fiji.plugin.fsq.center;

import fiji.plugin.fsq.catalog.Quad;
import java.util.Comparator;
import java.util.List;

/** The least-squares meeting point of the quads' Witt hyperbolae. It needs two quads or more, each with a hyperbola. */
public record WittEstimator(SearchArea area) implements Estimator<Quad> {
    private static final double FIRST_STEP = 0.05;

    @Override
    public CenterFit fit(List<Quad> quads) {
        WittResiduals hyperbolae = WittResiduals.of(quads);
        return minima(quads, hyperbolae).fit(hyperbolae.all(), hyperbolae::residual);
    }

    @Override
    public ClusterPose refit(List<Quad> resample, ClusterPose whole) {
        return minima(resample, WittResiduals.of(resample)).pose();
    }

    private QuadMinima minima(List<Quad> quads, WittResiduals hyperbolae) {
        return new QuadMinima(
                quads,
                SearchStarts.amid(quads.stream().map(Quad::images).toList()).stream()
                        .map(start -> area.descend(
                                area.square().clamp(start), FIRST_STEP * hyperbolae.size(), hyperbolae::rms))
                        .sorted(Comparator.comparingDouble(Minimum::value))
                        .toList());
    }
}
