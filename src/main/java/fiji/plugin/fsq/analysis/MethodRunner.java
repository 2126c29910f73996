package fiji.plugin.fsq.analysis;

import fiji.plugin.fsq.analysis.finding.FindingKind;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Quad;
import fiji.plugin.fsq.center.CenterFit;
import fiji.plugin.fsq.center.Estimator;
import fiji.plugin.fsq.center.FsqEstimator;
import fiji.plugin.fsq.center.Method;
import fiji.plugin.fsq.center.PotentialEstimator;
import fiji.plugin.fsq.center.WittEstimator;
import fiji.plugin.fsq.center.WittHyperbola;
import fiji.plugin.fsq.geometry.Point;
import java.util.List;

/** Runs each method on the sources that it can use, or says what it lacks. */
record MethodRunner(UsableSystems sources, Settings settings, boolean withSubsets, HaloRun halos, Progress progress) {
    MethodOutcome run(Method method) {
        progress.update("Center by " + Text.key(method), 0);
        return switch (method) {
            case FSQ -> onQuads(method, new FsqEstimator(sources.area()), sources.quads());
            case WITT ->
                onQuads(
                        method,
                        new WittEstimator(sources.area()),
                        sources.quads().stream()
                                .filter(quad -> WittHyperbola.through(quad).isPresent())
                                .toList());
            case POTENTIAL -> potential();
            case HALOS -> halos.run();
        };
    }

    private MethodOutcome onQuads(Method method, Estimator<Quad> estimator, List<Quad> quads) {
        if (quads.isEmpty()) {
            return MethodOutcome.lacking(method, FindingKind.NO_QUAD);
        }
        if (quads.size() == 1) {
            return MethodOutcome.lacking(method, FindingKind.ONE_QUAD);
        }
        CenterFit fit = estimator.fit(quads);
        return new ErrorEstimation<>(method, estimator, quads, fit)
                .finish(sources, onEdge(fit), settings.values(), withSubsets, progress);
    }

    private MethodOutcome potential() {
        List<List<Point>> systems = sources.positions();
        if (systems.isEmpty() || systems.size() == 1 && systems.get(0).size() == 3) {
            return MethodOutcome.lacking(Method.POTENTIAL, FindingKind.TOO_FEW_SYSTEMS);
        }
        CenterFit fit = sources.potentialFit();
        if (!onEdge(fit) && !PotentialEstimator.isAmong(systems, fit.center())) {
            return MethodOutcome.lacking(Method.POTENTIAL, FindingKind.NO_CENTER_AMONG_IMAGES);
        }
        return new ErrorEstimation<>(Method.POTENTIAL, new PotentialEstimator(sources.area()), systems, fit)
                .finish(sources, onEdge(fit), settings.values(), withSubsets, progress);
    }

    private boolean onEdge(CenterFit fit) {
        return sources.area().isOnEdge(fit.center());
    }
}
