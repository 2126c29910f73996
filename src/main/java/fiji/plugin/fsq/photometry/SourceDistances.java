package fiji.plugin.fsq.photometry;

import fiji.plugin.fsq.halo.model.Priors;
import fiji.plugin.fsq.lens.LensPlane;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;

/**
 * The halo fit's prior for a source of unknown redshift. Rays are bundled under a Gaussian that is wider than it, and then
 * weighed by it.
 *
 * @param ratios distance ratios that are all equally likely, the nearest first
 * @param farthest no source has a larger one
 */
record SourceDistances(List<Double> ratios, double farthest) {
    private static final int QUANTILES = 200;

    /** Of a distance ratio: no model tells it better. */
    static final double LEAST_ERROR = 0.02;

    static SourceDistances behind(LensPlane plane) {
        NormalDistribution logDepth =
                new NormalDistribution(null, Math.log(Priors.SOURCE_DEPTH), Priors.LOG_SOURCE_DEPTH_SIGMA);
        return new SourceDistances(
                IntStream.range(0, QUANTILES)
                        .mapToDouble(rank -> Math.exp(logDepth.inverseCumulativeProbability((rank + 0.5) / QUANTILES)))
                        .mapToObj(depth -> plane.efficiency(Math.min(LensPlane.FARTHEST, plane.redshift() + depth)))
                        .toList(),
                (1 + LEAST_ERROR) * plane.efficiency(LensPlane.FARTHEST));
    }

    /** Its σ is a third of the range that holds 95% of the sources. */
    RayBundle.Prior gaussian() {
        double near = ratios.get(QUANTILES / 40);
        double far = ratios.get(QUANTILES - 1 - QUANTILES / 40);
        return new RayBundle.Prior(ratios.get(QUANTILES / 2), (far - near) / 3);
    }

    /** How much likelier a bundle is under this prior than under {@link #gaussian}. */
    double weightOf(RayBundle bundle) {
        RayBundle.Prior wide = gaussian();
        double error = Math.hypot(bundle.ratioError(), LEAST_ERROR);
        return ratios.stream()
                .mapToDouble(ratio -> wide.spread()
                        / error
                        * Math.exp((Math.pow((ratio - wide.mean()) / wide.spread(), 2)
                                        - Math.pow((ratio - bundle.ratio()) / error, 2))
                                / 2))
                .average()
                .orElseThrow();
    }
}
