package fiji.plugin.fsq.photometry;

import fiji.plugin.fsq.analysis.Suggestion;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.geometry.Grid;
import fiji.plugin.fsq.geometry.Neighbors;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.geometry.Square;
import fiji.plugin.fsq.halo.measure.Interval;
import fiji.plugin.fsq.halo.measure.MassModel;
import fiji.plugin.fsq.halo.measure.PredictedImage;
import fiji.plugin.fsq.halo.measure.SystemPrediction;
import fiji.plugin.fsq.lens.LensPlane;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Ranks a picture's sources as the missing images of listed systems, and as new systems. */
public final class ImageMatcher {
    /** Of a source position: what centroids and mass along the line of sight leave, however good the model is. */
    private static final double NOISE_ARCSEC = 0.04;

    /** The chance that a source is not of the cluster, where no color tells. */
    private static final double GRAY_BEHIND = 0.5;

    private static final int MOST_RAYS = 8;
    private static final int MOST_AT_A_PLACE = 3;
    private static final int MOST_SYSTEMS = 20;

    /** More would use up the freedom that a hundred drawn lenses have. */
    private static final int MOST_TRUSTED = 12;

    private static final double LEAST_IMAGE_ODDS = 0.001;
    private static final double LEAST_SYSTEM_ODDS = 1;
    private static final Comparator<Suggestion> BEST_FIRST =
            Comparator.comparingDouble(suggestion -> -suggestion.score());

    private final Picture picture;
    private final MassModel model;
    private final SourceField field;
    private final List<Candidate> candidates = new ArrayList<>();
    private final double unit;

    /** Finds the sources and traces them. The model must be a fit of the picture's catalog. */
    public ImageMatcher(MemberFinder finder, MassModel model, Progress progress) {
        this.model = model;
        picture = finder.picture();
        unit = picture.unitsPerArcsec();
        Census census = finder.census(progress);
        field = census.field();
        Grid grid = model.sampled().grid();
        Square modeled = new Square(grid.middle(), grid.step() * (grid.size() - 1) / 2);
        List<MeasuredSource> members = finder.members();
        ToDoubleFunction<CompactSource> behind = picture.bands().size() > 1 && !members.isEmpty()
                ? RedSequence.of(members)::chanceBehind
                : source -> GRAY_BEHIND;
        Neighbors taken = new Neighbors(DistinctSystems.SAME_IMAGE_ARCSEC * unit);
        picture.catalog().positions().forEach(taken::add);
        members.forEach(member -> taken.add(picture.toCatalog().apply(member.pixel())));
        List<Census.Entry> free = census.entries().stream()
                .filter(entry -> modeled.depthOf(entry.source().position()) > 0)
                .filter(entry -> !taken.hasNear(entry.source().position()))
                .toList();
        progress.update("Tracing sources", 0);
        List<Point> positions =
                free.stream().map(entry -> entry.source().position()).toList();
        for (Ray ray : Ray.through(model, positions)) {
            Census.Entry entry = free.get(candidates.size());
            double chanceBehind = behind.applyAsDouble(entry.source());
            candidates.add(new Candidate(entry.source(), ray, entry.crowding(), entry.commonness(), chanceBehind));
        }
    }

    /** The best few sources for each image that the system lacks, place by place. None if it was not fitted. */
    public List<Suggestion> missingImages(String name) {
        return model.prediction(name)
                .map(prediction -> missingImages(prediction, MOST_AT_A_PLACE))
                .orElse(List.of());
    }

    private List<Suggestion> missingImages(SystemPrediction prediction, int mostAtAPlace) {
        TrialSystem system = listed(
                prediction.system().positions(),
                new RayBundle.Prior(prediction.efficiency(), SourceDistances.LEAST_ERROR));
        List<Point> missing = prediction.images().stream()
                .filter(PredictedImage::isWorthASearch)
                .map(PredictedImage::position)
                .toList();
        // A source that is nearer to a listed image is a part of that one.
        Map<Point, List<Candidate>> near = Candidate.byPlace(
                candidates,
                Stream.concat(missing.stream(), system.positions().stream()).toList());
        List<Suggestion> suggestions = new ArrayList<>();
        for (int place = 0; place < missing.size(); place++) {
            List<Suggestion> ranked = new ArrayList<>();
            for (Candidate candidate : near.getOrDefault(missing.get(place), List.of())) {
                double odds = system.with(candidate).oddsOver(system);
                if (odds > LEAST_IMAGE_ODDS) {
                    ranked.add(new Suggestion(
                            Optional.of(prediction.system().name()),
                            place,
                            List.of(candidate.source().position()),
                            prediction.redshift(),
                            Math.log10(odds)));
                }
            }
            ranked.stream().sorted(BEST_FIRST).limit(mostAtAPlace).forEach(suggestions::add);
        }
        return suggestions;
    }

    /** The best source for each missing image, if it is likelier than chance, and the new systems; the best first. */
    public List<Suggestion> all(Progress progress) {
        Stream<Suggestion> images = model.predictions().stream()
                .flatMap(prediction -> missingImages(prediction, 1).stream())
                .filter(suggestion -> suggestion.score() > 0);
        return Stream.concat(images, newSystems(List.of(), progress).stream())
                .sorted(BEST_FIRST)
                .toList();
    }

    /**
     * The best first. None is a knot of a listed system or of a better one. The likeliest sharpen the lens for the others.
     *
     * @param rejected the images of systems that are not to be offered again
     */
    public List<Suggestion> newSystems(List<List<Point>> rejected, Progress progress) {
        SourceDistances distances = SourceDistances.behind(model.plane());
        List<TrialSystem> listed = picture.catalog().systems().stream()
                .filter(system -> system.images().size() > 1)
                .map(system -> listed(system.positions(), distances.gaussian()))
                .toList();
        SystemSearch search = new SystemSearch(candidates, field, model.sampledFor(1), distances, noise(), unit);
        DistinctSystems distinct = new DistinctSystems(unit);
        List<SystemSearch.Found> wanted = search.run(progress).stream()
                .filter(found ->
                        rejected.stream().noneMatch(images -> distinct.sharedImages(found.system(), images) > 1))
                .toList();
        List<SystemSearch.Found> trusted = distinct.among(wanted, listed).stream()
                .filter(found -> found.odds() > DistinctSystems.TRUSTED_ODDS)
                .limit(MOST_TRUSTED)
                .toList();
        return distinct.among(search.given(trusted, wanted, distinct), listed).stream()
                .filter(found -> found.odds() > LEAST_SYSTEM_ODDS)
                .limit(MOST_SYSTEMS)
                .map(found -> new Suggestion(
                        Optional.empty(),
                        0,
                        found.system().positions(),
                        redshiftOf(found.system()),
                        Math.log10(found.odds())))
                .toList();
    }

    /** In the catalog's units: what bends one image alone. The poorer the model, the more of that it expects. */
    private double noise() {
        double unseen = Robust.scatter(model.draws().stream()
                .mapToDouble(drawn -> drawn.unseenDeflection().x()));
        return Math.hypot(NOISE_ARCSEC * unit, unseen);
    }

    private TrialSystem listed(List<Point> images, RayBundle.Prior prior) {
        List<Ray> rays = Ray.through(model, images.stream().limit(MOST_RAYS).toList());
        List<Candidate> seen = rays.stream()
                .flatMap(ray -> field.at(ray.position()).map(source -> new Candidate(source, ray, 1, 1, 1)).stream())
                .toList();
        return TrialSystem.of(rays, seen, prior, noise());
    }

    /** Where the images put the source beyond any redshift, it is {@link LensPlane#FARTHEST}. */
    private Optional<Interval> redshiftOf(TrialSystem system) {
        if (!model.hasSourceRedshift()) {
            return Optional.empty();
        }
        DoubleUnaryOperator atSigmas = sigmas -> model.plane()
                .redshiftAt(
                        Math.max(0, system.ratio() + sigmas * system.bundle().ratioError()));
        return Optional.of(
                new Interval(atSigmas.applyAsDouble(0), atSigmas.applyAsDouble(-1), atSigmas.applyAsDouble(1)));
    }
}
