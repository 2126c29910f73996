package fiji.plugin.fsq.center;

import fiji.plugin.fsq.catalog.Quad;
import java.util.Comparator;
import java.util.List;

/** The least-squares meeting point of the quads' Witt hyperbolae. It needs two quads or more, each with a hyperbola. */
public record WittEstimator(SearchArea area) implements Estimator<Quad> {
    private static final double FIRST_STEP = 0.05;

    @Override
    public Fit fit(List<Quad> quads) {
        Hyperbolae hyperbolae = Hyperbolae.of(quads);
        return minima(quads, hyperbolae).fit(hyperbolae.all(), hyperbolae::residual);
    }

    @Override
    public Pose refit(List<Quad> resample, Pose whole) {
        return minima(resample, Hyperbolae.of(resample)).pose();
    }

    private QuadMinima minima(List<Quad> quads, Hyperbolae hyperbolae) {
        return new QuadMinima(
                quads,
                Starts.amid(quads.stream().map(Quad::images).toList()).stream()
                        .map(start -> Downhill.from(
                                area.square().clamp(start), FIRST_STEP * hyperbolae.size(), hyperbolae::rms, area))
                        .sorted(Comparator.comparingDouble(Minimum::value))
                        .toList());
    }
}
