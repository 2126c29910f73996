package fiji.plugin.fsq.analysis;

import fiji.plugin.fsq.base.Api;
import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.base.UsageException;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.Quad;
import fiji.plugin.fsq.center.CenterFit;
import fiji.plugin.fsq.center.ErrorModel;
import fiji.plugin.fsq.center.FsqEstimator;
import fiji.plugin.fsq.center.Method;
import fiji.plugin.fsq.center.QuadAngles;
import fiji.plugin.fsq.center.StructureRank;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.geometry.Square;
import fiji.plugin.fsq.sky.SkyPosition;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the center of one catalog. Too few quads are no exception: the report says what is missing. */
public final class Analysis {
    private final Catalog catalog;
    private final Settings settings;
    private final SystemSelection selection;
    private final UsableSystems sources;
    private final Optional<Point> mark;
    private final List<MethodOutcome> outcomes = new ArrayList<>();
    private final Map<String, Double> pulls = new HashMap<>();

    private Analysis(Catalog catalog, Settings settings) {
        this.catalog = catalog;
        this.settings = settings;
        mark = mark();
        selection = new SystemSelection(catalog, settings);
        sources = new UsableSystems(catalog, selection.used(), settings);
    }

    @Api
    public static Report run(Catalog catalog, Settings settings) {
        return run(catalog, settings, Progress.NONE);
    }

    /** @throws FsqException if the catalog contradicts itself or the settings */
    public static Report run(Catalog catalog, Settings settings, Progress progress) {
        progress.update("Arrival order", 0);
        return new Analysis(catalog, settings).run(true, progress);
    }

    /** For a live view, which shows the headline's axis alone: the other methods get no subsets, so no error of theirs. */
    public static Report runForLiveView(Catalog catalog, Settings settings, Progress progress) {
        progress.update("Arrival order", 0);
        return new Analysis(catalog, settings).run(false, progress);
    }

    private Report run(boolean subsetsForAll, Progress progress) {
        Square square = sources.area().square();
        log(
                progress,
                () -> Text.count(sources.quads().size(), "usable quad") + " among "
                        + Text.count(catalog.systems().size(), "system") + "; searching within "
                        + catalog.frame().unit().format(square.radius()) + " of " + Wording.position(square.middle()));
        for (Method method : settings.methods()) {
            boolean withSubsets = subsetsForAll
                    || headlineCenter().isEmpty()
                    || settings.values().get(CenterOptions.ERRORS) == ErrorModel.SUBSETS;
            MethodOutcome outcome = new MethodRunner(sources, settings, withSubsets, progress).run(method);
            outcomes.add(outcome);
            log(
                    progress,
                    () -> Text.key(method) + " center: "
                            + outcome.fit()
                                    .map(fit -> Wording.position(fit.center()))
                                    .orElse("none"));
            if (method == Method.FSQ) {
                outcome.fit().ifPresent(fit -> findPulls(fit, progress));
            }
        }
        SystemChecks flags = new SystemChecks(catalog, sources, outcomes, settings);
        List<MethodResult> results =
                outcomes.stream().map(outcome -> result(outcome, flags)).toList();
        return new Report(catalog, settings, square, systemResults(flags), results, mark);
    }

    private void findPulls(CenterFit fit, Progress progress) {
        List<Quad> quads = sources.quads();
        if (quads.size() >= 3) {
            List<Double> lengths = new FsqEstimator(sources.area()).pulls(quads, fit.pose(), progress);
            IntStream.range(0, quads.size()).forEach(i -> pulls.put(quads.get(i).name(), lengths.get(i)));
        }
    }

    private MethodResult result(MethodOutcome outcome, SystemChecks flags) {
        List<Finding> findings = new ArrayList<>();
        outcome.findings().stream().filter(Finding::isWarning).forEach(findings::add);
        findings.addAll(selection.findings(outcome.method()));
        outcome.findings().stream().filter(finding -> !finding.isWarning()).forEach(findings::add);
        // Among knots, the quad that pulls hardest is the one that is not a knot, and δ is small for no good reason.
        if (outcome.estimate().isPresent()) {
            findings.addAll(flags.findings(outcome.method()));
            findings.addAll(new CenterChecks(
                            outcomes,
                            flags.hasKnots() ? Map.of() : pulls,
                            catalog.frame().unit(),
                            settings)
                    .findings(outcome));
        }
        Optional<StructureRank> structure = outcome.estimate()
                .filter(estimate -> outcome.method() == Method.FSQ
                        && estimate.ellipses().isPresent()
                        && flags.independentQuads() >= 3)
                .map(estimate -> StructureRank.of(
                        estimate.deltaRad().orElseThrow(), sources.quads().size()));
        structure.ifPresent(place -> findings.add(
                0, Finding.of(FindingKind.STRUCTURE, place.statement()).by(Method.FSQ)));
        Status status = findings.stream().noneMatch(Finding::isWarning) ? Status.OK : Status.WARNING;
        return new MethodResult(
                outcome.method(),
                headlineCenter().isEmpty() ? Status.ERROR : status,
                outcome.estimate(),
                structure,
                findings);
    }

    private Optional<Point> headlineCenter() {
        return outcomes.stream()
                .flatMap(outcome -> outcome.fit().stream())
                .map(CenterFit::center)
                .findFirst();
    }

    private List<SystemResult> systemResults(SystemChecks flags) {
        Optional<Point> center = headlineCenter();
        Set<String> used = sources.systems().stream().map(ImageSystem::name).collect(Collectors.toSet());
        return catalog.systems().stream()
                .map(system -> new SystemResult(
                        system,
                        used.contains(system.name()),
                        sources.order(system),
                        sources.order(system).flatMap(order -> center.map(point -> QuadAngles.of(order.quad(), point))),
                        pulls.containsKey(system.name())
                                ? OptionalDouble.of(pulls.get(system.name()))
                                : OptionalDouble.empty(),
                        selection.isDegenerate(system) ? List.of(SystemFlag.DEGENERATE) : flags.of(system.name())))
                .toList();
    }

    private Optional<Point> mark() {
        Optional<Point> inCatalog = settings.values().find(CenterOptions.MARK);
        Optional<SkyPosition> onSky = settings.values().find(CenterOptions.MARK_SKY);
        if (inCatalog.isPresent() && onSky.isPresent()) {
            throw new UsageException("mark and mark_sky are both given. Give one of them.");
        }
        return inCatalog.or(() -> onSky.map(position -> catalog.frame()
                .sky()
                .map(sky -> sky.fromSky(position))
                .filter(point -> Double.isFinite(point.length()))
                .orElseThrow(() -> FsqException.at(
                        catalog.source(),
                        0,
                        "mark_sky cannot be placed: this catalog has no position on the sky, or none near it."
                                + " Use mark=x,y, or give an image with a WCS."))));
    }

    private void log(Progress progress, Supplier<String> line) {
        if (settings.values().get(CenterOptions.VERBOSE)) {
            progress.log(catalog.source() + ": " + line.get());
        }
    }
}
