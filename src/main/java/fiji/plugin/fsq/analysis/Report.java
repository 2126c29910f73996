package fiji.plugin.fsq.analysis;

import fiji.plugin.fsq.analysis.finding.Finding;
import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.OrderedQuad;
import fiji.plugin.fsq.catalog.Quad;
import fiji.plugin.fsq.center.DeltaMap;
import fiji.plugin.fsq.center.Method;
import fiji.plugin.fsq.geometry.Grid;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.geometry.Square;
import fiji.plugin.fsq.halo.measure.MassModel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Everything that one analysis found. The δ map is computed only when asked for.
 *
 * @param square what was searched, and what the δ map covers
 * @param systems one for each system of the catalog, in its order
 * @param results one for each method of the settings, in their order; then the halo fit's, if it ran without a row
 * @param halos empty if the halo fit did not run, or lacked the data
 * @param mark the point that the user wants the center compared with
 * @param suggestions what the picture offers, the best first; empty if it was not searched
 */
public record Report(
        Catalog catalog,
        Settings settings,
        Square square,
        List<SystemResult> systems,
        List<MethodResult> results,
        Optional<MassModel> halos,
        Verdict verdict,
        Optional<Point> mark,
        Optional<List<Suggestion>> suggestions) {
    /** The most nodes along a side of the δ map. */
    public static final int MAX_MAP_SIZE = 4001;

    private static final int DEFAULT_STEPS_TO_EDGE = 250;

    public Report {
        systems = List.copyOf(systems);
        results = List.copyOf(results);
    }

    public Report withSuggestions(List<Suggestion> found) {
        return new Report(
                catalog, settings, square, systems, results, halos, verdict, mark, Optional.of(List.copyOf(found)));
    }

    /** The first method that found a center. */
    public Optional<MethodResult> headline() {
        return results.stream().filter(result -> result.estimate().isPresent()).findFirst();
    }

    public Optional<MethodResult> result(Method method) {
        return results.stream().filter(result -> result.method() == method).findFirst();
    }

    public Optional<Estimate> estimate(Method method) {
        return result(method).flatMap(MethodResult::estimate);
    }

    /** Those that the results table shows. */
    public List<MethodResult> rows() {
        List<Method> named = settings.methods();
        return results.stream()
                .filter(result -> named.contains(result.method()))
                .toList();
    }

    public VerdictText verdictText() {
        return new VerdictText(this);
    }

    /** Of all methods, warnings first. One that another repeats or includes is dropped. */
    public List<Finding> findings() {
        List<Finding> all =
                results.stream().flatMap(result -> result.findings().stream()).toList();
        List<Finding> kept = new ArrayList<>();
        for (Finding finding : all) {
            if (kept.stream().noneMatch(other -> other.includes(finding))) {
                kept.removeIf(finding::includes);
                kept.add(finding);
            }
        }
        kept.sort(Comparator.comparing(finding -> !finding.isWarning()));
        return kept;
    }

    public List<String> warnings() {
        return findings().stream().filter(Finding::isWarning).map(Finding::text).toList();
    }

    /** Those of the findings that bear on this method's result. */
    public List<Finding> warningsOn(MethodResult result) {
        return findings().stream()
                .filter(finding ->
                        finding.isWarning() && result.findings().stream().anyMatch(finding::includes))
                .toList();
    }

    /** The quads that were used, in arrival order. */
    public List<Quad> quads() {
        return systems.stream()
                .flatMap(system -> system.quad().stream())
                .map(OrderedQuad::quad)
                .toList();
    }

    /** At the step of the settings; empty without a quad. */
    public Optional<DeltaMap> deltaMap(Progress progress) {
        return deltaMap(mapGrid(square, settings), progress);
    }

    /** On any grid, such as a coarse one for a live view. */
    public Optional<DeltaMap> deltaMap(Grid grid, Progress progress) {
        List<Quad> quads = quads();
        return quads.isEmpty() ? Optional.empty() : Optional.of(DeltaMap.of(quads, grid, progress));
    }

    static Grid mapGrid(Square square, Settings settings) {
        double step = settings.values().find(CenterOptions.STEP).orElse(square.radius() / DEFAULT_STEPS_TO_EDGE);
        Grid grid = Grid.over(square, step);
        if (grid.size() < 3 || grid.size() > MAX_MAP_SIZE) {
            throw new FsqException(Text.format(
                    "step=%s with radius=%s gives a δ map of %s a side, but it must have 3 to %d."
                            + " Choose a step from %s to %s.",
                    Text.significant(step, 6),
                    Text.significant(square.radius(), 6),
                    Text.count(grid.size(), "node"),
                    MAX_MAP_SIZE,
                    Text.significant(2.01 * square.radius() / (MAX_MAP_SIZE - 1), 3),
                    Text.significant(0.99 * square.radius(), 3)));
        }
        return grid;
    }
}
