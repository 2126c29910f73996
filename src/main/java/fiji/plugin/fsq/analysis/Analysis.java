package fiji.plugin.fsq.analysis;

import fiji.plugin.fsq.analysis.finding.Wording;
import fiji.plugin.fsq.base.Api;
import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.base.UsageException;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.GivenPart;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.LensingCluster;
import fiji.plugin.fsq.catalog.Quad;
import fiji.plugin.fsq.center.ErrorModel;
import fiji.plugin.fsq.center.FsqEstimator;
import fiji.plugin.fsq.center.FsqEstimator.Omission;
import fiji.plugin.fsq.center.Method;
import fiji.plugin.fsq.center.QuadAngles;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.geometry.Square;
import fiji.plugin.fsq.halo.measure.MassModel;
import fiji.plugin.fsq.option.OptionValues;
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
import java.util.stream.Stream;

/** Finds the center of one catalog. Too few quads are no exception: the report says what is missing. */
public final class Analysis {
    private enum Pace {
        THOROUGH,
        LIVE,
        WITHOUT_HALOS
    }

    private final Catalog catalog;
    private final Settings settings;
    private final SystemSelection selection;
    private final UsableSystems sources;
    private final FreeFits freeFits;
    private final Optional<Point> mark;
    private final List<MethodOutcome> outcomes = new ArrayList<>();
    private final Map<String, Omission> omissions = new HashMap<>();

    private Analysis(Catalog given, Settings settings, Optional<MemberOffer> offer, Progress progress) {
        this.settings = settings;
        Catalog asked = asAsked(given, settings);
        mark = markOn(asked);
        SystemSelection selected = new SystemSelection(asked, settings);
        freeFits = new FreeFits(settings, selected.withDoubles(), progress);
        catalog = offer.map(members -> freeFits.betterOf(asked, members)).orElse(asked);
        selection = offer.isEmpty() ? selected : new SystemSelection(catalog, settings);
        sources = new UsableSystems(catalog, selection.used(), settings);
    }

    private static Catalog asAsked(Catalog given, Settings settings) {
        OptionValues values = settings.values();
        LensingCluster cluster = values.find(CenterOptions.LENS_REDSHIFT)
                .map(redshift -> given.cluster().withRedshift(OptionalDouble.of(redshift)))
                .orElse(given.cluster())
                .withCosmology(settings.cosmologyOver(given.cluster().cosmology()));
        requireParts(cluster, values);
        MemberSource.Kind members = values.get(CenterOptions.MEMBERS).kind();
        if (members == MemberSource.Kind.PICTURE && cluster.members().isEmpty()) {
            throw new UsageException(
                    "members=picture needs the observation, which Analysis.run is not given. Use Find Center with the option image.");
        }
        if (members == MemberSource.Kind.LIST && cluster.members().isEmpty()) {
            throw new UsageException(
                    "members is given, but this catalog was read without them. Give CatalogReader.read the same settings.");
        }
        return given.withCluster(members == MemberSource.Kind.NONE ? cluster.withMembers(List.of()) : cluster);
    }

    private static void requireParts(LensingCluster cluster, OptionValues values) {
        if (values.isGiven(CenterOptions.PARTS) && cluster.parts().isEmpty()) {
            throw new UsageException(
                    "parts is given, but this catalog was read without them. Give CatalogReader.read the same settings.");
        }
        int placed = cluster.parts(GivenPart.Kind.HALO).size();
        int count = values.get(CenterOptions.HALO_COUNT).orElse(placed);
        if (count < placed) {
            throw new UsageException("halo_count is " + count + ", but " + placed
                    + " halos are placed by hand. Raise it, use halo_count=auto, or remove a halo.");
        }
    }

    @Api
    public static Report run(Catalog catalog, Settings settings) {
        return run(catalog, settings, Progress.NONE);
    }

    /** @throws FsqException if the catalog contradicts itself or the settings */
    public static Report run(Catalog catalog, Settings settings, Progress progress) {
        return run(catalog, settings, Optional.empty(), progress);
    }

    /** The report's catalog has the offered members if they were used. */
    public static Report run(Catalog catalog, Settings settings, Optional<MemberOffer> offer, Progress progress) {
        return new Analysis(catalog, settings, offer, progress).run(Pace.THOROUGH, Optional.empty(), progress);
    }

    /** To follow the mouse: no halo fit, and only the headline gets subsets, since a live view shows its axis alone. */
    public static Report runForLiveView(Catalog catalog, Settings settings, Progress progress) {
        return new Analysis(catalog, settings, Optional.empty(), progress)
                .run(Pace.WITHOUT_HALOS, Optional.empty(), progress);
    }

    /**
     * To follow a moment later, with the halos. Given the fit from before a small edit it adjusts that, which is several
     * times quicker but finds no new halo.
     */
    public static Report runWithLiveHalos(
            Catalog catalog,
            Settings settings,
            Optional<MemberOffer> offer,
            Optional<MassModel> earlier,
            Progress progress) {
        return new Analysis(catalog, settings, offer, progress).run(Pace.LIVE, earlier, progress);
    }

    private Report run(Pace pace, Optional<MassModel> earlier, Progress progress) {
        progress.update("Arrival order", 0);
        Square square = sources.area().square();
        log(
                progress,
                () -> Text.count(sources.quads().size(), "usable quad") + " among "
                        + Text.count(catalog.systems().size(), "system") + "; searching within "
                        + catalog.frame().unit().format(square.radius()) + " of " + Wording.position(square.middle()));
        HaloRun halos = new HaloRun(catalog, selection, settings, freeFits, earlier, mark, progress);
        for (Method method : settings.values().get(CenterOptions.METHOD).running()) {
            if (method.assumesOneCenter() || pace != Pace.WITHOUT_HALOS) {
                boolean withSubsets = pace == Pace.THOROUGH
                        || headlineCenter().isEmpty()
                        || settings.values().get(CenterOptions.ERRORS) == ErrorModel.SUBSETS;
                keep(new MethodRunner(sources, settings, withSubsets, halos, progress).run(method), progress);
            }
        }
        Diagnosis diagnosis = new Diagnosis(catalog, settings, selection, sources, outcomes, omissions);
        List<MethodResult> results = outcomes.stream().map(diagnosis::result).toList();
        return new Report(
                catalog,
                settings,
                square,
                systemResults(diagnosis),
                results,
                outcomes.stream().flatMap(outcome -> outcome.model().stream()).findFirst(),
                diagnosis.verdict(results),
                mark,
                Optional.empty());
    }

    private void keep(MethodOutcome outcome, Progress progress) {
        outcomes.add(outcome);
        log(
                progress,
                () -> Text.key(outcome.method()) + " center: "
                        + outcome.estimate()
                                .map(estimate -> Wording.position(estimate.center()))
                                .orElse("none"));
        List<Quad> quads = sources.quads();
        if (outcome.method() == Method.FSQ && quads.size() >= 3) {
            List<Omission> found = new FsqEstimator(sources.area())
                    .omissions(quads, outcome.fit().orElseThrow().pose(), progress);
            IntStream.range(0, quads.size())
                    .forEach(i -> omissions.put(quads.get(i).name(), found.get(i)));
        }
    }

    private Optional<Point> headlineCenter() {
        return outcomes.stream()
                .flatMap(outcome -> outcome.estimate().stream())
                .map(Estimate::center)
                .findFirst();
    }

    private List<SystemResult> systemResults(Diagnosis diagnosis) {
        boolean withDoubles =
                outcomes.stream().anyMatch(outcome -> !outcome.method().assumesOneCenter());
        Optional<Point> center = headlineCenter();
        Set<String> used = (withDoubles ? selection.withDoubles() : sources.systems())
                .stream().map(ImageSystem::name).collect(Collectors.toSet());
        return catalog.systems().stream()
                .map(system -> new SystemResult(
                        system,
                        used.contains(system.name()),
                        sources.order(system),
                        sources.order(system).flatMap(order -> center.map(point -> QuadAngles.of(order.quad(), point))),
                        Stream.ofNullable(omissions.get(system.name()))
                                .mapToDouble(Omission::pull)
                                .findFirst(),
                        diagnosis.flags(system)))
                .toList();
    }

    private Optional<Point> markOn(Catalog asked) {
        Optional<Point> inCatalog = settings.values().find(CenterOptions.MARK);
        Optional<SkyPosition> onSky = settings.values().find(CenterOptions.MARK_SKY);
        if (inCatalog.isPresent() && onSky.isPresent()) {
            throw new UsageException("mark and mark_sky are both given. Give one of them.");
        }
        return inCatalog.or(() -> onSky.map(position -> asked.frame()
                .sky()
                .map(sky -> sky.fromSky(position))
                .filter(point -> Double.isFinite(point.length()))
                .orElseThrow(() -> FsqException.at(
                        asked.source(),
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
