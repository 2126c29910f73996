package fiji.plugin.fsq.analysis;

import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Quad;
import fiji.plugin.fsq.center.Estimator;
import fiji.plugin.fsq.center.CenterFit;
import fiji.plugin.fsq.center.FsqEstimator;
import fiji.plugin.fsq.center.Method;
import fiji.plugin.fsq.center.PotentialEstimator;
import fiji.plugin.fsq.center.WittEstimator;
import fiji.plugin.fsq.center.WittHyperbola;
import fiji.plugin.fsq.geometry.Point;
import java.util.List;
import java.util.Optional;

/** Runs each method on the sources that it can use, or says what it lacks. */
record MethodRunner(UsableSystems sources, Settings settings, boolean withSubsets, Progress progress) {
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
        };
    }

    private MethodOutcome onQuads(Method method, Estimator<Quad> estimator, List<Quad> quads) {
        if (quads.isEmpty()) {
            return MethodOutcome.lacking(
                    method, "There is no usable quad (a system of four images, or five). Three or more give a fit.");
        }
        if (quads.size() == 1) {
            return MethodOutcome.lacking(
                    method,
                    "One quad gives a curve of possible centers, not a point. More are needed: three give a fit.");
        }
        CenterFit fit = estimator.fit(quads);
        return new ErrorEstimation<>(method, estimator, quads, fit)
                .finish(sources, onEdge(fit), settings.values(), withSubsets, progress);
    }

    private MethodOutcome potential() {
        List<List<Point>> systems = sources.positions();
        if (systems.isEmpty() || systems.size() == 1 && systems.get(0).size() == 3) {
            return MethodOutcome.lacking(
                    Method.POTENTIAL, "The potential fit needs a system of four images, or two systems of three.");
        }
        CenterFit fit = sources.potentialFit();
        if (onEdge(fit).isEmpty() && !PotentialEstimator.isAmong(systems, fit.center())) {
            return MethodOutcome.lacking(
                    Method.POTENTIAL,
                    "The potential fit finds no center among the images: one elliptical halo does not describe them.");
        }
        return new ErrorEstimation<>(Method.POTENTIAL, new PotentialEstimator(sources.area()), systems, fit)
                .finish(sources, onEdge(fit), settings.values(), withSubsets, progress);
    }

    private Optional<String> onEdge(CenterFit fit) {
        return Optional.of(
                        "The minimum lies on the edge of the searched square, so x and y are only the square's best point, not the center."
                                + " Raise radius, or change around.")
                .filter(warning -> sources.area().isOnEdge(fit.center()));
    }
}
