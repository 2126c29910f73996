package fiji.plugin.fsq.halo.posterior;

import fiji.plugin.fsq.base.Parallel;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.center.ErrorEllipses;
import fiji.plugin.fsq.geometry.Covariance;
import fiji.plugin.fsq.geometry.Ellipse;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.fit.ImageConstraints;
import fiji.plugin.fsq.halo.fit.Mode;
import fiji.plugin.fsq.halo.fit.SystemReview;
import fiji.plugin.fsq.lens.LensPlane;
import fiji.plugin.fsq.lens.PointImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Erf;

/** Finds every image of a fitted system's source. */
public final class ImagePredictor {

    /** In the fit's unit: a listed image farther from every predicted one has no match. */
    private static final double FARTHEST_MATCH = 0.3;

    private static final double STEP_CELLS = 2;

    private final MassModel model;
    private final Mode mode;
    private final ImageConstraints images;

    public ImagePredictor(MassModel model) {
        this.model = model;
        mode = model.mode();
        images = mode.images();
    }

    /** Of the systems that were fitted, in the catalog's order. */
    public List<SystemPrediction> all() {
        model.sampled();
        Set<String> fitted = images.systems().stream().map(ImageSystem::name).collect(Collectors.toSet());
        return Parallel.map(
                images.catalog().systems().stream()
                        .filter(system -> fitted.contains(system.name()))
                        .toList(),
                "",
                Progress.NONE,
                system -> of(system).orElseThrow());
    }

    /** Empty if the system was not fitted. */
    public Optional<SystemPrediction> of(String name) {
        return images.catalog().systems().stream()
                .filter(system -> system.name().equals(name))
                .findFirst()
                .flatMap(this::of);
    }

    private Optional<SystemPrediction> of(ImageSystem system) {
        return IntStream.range(0, images.systems().size())
                .filter(index -> images.systems().get(index).name().equals(system.name()))
                .mapToObj(index -> predict(system, index))
                .findFirst();
    }

    private SystemPrediction predict(ImageSystem system, int index) {
        double strength = 1 / mode.distanceRatio(index);
        double[] inflations = Arrays.copyOfRange(
                mode.objective().noise().imageInflations(), images.firstImage(index), images.firstImage(index + 1));
        List<Point> listed = system.positions();
        Point source = IntStream.range(0, listed.size())
                .mapToObj(i -> model.lens()
                        .at(listed.get(i))
                        .times(strength)
                        .sourceOf(listed.get(i))
                        .times(1 / inflations[i]))
                .reduce(Point.ORIGIN, Point::plus)
                .times(1
                        / Arrays.stream(inflations)
                                .map(inflation -> 1 / inflation)
                                .sum());
        int anchor = IntStream.range(0, inflations.length)
                .boxed()
                .min(Comparator.comparingDouble(i -> inflations[i]))
                .orElseThrow();
        Optional<SystemPrediction.LikelyRedshift> likely = likelyRedshift(system, index);
        double redshift = likely.map(SystemPrediction.LikelyRedshift::value)
                .orElse(system.redshift().orElse(Double.NaN));

        List<PointImage> found = solve(source, strength, listed);
        Map<Integer, Integer> matches = matches(found, listed);
        List<PredictedImage> predicted = new ArrayList<>();
        for (PointImage image : found) {
            Integer match = matches.get(predicted.size());
            predicted.add(new PredictedImage(
                    image,
                    ellipse(index, images.firstImage(index) + anchor, image.position(), strength),
                    model.isPhysical()
                            ? OptionalDouble.of(model.plane().daysPerSquareUnit(redshift)
                                    * (image.arrivalTime() - found.get(0).arrivalTime()))
                            : OptionalDouble.empty(),
                    match == null ? OptionalInt.empty() : OptionalInt.of(match)));
        }
        return new SystemPrediction(system, source, strength, predicted, likely);
    }

    /** The listed images are starts too, since a close pair can hide within one cell of the grid. */
    private List<PointImage> solve(Point source, double strength, List<Point> listed) {
        double cell = model.sampled().grid().step();
        List<PointImage> found = new ArrayList<>();
        for (Point start : Stream.concat(model.sampled().imagesNear(source, strength).stream(), listed.stream())
                .toList()) {
            model.lens()
                    .imageNear(start, source, strength, STEP_CELLS * cell)
                    .filter(position ->
                            found.stream().noneMatch(known -> known.position().distanceTo(position) < cell / 20))
                    .ifPresent(position -> found.add(PointImage.of(
                            model.lens(), position, model.lens().at(position).times(strength), source, strength)));
        }
        found.sort(Comparator.comparingDouble(PointImage::arrivalTime));
        return found;
    }

    /** From the places of predicted images to those of listed ones, the closest pairs first. */
    private Map<Integer, Integer> matches(List<PointImage> found, List<Point> listed) {
        IntToDoubleFunction distance =
                pair -> found.get(pair / listed.size()).position().distanceTo(listed.get(pair % listed.size()));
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

    private Ellipse ellipse(int system, int anchor, Point position, double strength) {
        Covariance atSource = model.frame()
                .toCatalog(DeflectionProbe.ofMiss(
                        mode, system, anchor, model.frame().toFit().apply(position)));
        Covariance spread = atSource.times(strength * strength)
                .through(model.lens().at(position).times(strength)::imageShift);
        Ellipse linear = ErrorEllipses.gaussian(position, spread).at68();
        // Near a critical curve the linear error has no end, but the image's place has.
        return new Ellipse(
                position, Math.min(linear.a(), model.unit()), Math.min(linear.b(), model.unit()), linear.angleRad());
    }

    private Optional<SystemPrediction.LikelyRedshift> likelyRedshift(ImageSystem system, int index) {
        if (!model.hasSourceRedshift()
                || images.distanceRatio(index).stated()
                        && !system.photometric()
                        && !SystemReview.of(mode, index).doubtedRedshift()) {
            return Optional.empty();
        }
        // The quantiles of t's Gaussian, cut where the source would lie too far to exist.
        double error = Math.sqrt(2) * mode.distanceRatioError(index);
        double least = 1 / model.plane().strength(LensPlane.FARTHEST);
        double possible = Math.max(1e-12, Erf.erfc((least - mode.distanceRatio(index)) / error));
        DoubleUnaryOperator quantile = share -> model.plane()
                .redshiftAt(1 / Math.max(least, mode.distanceRatio(index) + error * Erf.erfcInv(share * possible)));
        return Optional.of(new SystemPrediction.LikelyRedshift(
                quantile.applyAsDouble(0.5), quantile.applyAsDouble(0.16), quantile.applyAsDouble(0.84)));
    }
}
