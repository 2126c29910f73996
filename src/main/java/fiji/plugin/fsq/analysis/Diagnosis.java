package fiji.plugin.fsq.analysis;

import fiji.plugin.fsq.analysis.finding.ClusterState;
import fiji.plugin.fsq.analysis.finding.Finding;
import fiji.plugin.fsq.analysis.finding.FindingKind;
import fiji.plugin.fsq.analysis.finding.Status;
import fiji.plugin.fsq.analysis.finding.SystemFlag;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.Quad;
import fiji.plugin.fsq.center.FsqEstimator.Omission;
import fiji.plugin.fsq.center.Method;
import fiji.plugin.fsq.center.QuadMeasures;
import fiji.plugin.fsq.center.StructureRank;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Compares the methods' outcomes with each other and with the systems, and gives each its findings and its status. */
final class Diagnosis {
    /** With fewer, any three quads agree. */
    private static final int LEAST_QUADS_FOR_SUSPECT = 5;
    /** Of δ with all quads. */
    private static final double FAR_BETTER = 0.6;

    private static final int LEAST_QUADS_FOR_MEASURES = 3;

    private final Catalog catalog;
    private final Settings settings;
    private final SystemSelection selection;
    private final UsableSystems sources;
    private final List<MethodOutcome> outcomes;
    private final ClusterState state;
    private final Map<String, Omission> omissions;
    private final Optional<Finding> secondHalo;
    private final Set<String> doubtedImages;
    private final Set<String> doubtedRedshifts;
    private final SystemChecks checks;

    /** The omissions are by the name of each quad. */
    Diagnosis(
            Catalog catalog,
            Settings settings,
            SystemSelection selection,
            UsableSystems sources,
            List<MethodOutcome> outcomes,
            Map<String, Omission> omissions) {
        this.catalog = catalog;
        this.settings = settings;
        this.selection = selection;
        this.sources = sources;
        this.outcomes = outcomes;

        this.omissions = omissions;
        state = outcomes.stream()
                .map(MethodOutcome::state)
                .filter(said -> said != ClusterState.UNCHECKED)
                .findFirst()
                .orElse(ClusterState.UNCHECKED);
        secondHalo = state.againstOneCenter();
        doubtedImages = namedBy(FindingKind.DOUBTED_IMAGES);
        doubtedRedshifts = namedBy(FindingKind.DOUBTED_REDSHIFTS, FindingKind.SOURCES_IN_FRONT);
        checks = new SystemChecks(catalog, sources, outcomes, settings, state.showsSecondClump());
    }

    Verdict verdict(List<MethodResult> results) {
        return Verdict.of(state, results);
    }

    MethodResult result(MethodOutcome outcome) {
        Method method = outcome.method();
        List<Finding> findings = new ArrayList<>();
        boolean judged = outcome.estimate().isPresent() && method.assumesOneCenter();
        if (judged) {
            secondHalo.ifPresent(findings::add);
        }
        outcome.findings().stream().filter(Finding::isWarning).forEach(findings::add);
        findings.addAll(selection.findings(method));
        outcome.findings().stream().filter(finding -> !finding.isWarning()).forEach(findings::add);
        if (judged) {
            findings.addAll(checks.findings(method, doubtedImages));
        }
        if (judged && secondHalo.isEmpty()) {
            findings.addAll(ofOneHalo(outcome));
        }
        Optional<StructureRank> structure = structure(outcome);
        if (structure.isPresent() && secondHalo.isEmpty()) {
            findings.add(
                    0,
                    Finding.of(FindingKind.STRUCTURE, structure.get().statement())
                            .by(method));
        }
        if (settings.values().get(FigureOptions.SCALE_UNIT) == FigureOptions.ScaleUnit.KPC
                && new Lengths(catalog)
                        .kpcPerUnit(sources.area().square().middle())
                        .isEmpty()) {
            findings.add(Finding.of(FindingKind.NO_KPC));
        }
        Status status = findings.stream().noneMatch(Finding::isWarning) ? Status.OK : Status.WARNING;
        return new MethodResult(
                method,
                outcomes.stream().anyMatch(any -> any.estimate().isPresent()) ? status : Status.ERROR,
                outcome.estimate().map(estimate -> method == Method.POTENTIAL ? withFairMeasures(estimate) : estimate),
                outcome.systemsUsed(),
                structure,
                findings);
    }

    List<SystemFlag> flags(ImageSystem system) {
        if (selection.isDegenerate(system)) {
            return List.of(SystemFlag.DEGENERATE);
        }
        List<SystemFlag> flags = new ArrayList<>(checks.of(system.name()));
        if (doubtedImages.contains(system.name())) {
            flags.add(SystemFlag.DOUBTFUL_IMAGE);
        }
        if (doubtedRedshifts.contains(system.name())) {
            flags.add(SystemFlag.DOUBTFUL_REDSHIFT);
        }
        return flags;
    }

    /** What speaks against a single center, where nothing speaks of a second halo. */
    private List<Finding> ofOneHalo(MethodOutcome outcome) {
        boolean usesDoubted = sources.systems().stream()
                .anyMatch(system -> doubtedImages.contains(system.name())
                        && outcome.method().uses(system));
        CenterChecks center =
                new CenterChecks(outcomes, suspect(), !omissions.isEmpty() && !checks.hasKnots(), catalog, settings);
        return Stream.concat(
                        usesDoubted ? found(FindingKind.DOUBTED_IMAGES) : Stream.empty(),
                        center.findings(outcome).stream())
                .toList();
    }

    private Stream<Finding> found(FindingKind kind) {
        return outcomes.stream()
                .flatMap(outcome -> outcome.findings().stream())
                .filter(finding -> finding.kind() == kind);
    }

    private Set<String> namedBy(FindingKind... kinds) {
        return Stream.of(kinds)
                .flatMap(this::found)
                .flatMap(finding -> finding.systems().stream())
                .collect(Collectors.toSet());
    }

    private Optional<StructureRank> structure(MethodOutcome outcome) {
        if (outcome.method() != Method.FSQ || checks.independentQuads() < 3) {
            return Optional.empty();
        }
        return outcome.estimate()
                .filter(estimate -> estimate.ellipses().isPresent())
                .map(estimate -> StructureRank.of(
                        estimate.deltaRad().orElseThrow(), sources.quads().size()));
    }

    /** None among knots, which agree for no good reason, and none if another warning names a quad already. */
    private Optional<String> suspect() {
        if (omissions.size() < LEAST_QUADS_FOR_SUSPECT
                || checks.hasKnots()
                || omissions.keySet().stream().anyMatch(name -> checks.isStray(name) || doubtedImages.contains(name))) {
            return Optional.empty();
        }
        double whole = outcomes.stream()
                .filter(outcome -> outcome.method() == Method.FSQ)
                .mapToDouble(
                        outcome -> outcome.estimate().orElseThrow().deltaRad().orElseThrow())
                .sum();
        return sources.quads().stream()
                .map(Quad::name)
                .min(Comparator.comparingDouble(name -> omissions.get(name).deltaRad()))
                .filter(name -> omissions.get(name).deltaRad() < FAR_BETTER * whole);
    }

    /** The potential fit rests on all systems, so a few quads, let alone stray ones, must not speak for it. */
    private Estimate withFairMeasures(Estimate estimate) {
        List<Quad> sound = sources.quads().stream()
                .filter(quad -> !checks.isStray(quad.name()))
                .toList();
        if (sound.size() >= LEAST_QUADS_FOR_MEASURES
                || sound.size() == sources.systems().size()) {
            return estimate;
        }
        Optional<QuadMeasures> measures =
                sound.isEmpty() ? Optional.empty() : Optional.of(new QuadMeasures(sound, estimate.center()));
        return estimate.withMeasures(measures, sources.meanDistanceFrom(estimate.center()));
    }
}
