package fiji.plugin.fsq.center;

import fiji.plugin.fsq.base.Parallel;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.catalog.Quad;
import fiji.plugin.fsq.center.DeltaSearch.Effort;
import fiji.plugin.fsq.geometry.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The FSQ center: the global minimum of δ. It needs two quads or more. */
public record FsqEstimator(SearchArea area) implements Estimator<Quad> {
    /** Above this many quads, δ is smooth, and each pull so small that first order gives it. */
    private static final int FEW_QUADS = 40;

    /** A resample's center only has to be right to a small part of the scatter. */
    private static final double RESAMPLE_COARSENESS = 5;

    @Override
    public CenterFit fit(List<Quad> quads) {
        Effort effort = quads.size() > FEW_QUADS ? Effort.QUICK : Effort.THOROUGH;
        List<Minimum> minima = DeltaSearch.minima(quads, area, effort, QuadMinima.rivalRatio(quads.size()));
        return new QuadMinima(quads, minima).fit(quads, FsqEstimator::residual);
    }

    /** A resample's own global minimum, which may lie in another basin than the whole's. */
    @Override
    public ClusterPose refit(List<Quad> resample, ClusterPose whole) {
        return new QuadMinima(
                        resample,
                        DeltaSearch.minima(
                                resample,
                                new SearchArea(area.square(), RESAMPLE_COARSENESS * area.accuracy()),
                                Effort.QUICK,
                                1))
                .pose();
    }

    /**
     * What leaving one quad out does.
     *
     * @param pull how far the center moves
     * @param deltaRad of the other quads, about their own center
     */
    public record Omission(double pull, double deltaRad) {}

    /** For each of three or more quads. */
    public List<Omission> omissions(List<Quad> quads, ClusterPose whole, Progress progress) {
        List<Integer> indexes = IntStream.range(0, quads.size()).boxed().toList();
        if (quads.size() > FEW_QUADS) {
            QuadMeasures measures = new QuadMeasures(quads, whole.center());
            LinearizedResiduals linear =
                    new LinearizedResiduals(quads, whole.center(), measures.einsteinRadius(), FsqEstimator::residual);
            double squares = quads.size() * Math.pow(measures.deltaRad(), 2);
            return indexes.stream()
                    .map(index -> new Omission(
                            linear.pull(index),
                            Math.sqrt(Math.max(0, squares - Math.pow(residual(quads.get(index), whole.center()), 2))
                                    / (quads.size() - 1))))
                    .toList();
        }
        return Parallel.map(indexes, "Each quad's pull", progress, index -> {
            List<Quad> others = new ArrayList<>(quads);
            others.remove(index.intValue());
            Point center = refit(others, whole).center();
            return new Omission(center.distanceTo(whole.center()), new QuadMeasures(others, center).deltaRad());
        });
    }

    private static double residual(Quad quad, Point center) {
        return QuadAngles.of(quad, center).residual();
    }
}
