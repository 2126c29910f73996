package fiji.plugin.fsq.analysis;

import fiji.plugin.fsq.analysis.finding.ClusterState;
import fiji.plugin.fsq.analysis.finding.Finding;
import fiji.plugin.fsq.analysis.finding.FindingKind;
import fiji.plugin.fsq.base.Parallel;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Quad;
import fiji.plugin.fsq.center.CenterFit;
import fiji.plugin.fsq.center.ClusterPose;
import fiji.plugin.fsq.center.EllipseCalibration;
import fiji.plugin.fsq.center.ErrorEllipses;
import fiji.plugin.fsq.center.ErrorModel;
import fiji.plugin.fsq.center.Estimator;
import fiji.plugin.fsq.center.Method;
import fiji.plugin.fsq.center.QuadMeasures;
import fiji.plugin.fsq.center.Resampling;
import fiji.plugin.fsq.geometry.Covariance;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.option.OptionValues;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** One estimator's fit, with the subsets and the error ellipses that the settings ask for. */
final class ErrorEstimation<T> {
    /** Fewer sources leave no residual to judge an error by. */
    private static final int LEAST_FOR_ERRORS = 3;

    /** The default subsets of 10 are this share of the 13 quads that real clusters offer. */
    private static final double SMALL_SUBSET_SHARE = 10.0 / 13;

    private final Method method;
    private final Estimator<T> estimator;
    private final List<T> sources;
    private final CenterFit fit;
    private final List<Finding> findings = new ArrayList<>();

    ErrorEstimation(Method method, Estimator<T> estimator, List<T> sources, CenterFit fit) {
        this.method = method;
        this.estimator = estimator;
        this.sources = sources;
        this.fit = fit;
    }

    /** With {@code confined}, the fit was stopped by a bound, and its ellipses and axis would mean nothing. */
    MethodOutcome finish(
            UsableSystems all, boolean confined, OptionValues values, boolean withSubsets, Progress progress) {
        if (confined) {
            find(FindingKind.ON_EDGE);
        }
        List<ClusterPose> subsets = List.of();
        Optional<ErrorEllipses> ellipses = Optional.empty();
        if (sources.size() < LEAST_FOR_ERRORS) {
            find(
                    method == Method.FSQ ? FindingKind.TWO_CURVES_CROSS : FindingKind.TOO_FEW_FOR_ERRORS,
                    Text.count(sources.size(), method.noun()));
        } else if (!confined) {
            int size = subsetSize(values);
            if (withSubsets && size < sources.size()) {
                List<List<T>> drawn = Resampling.subsets(
                        sources, values.get(CenterOptions.SUBSET_COUNT), size, values.get(CenterOptions.SEED));
                subsets = refit(drawn, "Subsets", progress);
            }
            ellipses = ellipses(values, centers(subsets), size, progress);
        }
        return new MethodOutcome(
                method,
                Optional.of(fit),
                Optional.of(estimate(all, ellipses, subsets, confined)),
                sources.size(),
                findings,
                Optional.empty(),
                ClusterState.UNCHECKED);
    }

    private int subsetSize(OptionValues values) {
        int asked = values.get(CenterOptions.SUBSET_SIZE);
        String available = Text.count(sources.size(), method.noun());
        if (asked < sources.size()) {
            return asked;
        }
        if (values.isGiven(CenterOptions.SUBSET_SIZE)) {
            find(FindingKind.SUBSETS_TOO_LARGE, String.valueOf(asked), available);
            return asked;
        }
        int smaller = Math.max(LEAST_FOR_ERRORS, (int) (SMALL_SUBSET_SHARE * sources.size()));
        find(
                smaller < sources.size() ? FindingKind.SMALLER_SUBSETS : FindingKind.NO_SUBSETS,
                String.valueOf(smaller),
                String.valueOf(asked));
        return smaller;
    }

    private Optional<ErrorEllipses> ellipses(
            OptionValues values, List<Point> subsetCenters, int subsetSize, Progress progress) {
        ErrorModel model = values.get(CenterOptions.ERRORS);
        Optional<ErrorEllipses> ellipses =
                switch (model) {
                    case CALIBRATED -> EllipseCalibration.of(method).ellipses(fit);
                    case FORMAL -> gaussian(fit.formal());
                    case BOOTSTRAP ->
                        gaussian(Optional.of(Covariance.of(centers(refit(
                                Resampling.bootstrap(sources, values.get(CenterOptions.SEED)),
                                "Bootstrap",
                                progress)))));
                    case SUBSETS ->
                        gaussian(Optional.of(subsetCenters)
                                .filter(centers -> !centers.isEmpty())
                                .map(centers -> Resampling.ofWhole(centers, subsetSize, sources.size())));
                };
        if (ellipses.isEmpty()) {
            find(FindingKind.NO_ELLIPSE, Text.key(model), method.noun());
        } else if (model != ErrorModel.CALIBRATED) {
            find(FindingKind.STATISTICAL_ERRORS, Text.key(model));
        }
        return ellipses;
    }

    private Optional<ErrorEllipses> gaussian(Optional<Covariance> covariance) {
        return covariance.filter(Covariance::spansThePlane).map(spread -> ErrorEllipses.gaussian(fit.center(), spread));
    }

    private List<ClusterPose> refit(List<List<T>> resamples, String stage, Progress progress) {
        return Parallel.map(resamples, stage, progress, resample -> estimator.refit(resample, fit.pose()));
    }

    private static List<Point> centers(List<ClusterPose> poses) {
        return poses.stream().map(ClusterPose::center).toList();
    }

    private Estimate estimate(
            UsableSystems all, Optional<ErrorEllipses> ellipses, List<ClusterPose> subsets, boolean confined) {
        List<Quad> quads = all.quads();
        Optional<QuadMeasures> measures =
                quads.isEmpty() ? Optional.empty() : Optional.of(new QuadMeasures(quads, fit.center()));
        return new Estimate(
                fit.center(),
                ellipses,
                confined ? OptionalDouble.empty() : OptionalDouble.of(fit.pose().axisRad()),
                subsets.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(Resampling.axisDeviationRad(subsets)),
                confined ? OptionalDouble.empty() : OptionalDouble.of(fit.pose().axisRatio()),
                measures.stream().mapToDouble(QuadMeasures::deltaRad).findFirst(),
                measures.map(QuadMeasures::einsteinRadius).orElseGet(() -> all.meanDistanceFrom(fit.center())),
                measures.stream().mapToDouble(QuadMeasures::meanTheta12Rad).findFirst(),
                centers(subsets));
    }

    private void find(FindingKind kind, String... facts) {
        findings.add(Finding.of(kind, facts).by(method));
    }
}
