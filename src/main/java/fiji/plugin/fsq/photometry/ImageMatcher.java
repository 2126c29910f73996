package fiji.plugin.fsq.photometry;

import fiji.plugin.fsq.analysis.Suggestion;
import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Parallel;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.geometry.Grid;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.geometry.Square;
import fiji.plugin.fsq.halo.measure.Interval;
import fiji.plugin.fsq.halo.measure.MassModel;
import fiji.plugin.fsq.halo.measure.PredictedImage;
import fiji.plugin.fsq.halo.measure.SystemPrediction;
import fiji.plugin.fsq.lens.LensField;
import fiji.plugin.fsq.lens.LensPlane;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Ranks a picture's sources as the missing images of listed systems, and as new systems. */
public final class ImageMatcher {
    /** Of a source position: what centroids and mass along the line of sight leave, beyond the drawn lenses. */
    private static final double NOISE_ARCSEC = 0.06;

    /** Two peaks are one image within the first distance, and parts of one galaxy within the second in the source plane. */
    private static final double SAME_IMAGE_ARCSEC = 0.4;

    private static final double SAME_GALAXY_ARCSEC = 0.3;

    /** Two thirds of lensed sources lie between these distances in redshift behind the cluster. */
    private static final double NEAR_GAP = 0.8;

    private static final double FAR_GAP = 4;

    /** Of the distance ratio of a system that the fit has placed. */
    private static final double FITTED_SPREAD = 0.02;

    private static final int MOST_RAYS = 8;
    private static final int MOST_AT_A_PLACE = 3;
    private static final int MOST_SYSTEMS = 20;
    private static final double LEAST_IMAGE_ODDS = 0.001;
    private static final double LEAST_SYSTEM_ODDS = 1;
    private static final Comparator<Suggestion> BEST_FIRST =
            Comparator.comparingDouble(suggestion -> -suggestion.score());

    private final Catalog catalog;
    private final MassModel model;
    private final SourceField field;
    private final List<Candidate> candidates;
    private final double unit;

    private ImageMatcher(Catalog catalog, MassModel model, SourceField field, List<Candidate> candidates, double unit) {
        this.catalog = catalog;
        this.model = model;
        this.field = field;
        this.candidates = candidates;
        this.unit = unit;
    }

    /**
     * Finds the sources and traces them. The model must be a fit of the picture's catalog.
     *
     * @throws FsqException if the picture shows nothing around the images
     */
    public static ImageMatcher on(Picture given, MassModel model, Progress progress) {
        MemberFinder finder = MemberFinder.on(given, progress);
        Picture picture = finder.picture();
        Catalog catalog = picture.catalog();
        double unit = picture.unitsPerArcsec();
        SourceField field = SourceField.of(picture, progress);
        Grid grid = model.sampled().grid();
        Square modeled = new Square(grid.middle(), grid.step() * (grid.size() - 1) / 2);
        List<MeasuredSource> members = finder.members();
        ToDoubleFunction<CompactSource> behind =
                picture.bands().size() > 1 && !members.isEmpty() ? RedSequence.of(members)::chanceBehind : source -> 1;
        List<CompactSource> all = field.sources(members, finder::isStarlight);
        List<Point> listed = catalog.positions();
        List<CompactSource> free = all.stream()
                .filter(source -> modeled.depthOf(source.position()) > 0)
                .filter(source -> listed.stream()
                        .noneMatch(image -> image.distanceTo(source.position()) < SAME_IMAGE_ARCSEC * unit))
                .toList();
        List<CompactSource> distinct =
                all.stream().filter(CompactSource::distinct).toList();
        progress.update("Tracing sources", 0);
        List<Ray> rays = raysThrough(free.stream().map(CompactSource::position).toList(), model);
        List<Candidate> candidates = Parallel.map(
                IntStream.range(0, free.size()).boxed().toList(),
                "Tracing sources",
                progress,
                i -> Candidate.among(
                        free.get(i).distinct() ? distinct : all,
                        free.get(i),
                        rays.get(i),
                        behind.applyAsDouble(free.get(i))));
        return new ImageMatcher(catalog, model, field, candidates, unit);
    }

    private static List<Ray> raysThrough(List<Point> points, MassModel model) {
        LensField[][] drawn = model.draws().fieldsAt(points);
        return IntStream.range(0, points.size())
                .mapToObj(i -> Ray.of(
                        points.get(i),
                        model.lens().at(points.get(i)),
                        Stream.of(drawn).map(lens -> lens[i]).toList()))
                .toList();
    }

    /** The best few sources for each image that the system lacks, place by place. None if it was not fitted. */
    public List<Suggestion> missingImages(String name) {
        return model.prediction(name)
                .map(prediction -> missingImages(prediction, MOST_AT_A_PLACE))
                .orElse(List.of());
    }

    private List<Suggestion> missingImages(SystemPrediction prediction, int mostAtAPlace) {
        TrialSystem system =
                listed(prediction.system().positions(), new RayBundle.Prior(prediction.efficiency(), FITTED_SPREAD));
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
     * The best first, no two of one galaxy.
     *
     * @param rejected the images of systems that are not to be offered again
     */
    public List<Suggestion> newSystems(List<List<Point>> rejected, Progress progress) {
        LensPlane plane = model.plane();
        double near = plane.efficiency(plane.redshift() + NEAR_GAP);
        double far = plane.efficiency(plane.redshift() + FAR_GAP);
        RayBundle.Prior unknown = new RayBundle.Prior((near + far) / 2, (far - near) / 2);
        List<TrialSystem> known = new ArrayList<>();
        catalog.systems().stream()
                .filter(system -> system.images().size() > 1)
                .forEach(system -> known.add(listed(system.positions(), unknown)));
        SystemSearch search = new SystemSearch(
                candidates.stream()
                        .filter(candidate -> candidate.source().distinct())
                        .toList(),
                field,
                model.sampled(),
                unknown,
                (1 + FITTED_SPREAD) * plane.efficiency(LensPlane.FARTHEST),
                NOISE_ARCSEC * unit,
                unit);
        List<Suggestion> suggestions = new ArrayList<>();
        for (SystemSearch.Found found : search.run(progress)) {
            TrialSystem system = found.system();
            if (found.odds() > LEAST_SYSTEM_ODDS
                    && suggestions.size() < MOST_SYSTEMS
                    && known.stream().noneMatch(other -> isPartOf(system, other))
                    && rejected.stream().noneMatch(images -> sharedImages(system, images) > 1)) {
                known.add(system);
                suggestions.add(new Suggestion(
                        Optional.empty(), 0, system.positions(), redshiftOf(system), Math.log10(found.odds())));
            }
        }
        return suggestions;
    }

    private boolean isPartOf(TrialSystem system, TrialSystem other) {
        long claimed = system.seen().stream()
                .filter(image -> other.claims(image, SAME_GALAXY_ARCSEC * unit))
                .count();
        return sharedImages(system, other.positions()) > 0
                || 2 * claimed >= system.seen().size();
    }

    private long sharedImages(TrialSystem system, List<Point> images) {
        return system.positions().stream()
                .filter(own -> images.stream().anyMatch(image -> image.distanceTo(own) < SAME_IMAGE_ARCSEC * unit))
                .count();
    }

    private TrialSystem listed(List<Point> images, RayBundle.Prior prior) {
        List<Ray> rays = raysThrough(images.stream().limit(MOST_RAYS).toList(), model);
        List<Candidate> seen = rays.stream()
                .flatMap(ray -> field.at(ray.position()).map(source -> new Candidate(source, ray, 1, 1, 1)).stream())
                .toList();
        return TrialSystem.of(rays, seen, prior, NOISE_ARCSEC * unit);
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
