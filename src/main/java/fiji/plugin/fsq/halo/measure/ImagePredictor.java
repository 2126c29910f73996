package fiji.plugin.fsq.halo.measure;

import fiji.plugin.fsq.base.Lazy;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.posterior.DrawnLens;
import fiji.plugin.fsq.halo.posterior.SystemReview;
import fiji.plugin.fsq.lens.Lens;
import fiji.plugin.fsq.lens.LensPlane;
import fiji.plugin.fsq.lens.PointImage;
import fiji.plugin.fsq.lens.SampledLens;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds every image of a fitted system's source in the best lens, and follows each through the drawn ones. */
final class ImagePredictor {
    /** In the fit's unit: a listed image farther from every predicted one has no match. */
    private static final double FARTHEST_MATCH = 0.3;

    private static final double STEP_CELLS = 2;

    private final MassModel model;
    private final Lazy<List<Lens>> drawnLenses;
    private final Map<Integer, SystemPrediction> made = new ConcurrentHashMap<>();

    ImagePredictor(MassModel model) {
        this.model = model;
        drawnLenses =
                new Lazy<>(() -> model.draws().stream().map(DrawnLens::lens).toList());
    }

    Optional<SystemPrediction> of(String name) {
        // Not computeIfAbsent, which would make other systems wait.
        return indexOf(name)
                .map(index -> made.containsKey(index)
                        ? made.get(index)
                        : made.merge(index, predict(index), (known, fresh) -> known));
    }

    Optional<Interval> redshiftOf(String name) {
        return indexOf(name).flatMap(this::likelyRedshift);
    }

    private Optional<Integer> indexOf(String name) {
        return model.posterior().images().indexOf(name).stream().boxed().findFirst();
    }

    private SystemPrediction predict(int index) {
        String name = model.reviews().get(index).name();
        ImageSystem system = model.catalog().systems().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();
        List<Point> listed = system.positions();
        double efficiency = 1 / model.best().distanceRatios()[index];
        Lens lens = model.lensFor(efficiency);
        Point source = DrawnSystem.sourceIn(model, model.best(), index, listed.get(0), lens.at(listed.get(0)));
        Function<Point, PointImage> imageAt =
                position -> PointImage.of(lens, position, lens.at(position).times(efficiency), source, efficiency);
        List<PointImage> found = imagesOf(index, source, efficiency, listed).stream()
                .map(imageAt)
                .sorted(Comparator.comparingDouble(PointImage::arrivalTime))
                .toList();
        Map<Integer, Integer> matches =
                matches(found.stream().map(PointImage::position).toList(), listed);
        DrawnSystem drawn = DrawnSystem.of(model, index, listed);
        List<DrawnImage> seen = IntStream.range(0, listed.size())
                .mapToObj(place -> drawn.listed(imageAt.apply(listed.get(place)), place))
                .toList();
        SystemClock clock = new SystemClock(model, index);
        List<PredictedImage> predicted = new ArrayList<>();
        List<DrawnImage> followed = new ArrayList<>();
        for (PointImage image : found) {
            Integer match = matches.get(predicted.size());
            DrawnImage own = match == null
                    ? drawn.unlisted(image, found, drawnLenses.get())
                    : new DrawnImage(image, seen.get(match).draws());
            followed.add(own);
            predicted.add(new PredictedImage(
                    image,
                    own.ellipses(model.unit()),
                    own.probability(),
                    own.magnification(),
                    clock.between(own, followed.get(0)),
                    predicted.isEmpty() ? Optional.empty() : clock.between(own, followed.get(followed.size() - 2)),
                    clock.between(match == null ? own : seen.get(match), seen.get(0)),
                    match == null ? OptionalInt.empty() : OptionalInt.of(match)));
        }
        return new SystemPrediction(
                system, source, efficiency, predicted, likelyRedshift(index), new ListedImages(seen, clock));
    }

    /** A trusted image just beyond a fold is made only with its own deflection, and then has a partner across the critical curve. */
    private List<Point> imagesOf(int index, Point source, double efficiency, List<Point> listed) {
        SampledLens sampled = model.sampledFor(efficiency);
        List<Point> found = new ArrayList<>(solve(sampled, source, efficiency, listed));
        List<Integer> doubted = model.reviews().get(index).doubtedImages();
        for (int place = 0; place < listed.size(); place++) {
            if (!doubted.contains(place) && !matches(found, listed).containsValue(place)) {
                Point seen = listed.get(place);
                Point bent =
                        model.lensFor(efficiency).at(seen).times(efficiency).sourceOf(seen);
                found.addAll(solve(sampled, bent, efficiency, List.of(seen)).stream()
                        .filter(image -> image.distanceTo(seen) < FARTHEST_MATCH * model.unit()
                                && found.stream().allMatch(known -> known.distanceTo(image) > image.distanceTo(seen)))
                        .toList());
            }
        }
        return found;
    }

    /** The listed images and the cusps are starts too, since a close pair can hide within one cell of the grid. */
    private List<Point> solve(SampledLens sampled, Point source, double efficiency, List<Point> listed) {
        Lens lens = model.lensFor(efficiency);
        double cell = sampled.grid().step();
        List<Point> cusps = model.best().model().components().stream()
                .map(component -> model.frame().toCatalog().apply(component.cusp()))
                .toList();
        List<Point> found = new ArrayList<>();
        for (Point start : Stream.of(sampled.imagesNear(source, efficiency), listed, cusps)
                .flatMap(List::stream)
                .toList()) {
            lens.imageNear(start, source, efficiency, STEP_CELLS * cell)
                    .filter(position -> found.stream().noneMatch(known -> known.distanceTo(position) < cell / 20))
                    .ifPresent(found::add);
        }
        return found;
    }

    /** From the places of predicted images to those of listed ones, the closest pairs first. */
    private Map<Integer, Integer> matches(List<Point> found, List<Point> listed) {
        IntToDoubleFunction distance =
                pair -> found.get(pair / listed.size()).distanceTo(listed.get(pair % listed.size()));
        Map<Integer, Integer> matches = new HashMap<>();
        IntStream.range(0, found.size() * listed.size())
                .filter(pair -> distance.applyAsDouble(pair) < FARTHEST_MATCH * model.unit())
                .boxed()
                .sorted(Comparator.comparingDouble(distance::applyAsDouble))
                .forEachOrdered(pair -> {
                    if (!matches.containsValue(pair % listed.size())) {
                        matches.putIfAbsent(pair / listed.size(), pair % listed.size());
                    }
                });
        return matches;
    }

    private Optional<Interval> likelyRedshift(int index) {
        boolean trusted = model.reviews().get(index).redshift() == SystemReview.Redshift.TRUSTED
                && !model.posterior().images().systems().get(index).photometric();
        if (trusted || !model.hasSourceRedshift()) {
            return Optional.empty();
        }
        double[] all = model.draws().stream()
                .mapToDouble(
                        draw -> draw.plane().redshiftAt(1 / Math.max(Double.MIN_NORMAL, draw.distanceRatios()[index])))
                .toArray();
        // Draws that put the source too far to exist are no part of the posterior.
        double[] possible = Arrays.stream(all)
                .filter(redshift -> redshift < LensPlane.FARTHEST)
                .toArray();
        return possible.length < Scatter.LEAST_DRAWS ? Optional.empty() : Optional.of(Interval.of(possible));
    }
}
