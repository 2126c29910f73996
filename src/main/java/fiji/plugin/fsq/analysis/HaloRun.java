package fiji.plugin.fsq.analysis;

import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.base.UsageException;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.center.EllipseCalibration;
import fiji.plugin.fsq.center.ErrorEllipses;
import fiji.plugin.fsq.center.ErrorModel;
import fiji.plugin.fsq.center.Method;
import fiji.plugin.fsq.geometry.Covariance;
import fiji.plugin.fsq.halo.Halo;
import fiji.plugin.fsq.halo.HaloFit;
import fiji.plugin.fsq.halo.HaloFitter;
import fiji.plugin.fsq.halo.SystemReview;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs the halo fit, and finds what the user should know of it. */
final class HaloRun {
    /** An ellipse longer than this share of the images' mean distance says next to nothing. */
    private static final double VAGUE = 0.5;

    private static final double MOST_ASSUMED_REDSHIFT = 1;

    private final Catalog catalog;
    private final Settings settings;
    private final Optional<HaloFit> fit;
    /** The fit with the systems that were left out, if only that one shows a merger. */
    private final Optional<HaloFit> mergingWhenWhole;

    private final boolean lopsided;
    private final List<ImageSystem> systems;

    /** Given an earlier fit, it only adjusts that. */
    HaloRun(
            Catalog catalog,
            SystemSelection selection,
            Settings settings,
            Optional<HaloFit> earlier,
            Progress progress) {
        this.catalog = catalog;
        this.settings = settings;
        systems = selection.withDoubles();
        HaloFitter fitter = new HaloFitter(settings.values().get(CenterOptions.HALO_COUNT));
        fit = earlier.isPresent()
                ? fitter.refit(earlier.get(), catalog, systems)
                : fitter.fit(catalog, systems, progress);
        // Leaving out the systems that show a second halo, or asking for one halo, does not take its mass away.
        boolean narrowed = !selection.leftOut().isEmpty() || fitter.haloCount().isPresent();
        Optional<HaloFit> whole = narrowed && fit.filter(HaloFit::isMerging).isEmpty()
                ? new HaloFitter(OptionalInt.empty())
                        .fit(
                                catalog,
                                Stream.concat(systems.stream(), selection.leftOut().stream())
                                        .toList(),
                                progress)
                : Optional.empty();
        mergingWhenWhole = whole.filter(found -> found.canTellHalosApart() && found.isMerging());
        lopsided = Stream.concat(fit.stream(), whole.stream()).anyMatch(HaloFit::isLopsided);
    }

    Optional<HaloResult> result() {
        return fit.map(found -> new HaloResult(
                found,
                found.halos().stream()
                        .map(halo -> new HaloEstimate(halo, ellipses(halo)))
                        .toList(),
                Optional.of(found.isMerging()).filter(any -> found.canTellHalosApart() && mergingWhenWhole.isEmpty()),
                sourceRedshift()));
    }

    private double sourceRedshift() {
        double lens = catalog.cluster().redshift().orElse(MOST_ASSUMED_REDSHIFT);
        double source = settings.values().find(CenterOptions.SOURCE_REDSHIFT).orElse(Math.max(2, 2 * lens));
        if (source <= lens) {
            throw new UsageException("source_redshift must be above the cluster's redshift, which "
                    + (catalog.cluster().redshift().isPresent() ? "is " : "is unknown and may be ")
                    + Text.significant(lens, 3) + ".");
        }
        return source;
    }

    /** Why no method that assumes one center can be trusted here, if none can. */
    Optional<Finding> secondHalo() {
        if (mergingWhenWhole.isPresent()) {
            return Optional.of(Finding.of(FindingKind.HIDDEN_SECOND_HALO));
        }
        return fit.filter(found -> found.canTellHalosApart() && found.isMerging())
                .map(any -> Finding.of(FindingKind.ASSUMES_ONE_CENTER))
                .or(() -> Optional.of(Finding.of(FindingKind.LOPSIDED)).filter(any -> lopsided));
    }

    /** The names of the systems with an image that the model cannot make. */
    Set<String> withDoubtedImages() {
        return reviewed(review -> !review.doubtedImages().isEmpty()).stream().collect(Collectors.toSet());
    }

    Set<String> withDoubtedRedshifts() {
        return Set.copyOf(reviewed(SystemReview::doubtedRedshift));
    }

    Optional<Finding> doubtedImages() {
        List<String> names = reviewed(review -> !review.doubtedImages().isEmpty());
        if (names.isEmpty()) {
            return Optional.empty();
        }
        Map<String, ImageSystem> byName =
                systems.stream().collect(Collectors.toMap(ImageSystem::name, system -> system));
        Map<String, SystemReview> reviews =
                fit.orElseThrow().systems().stream().collect(Collectors.toMap(SystemReview::name, review -> review));
        List<String> images = names.stream()
                .map(name -> Wording.images(byName.get(name), reviews.get(name).doubtedImages()))
                .toList();
        return Optional.of(Finding.of(FindingKind.DOUBTED_IMAGES, Text.someOf(images, Wording.NAMES_SHOWN))
                .about(names)
                .advising(Advice.toExclude(settings, names)));
    }

    MethodOutcome outcome() {
        if (fit.isEmpty()) {
            return MethodOutcome.lacking(Method.HALOS, FindingKind.TOO_FEW_FOR_HALOS);
        }
        Halo main = fit.get().halos().get(0);
        double radius = systems.stream()
                .flatMap(system -> system.positions().stream())
                .mapToDouble(main.center()::distanceTo)
                .average()
                .orElseThrow();
        Estimate estimate = new Estimate(
                main.center(),
                ellipses(main),
                OptionalDouble.of(main.shape().angleRad()),
                OptionalDouble.empty(),
                OptionalDouble.of(main.shape().axisRatio()),
                OptionalDouble.empty(),
                radius,
                OptionalDouble.empty(),
                List.of());
        List<Finding> findings = Stream.concat(warnings(fit.get(), estimate).stream(), notes(fit.get()).stream())
                .map(finding -> finding.by(Method.HALOS))
                .toList();
        return new MethodOutcome(Method.HALOS, Optional.empty(), Optional.of(estimate), findings);
    }

    private List<Finding> warnings(HaloFit found, Estimate estimate) {
        List<Finding> warnings = new ArrayList<>();
        if (!found.canTellHalosApart()) {
            warnings.add(Finding.of(FindingKind.HALOS_UNCHECKED, String.valueOf(found.constraints())));
        } else if (estimate.ellipses()
                .filter(errors -> errors.at68().a() < VAGUE * estimate.einsteinRadius())
                .isEmpty()) {
            warnings.add(Finding.of(FindingKind.HALO_UNPLACED));
        }
        mergingWhenWhole.flatMap(any -> secondHalo()).ifPresent(warnings::add);
        doubtedImages().ifPresent(warnings::add);
        List<String> redshifts = reviewed(SystemReview::doubtedRedshift);
        if (!redshifts.isEmpty()) {
            warnings.add(Finding.of(FindingKind.DOUBTED_REDSHIFTS).about(redshifts));
        }
        return warnings;
    }

    private List<Finding> notes(HaloFit found) {
        List<Finding> notes = new ArrayList<>();
        if (found.systems().size() < found.offeredSystems()) {
            notes.add(Finding.of(
                    FindingKind.THINNED,
                    String.valueOf(found.systems().size()),
                    Text.count(found.offeredSystems(), "system")));
        }
        List<String> photometric = catalog.systems().stream()
                .filter(ImageSystem::photometric)
                .map(ImageSystem::name)
                .filter(Set.copyOf(reviewed(review -> !review.doubtedRedshift()))::contains)
                .toList();
        if (!photometric.isEmpty()) {
            notes.add(Finding.of(FindingKind.PHOTOMETRIC).about(photometric));
        }
        if (!found.model().hasSourceRedshift()) {
            notes.add(Finding.of(FindingKind.MASS_NOT_MEASURED));
        } else if (catalog.cluster().redshift().isEmpty()) {
            notes.add(Finding.of(
                    FindingKind.LENS_REDSHIFT_ASSUMED, Text.significant(HaloFitter.TYPICAL_LENS_REDSHIFT, 2)));
        }
        ErrorModel errors = settings.errorsOf(Method.HALOS);
        if (errors == ErrorModel.FORMAL) {
            notes.add(Finding.of(FindingKind.FORMAL_HALO_ERRORS));
        } else if (errors != settings.values().get(CenterOptions.ERRORS)) {
            notes.add(Finding.of(FindingKind.HALOS_NOT_RESAMPLED));
        }
        return notes;
    }

    private Optional<ErrorEllipses> ellipses(Halo halo) {
        return settings.errorsOf(Method.HALOS) == ErrorModel.FORMAL
                ? Optional.of(halo.errorBasis().formal())
                        .filter(Covariance::spansThePlane)
                        .map(formal -> ErrorEllipses.gaussian(halo.center(), formal))
                : EllipseCalibration.of(Method.HALOS).ellipses(halo.errorBasis());
    }

    /** In the catalog's order. */
    private List<String> reviewed(Predicate<SystemReview> test) {
        Set<String> names = fit.stream()
                .flatMap(found -> found.systems().stream())
                .filter(test)
                .map(SystemReview::name)
                .collect(Collectors.toSet());
        return catalog.systems().stream()
                .map(ImageSystem::name)
                .filter(names::contains)
                .toList();
    }
}
