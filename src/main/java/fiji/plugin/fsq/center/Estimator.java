package fiji.plugin.fsq.center;

import java.util.List;

/**
 * A way to find the center.
 *
 * @param <T> what one source contributes: a quad in arrival order, or just the positions of its images
 */
public interface Estimator<T> {
    CenterFit fit(List<T> sources);

    /** The quicker fit to a resample, for which the fit to all sources may serve as a start. */
    ClusterPose refit(List<T> resample, ClusterPose whole);
}
