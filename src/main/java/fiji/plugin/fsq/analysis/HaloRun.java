package fiji.plugin.fsq.analysis;

import fiji.plugin.fsq.analysis.finding.ClusterState;
import fiji.plugin.fsq.analysis.finding.Finding;
import fiji.plugin.fsq.analysis.finding.FindingKind;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.base.UsageException;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.center.ErrorModel;
import fiji.plugin.fsq.center.Method;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.fit.HaloFit;
import fiji.plugin.fsq.halo.fit.HaloFitter;
import fiji.plugin.fsq.halo.measure.Halo;
import fiji.plugin.fsq.halo.measure.MassModel;
import fiji.plugin.fsq.halo.measure.ModelOptions;
import fiji.plugin.fsq.option.OptionValues;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * Runs the halo fit as a method.
 *
 * @param earlier a fit from before a small edit, which is then only adjusted
 */
record HaloRun(
        Catalog catalog,
        SystemSelection selection,
        Settings settings,
        FreeFits freeFits,
        Optional<MassModel> earlier,
        Optional<Point> mark,
        Progress progress) {

    MethodOutcome run() {
        HaloFitter fitter = fitter(settings);
        Optional<HaloFit> fit = fit(fitter);
        // A forced count is no finding, so the state always comes from a fit that was left to itself.
        Optional<HaloFit> free = fitter.haloCount().isEmpty() ? fit : freeFits.of(catalog);
        // It takes a whole search, so a drag does without: from a model that bad members have bent, a refit stays worse
        // than they are.
        Optional<MemberEvidence> members = earlier.isPresent() ? Optional.empty() : freeFits.evidenceFor(catalog);
        ClusterState searched = state(fit, free, members);
        if (fit.isEmpty()) {
            return MethodOutcome.lacking(Method.HALOS, FindingKind.TOO_FEW_FOR_HALOS, searched);
        }
        MassModel model = MassModel.of(
                fit.get(), modelOptions(), earlier.map(MassModel::halos).orElse(List.of()));
        requireSourceBehind(model);
        ClusterState state =
                searched == ClusterState.MERGING && model.halos().size() == 1 ? ClusterState.MAY_BE_MERGING : searched;
        Estimate estimate = estimate(model.halos().get(0));
        List<Finding> findings =
                new ArrayList<>(new HaloChecks(catalog, settings, model).findings(estimate, state, free.orElseThrow()));
        members.flatMap(MemberEvidence::finding).ifPresent(findings::add);
        return new MethodOutcome(
                Method.HALOS,
                Optional.empty(),
                Optional.of(estimate),
                model.reviews().size(),
                findings,
                Optional.of(model),
                state);
    }

    private Optional<HaloFit> fit(HaloFitter fitter) {
        if (earlier.isPresent()) {
            return fitter.refit(earlier.get().fit(), catalog, selection.withDoubles());
        }
        return fitter.haloCount().isEmpty()
                ? freeFits.of(catalog)
                : fitter.fit(catalog, selection.withDoubles(), progress);
    }

    static HaloFitter fitter(Settings settings) {
        return new HaloFitter(
                settings.values().get(CenterOptions.HALO_COUNT),
                settings.values().get(CenterOptions.TIES));
    }

    private ClusterState state(Optional<HaloFit> fit, Optional<HaloFit> free, Optional<MemberEvidence> members) {
        ClusterState ofKept = free.map(ClusterState::of).orElse(ClusterState.UNCHECKED);
        ClusterState ofAll =
                ofKept == ClusterState.MERGING ? ofKept : withExcluded().orElse(ofKept);
        if (ofAll == ClusterState.MERGING && fit.filter(HaloFit::hasSecondHalo).isEmpty()) {
            return ClusterState.HIDDEN_HALO;
        }
        if ((ofAll == ClusterState.SINGLE || ofAll == ClusterState.PROBABLY_SINGLE)
                && members.filter(MemberEvidence::mayHideSecondHalo).isPresent()) {
            return ClusterState.SECOND_HALO_OPEN;
        }
        return fit.isEmpty() ? ClusterState.UNCHECKED : ofAll;
    }

    /** Leaving out the systems that show a second clump does not take its mass away, if they are real. */
    private Optional<ClusterState> withExcluded() {
        if (selection.leftOut().isEmpty()) {
            return Optional.empty();
        }
        List<ImageSystem> all = Stream.concat(selection.withDoubles().stream(), selection.leftOut().stream())
                .toList();
        return fitter(settings)
                .leftToItself()
                .fit(catalog, all, progress)
                .filter(whole -> (whole.hasSecondHalo() || whole.isLopsided() || whole.hasGroupsApart())
                        && fitter(settings).leftToItself().areOthersReal(whole, catalog, selection.withDoubles()))
                .map(ClusterState::of);
    }

    private Estimate estimate(Halo main) {
        double radius = selection.withDoubles().stream()
                .flatMap(system -> system.positions().stream())
                .mapToDouble(main.center()::distanceTo)
                .average()
                .orElseThrow();
        return new Estimate(
                main.center(),
                main.ellipses(),
                OptionalDouble.of(main.shape().angleRad()),
                OptionalDouble.empty(),
                OptionalDouble.of(main.shape().axisRatio()),
                OptionalDouble.empty(),
                radius,
                OptionalDouble.empty(),
                List.of());
    }

    private ModelOptions modelOptions() {
        OptionValues values = settings.values();
        return new ModelOptions(
                values.find(CenterOptions.SOURCE_REDSHIFT)
                        .map(OptionalDouble::of)
                        .orElse(OptionalDouble.empty()),
                values.find(CenterOptions.SMOOTHING_KPC).map(OptionalDouble::of).orElse(OptionalDouble.empty()),
                settings.errorsOf(Method.HALOS) != ErrorModel.FORMAL,
                values.find(CenterOptions.PEAK_DRAWS).map(OptionalInt::of).orElse(OptionalInt.empty()),
                values.get(CenterOptions.SEED),
                mark);
    }

    private void requireSourceBehind(MassModel model) {
        if (model.sourceRedshift() <= model.plane().redshift()) {
            throw new UsageException("source_redshift must be above the cluster's redshift, which "
                    + (catalog.cluster().redshift().isPresent() ? "is " : "is not given and seems to be ")
                    + Text.significant(model.plane().redshift(), 3) + ".");
        }
    }
}
