package fiji.plugin.fsq.analysis;

import fiji.plugin.fsq.analysis.finding.Advice;
import fiji.plugin.fsq.analysis.finding.ClusterState;
import fiji.plugin.fsq.analysis.finding.Finding;
import fiji.plugin.fsq.analysis.finding.FindingKind;
import fiji.plugin.fsq.analysis.finding.Wording;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.GivenPart;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.center.ErrorModel;
import fiji.plugin.fsq.center.Method;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.fit.HaloFit;
import fiji.plugin.fsq.halo.measure.EnclosedMass;
import fiji.plugin.fsq.halo.measure.Halo;
import fiji.plugin.fsq.halo.measure.MassModel;
import fiji.plugin.fsq.halo.measure.PlacedBy;
import fiji.plugin.fsq.halo.model.Priors;
import fiji.plugin.fsq.halo.model.Thresholds;
import fiji.plugin.fsq.halo.posterior.SystemReview;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the user should know of a halo fit. */
record HaloChecks(Catalog catalog, Settings settings, MassModel model) {
    private static final double SAME_SMOOTHING = 0.01;

    /** A factor in H0, and the share of its draws that may lie within that of an end of its prior. */
    private static final double NEAR_THE_END = 1.2;

    private static final double MOST_NEAR_THE_END = 0.05;

    /** The warnings, then the notes. The free fit is the model's own, unless its number of halos was given. */
    List<Finding> findings(Estimate estimate, ClusterState state, HaloFit free) {
        return Stream.of(warnings(estimate, state), forcedCount(free), notes(), modelNotes())
                .flatMap(List::stream)
                .map(finding -> finding.by(Method.HALOS))
                .toList();
    }

    private List<Finding> warnings(Estimate estimate, ClusterState state) {
        List<Finding> warnings = new ArrayList<>();
        double longest = estimate.ellipses().map(errors -> errors.at68().a()).orElse(Double.POSITIVE_INFINITY);
        if (!model.fit().canTellHalosApart()) {
            warnings.add(Finding.of(
                    FindingKind.HALOS_UNCHECKED, String.valueOf(model.fit().constraints())));
        } else if (!(longest < Thresholds.VAGUE_ELLIPSE * estimate.einsteinRadius())) {
            warnings.add(Finding.of(FindingKind.HALO_UNPLACED));
        }
        Halo main = model.halos().get(0);
        if (!main.isPlacedByImages()) {
            warnings.add(Finding.of(
                    FindingKind.MAIN_HALO_HELD,
                    main.placedBy() == PlacedBy.LIGHT ? "its galaxy" : "the place that you gave"));
        }
        double miss = model.leftOut().median();
        if (miss > Thresholds.POOR_MISS * estimate.einsteinRadius()) {
            warnings.add(Finding.of(FindingKind.POOR_MODEL, new Lengths(catalog).format(estimate.center(), miss)));
        }
        if (!state.hasSafeCenter()) {
            state.againstOneCenter().ifPresent(warnings::add);
        }
        smoothing().ifPresent(warnings::add);
        halos(halo -> halo.peakProbability() < Thresholds.SURE_PEAK)
                .ifPresent(names -> warnings.add(
                        Finding.of(model.fit().asCounted() ? FindingKind.NO_PEAK : FindingKind.PEAK_UNSURE, names)));
        doubtedImages().ifPresent(warnings::add);
        warnings.addAll(delays());
        if (model.hubbleDraws().filter(HaloChecks::reachThePriorsEnd).isPresent()) {
            warnings.add(Finding.of(
                    FindingKind.HUBBLE_UNBOUNDED,
                    Text.significant(Priors.LEAST_HUBBLE, 3),
                    Text.significant(Priors.MOST_HUBBLE, 3)));
        }
        if (model.posterior().images().arcsecPerUnit().isEmpty() && statesArcsec()) {
            warnings.add(Finding.of(FindingKind.SCALE_ASSUMED, Text.significant(Priors.TYPICAL_UNIT_ARCSEC, 2)));
        }
        List<String> redshifts = names((system, review) -> review.redshift() == SystemReview.Redshift.CONTRADICTED);
        if (!redshifts.isEmpty()) {
            warnings.add(Finding.of(FindingKind.DOUBTED_REDSHIFTS).about(redshifts));
        }
        List<String> inFront = names((system, review) -> review.redshift() == SystemReview.Redshift.NOT_BEHIND);
        if (!inFront.isEmpty()) {
            warnings.add(Finding.of(
                            FindingKind.SOURCES_IN_FRONT,
                            catalog.cluster().redshift().isPresent()
                                    ? Text.significant(model.plane().redshift(), 4)
                                    : "taken to be "
                                            + Text.significant(model.plane().redshift(), 2))
                    .about(inFront));
        }
        return warnings;
    }

    private List<Finding> forcedCount(HaloFit free) {
        int asked = model.fit().halos().size();
        if (asked <= free.halos().size()) {
            return List.of();
        }
        return List.of(Finding.of(
                        FindingKind.FORCED_COUNT,
                        String.valueOf(asked),
                        Text.count(free.halos().size(), "halo"))
                .advising(new Advice(CenterOptions.HALO_COUNT.name(), "auto")));
    }

    private Optional<Finding> doubtedImages() {
        List<String> names = names((system, review) -> !review.doubtedImages().isEmpty());
        if (names.isEmpty()) {
            return Optional.empty();
        }
        Map<String, SystemReview> reviews = reviews();
        List<String> images = catalog.systems().stream()
                .filter(system -> names.contains(system.name()))
                .map(system -> Wording.images(system, reviews.get(system.name()).doubtedImages()))
                .toList();
        return Optional.of(Finding.of(FindingKind.DOUBTED_IMAGES, Text.someOf(images, Wording.NAMES_SHOWN))
                .about(names)
                .advising(SystemSelection.adviceToExclude(settings, names)));
    }

    private static boolean reachThePriorsEnd(double[] hubbles) {
        return Arrays.stream(hubbles)
                        .filter(hubble -> hubble < NEAR_THE_END * Priors.LEAST_HUBBLE
                                || hubble > Priors.MOST_HUBBLE / NEAR_THE_END)
                        .count()
                > MOST_NEAR_THE_END * hubbles.length;
    }

    private boolean statesArcsec() {
        return Stream.concat(
                        catalog.systems().stream()
                                .flatMap(system -> system.images().stream())
                                .map(image -> image.errors().positionArcsec()),
                        catalog.cluster().parts().stream().map(GivenPart::errorArcsec))
                .anyMatch(OptionalDouble::isPresent);
    }

    private List<Finding> delays() {
        List<String> timed = names((system, review) -> system.isTimed());
        if (!timed.isEmpty() && model.posterior().images().timedImages().length == 0) {
            return List.of(Finding.of(FindingKind.DELAYS_UNUSED).about(timed));
        }
        Map<String, SystemReview> reviews = reviews();
        return catalog.systems().stream()
                .filter(system -> timed.contains(system.name()))
                .flatMap(system -> reviews.get(system.name()).doubtedDelays().stream()
                        .map(place -> Finding.of(FindingKind.DOUBTED_DELAY, system.labelOf(place))
                                .about(List.of(system.name()))))
                .toList();
    }

    private List<Finding> notes() {
        List<Finding> notes = new ArrayList<>();
        HaloFit fit = model.fit();
        if (model.reviews().size() < fit.offeredSystems()) {
            notes.add(Finding.of(
                    FindingKind.THINNED,
                    String.valueOf(model.reviews().size()),
                    Text.count(fit.offeredSystems(), "system")));
        }
        List<String> photometric =
                names((system, review) -> system.photometric() && review.redshift() == SystemReview.Redshift.TRUSTED);
        if (!photometric.isEmpty()) {
            notes.add(Finding.of(FindingKind.PHOTOMETRIC).about(photometric));
        }
        if (!model.hasSourceRedshift()) {
            notes.add(Finding.of(FindingKind.MASS_NOT_MEASURED));
        } else if (catalog.cluster().redshift().isEmpty()) {
            notes.add(Finding.of(
                    FindingKind.LENS_REDSHIFT_FITTED,
                    Text.significant(model.plane().redshift(), 2)));
        }
        ErrorModel errors = settings.errorsOf(Method.HALOS);
        if (errors == ErrorModel.FORMAL) {
            notes.add(Finding.of(FindingKind.FORMAL_HALO_ERRORS));
        } else if (errors != settings.values().get(CenterOptions.ERRORS)) {
            notes.add(Finding.of(FindingKind.HALOS_NOT_RESAMPLED));
        }
        return notes;
    }

    private Optional<Finding> smoothing() {
        Point center = model.halos().get(0).center();
        Lengths lengths = new Lengths(catalog);
        OptionalDouble kpc = lengths.kpcPerUnit(center);
        return settings.values()
                .find(CenterOptions.SMOOTHING_KPC)
                .filter(asked ->
                        !(Math.abs(model.smoothing().ofCenter() * kpc.orElse(Double.NaN) / asked - 1) < SAME_SMOOTHING))
                .map(asked -> Finding.of(
                        FindingKind.SMOOTHING_NOT_OBEYED,
                        Text.significant(asked, 4),
                        kpc.isPresent()
                                ? "does not suit a lens of this size"
                                : "takes lens_redshift and the size of a unit",
                        lengths.format(center, model.smoothing().ofCenter())));
    }

    private List<Finding> modelNotes() {
        List<Finding> notes = new ArrayList<>();
        int listed = catalog.cluster().members().size();
        if (model.members().size() < listed) {
            notes.add(Finding.of(
                    FindingKind.MEMBERS_LEFT_OUT,
                    String.valueOf(model.members().size()),
                    Text.count(listed, "member")));
        }
        halos(halo -> halo.dark().filter(dark -> !dark.galaxyListed()).isPresent())
                .ifPresent(names -> notes.add(Finding.of(FindingKind.NO_CENTRAL_GALAXY, names)));
        halos(halo -> !model.members().isEmpty()
                        && halo.isPlacedByImages()
                        && halo.dark().isEmpty())
                .ifPresent(names -> notes.add(Finding.of(FindingKind.NO_DARK_PEAK, names)));
        if (model.isPhysical()
                && !EnclosedMass.isMeasured(model, model.halos().get(0).center(), HaloTable.MASS_RADIUS_KPC)) {
            notes.add(Finding.of(FindingKind.MASS_BEYOND_IMAGES, Text.significant(HaloTable.MASS_RADIUS_KPC, 3)));
        }
        return notes;
    }

    /** As in "halo 2 and halo 3"; empty if none passes the test. */
    private Optional<String> halos(Predicate<Halo> test) {
        return IntStream.range(0, model.halos().size())
                .filter(index -> test.test(model.halos().get(index)))
                .mapToObj(index -> "halo " + (index + 1))
                .reduce((some, next) -> some + " and " + next);
    }

    /** Of the fitted systems that pass a test, in the catalog's order. */
    private List<String> names(BiPredicate<ImageSystem, SystemReview> test) {
        Map<String, SystemReview> reviews = reviews();
        return catalog.systems().stream()
                .filter(system -> reviews.containsKey(system.name()) && test.test(system, reviews.get(system.name())))
                .map(ImageSystem::name)
                .toList();
    }

    private Map<String, SystemReview> reviews() {
        return model.reviews().stream().collect(Collectors.toMap(SystemReview::name, review -> review));
    }
}
