package fiji.plugin.fsq.source;

import fiji.plugin.fsq.base.Parallel;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Covariance;
import fiji.plugin.fsq.geometry.Ellipse;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.measure.Interval;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A source's numbers, with intervals from the drawn lenses and the noise.
 *
 * @param halfLight the radius of the circle with the area of the ellipse that holds half of the light, in the catalog's units
 * @param magnification the flux in the images that were used, over the source's
 * @param resolved if not, only the high end of the radius holds, as an upper limit
 */
public record SourceSize(Interval halfLight, Interval axisRatio, Interval magnification, boolean resolved) {
    private static final int DRAWS = 100;
    private static final int SAMPLED_CELLS = 96;

    /** Half-light radii that are too small to tell from a point's: in steps of the grid, and in FWHM where the lens stretches most. */
    private static final double LEAST_STEPS = 1.2;

    private static final double LEAST_FWHM = 0.4;

    /** What the sky and the neighbors do to a radius, through the source's faint outskirts. It was measured on mocks with the true lens. */
    private static final double WINGS_ERROR = 0.05;

    /** A place in one of the images, and where the reconstruction took its light from. */
    private record Sample(int image, Point position, Point source) {}

    /** The blur is the PSF's FWHM in the catalog's units, and its error is a share of it. */
    static SourceSize of(
            Inversion inversion,
            List<Patch> patches,
            SystemLens lens,
            UnaryOperator<Point> toCatalog,
            double blur,
            double blurError) {
        SourceMap best = inversion.source();
        List<double[]> models = patches.stream().map(patch -> patch.model(best)).toList();
        double cellArea = Math.abs(Affine.tangentTo(
                        cell -> toCatalog.apply(patches.get(0).toPixel().apply(cell)), Point.ORIGIN, 1)
                .determinant());
        double light = models.stream().flatMapToDouble(Arrays::stream).sum();
        List<Sample> samples = samples(patches, models, light, toCatalog);
        List<Affine> distortions = distortions(samples, lens);
        // A PSF's half-light radius is half its FWHM, and such radii add in squares.
        double blurSpread = 2 * blurError * Math.pow(blur / 2, 2) * shrinking(samples, lens);
        Ellipse moments = best.moments();
        DoubleSupplier gaussian = new Random(0)::nextGaussian;
        List<SourceMap> sources =
                Stream.generate(() -> inversion.draw(gaussian)).limit(DRAWS).toList();
        List<Ellipse> ellipses =
                Parallel.map(sources, "", Progress.NONE, source -> source.halfLight(source.moments(moments, 2)));
        double[][] numbers = new double[3][DRAWS];
        for (int draw = 0; draw < DRAWS; draw++) {
            Affine distortion = distortions.get(draw % distortions.size());
            Ellipse drawn = Covariance.of(ellipses.get(draw))
                    .through(distortion::applyToOffset)
                    .ellipse(Point.ORIGIN);
            double square = Math.max(0, drawn.a() * drawn.b() + blurSpread * gaussian.getAsDouble());
            double wings = Math.exp(WINGS_ERROR * gaussian.getAsDouble());
            numbers[0][draw] = wings * Math.sqrt(square);
            numbers[1][draw] = drawn.b() / drawn.a();
            numbers[2][draw] = light * cellArea / (sources.get(draw).flux() * Math.abs(distortion.determinant()));
        }
        Interval radius = Interval.of(numbers[0]);
        double stretch = patches.stream()
                .map(patch -> lens.at(lens.system().positions().get(patch.image())))
                .mapToDouble(field -> 1 / Math.abs(Math.abs(1 - field.convergence()) - field.shear()))
                .max()
                .orElseThrow();
        double least = Math.max(LEAST_STEPS * best.grid().step(), LEAST_FWHM * blur / stretch);
        return new SourceSize(
                new Interval(radius.value(), radius.low(), Math.max(least, radius.high())),
                Interval.of(numbers[1]),
                Interval.of(numbers[2]),
                radius.value() > least);
    }

    /** The mean square, over directions and samples, of a step in the source plane for a unit step in the picture. */
    private static double shrinking(List<Sample> samples, SystemLens lens) {
        return samples.stream()
                .map(sample -> lens.at(sample.position))
                .mapToDouble(field -> Math.pow(1 - field.convergence(), 2) + Math.pow(field.shear(), 2))
                .average()
                .orElseThrow();
    }

    /** Each stands for the same share of the images' light. */
    private static List<Sample> samples(
            List<Patch> patches, List<double[]> models, double light, UnaryOperator<Point> toCatalog) {
        List<Sample> samples = new ArrayList<>();
        double passed = 0;
        for (int image = 0; image < patches.size(); image++) {
            Patch patch = patches.get(image);
            for (int index = 0; index < models.get(image).length; index++) {
                passed += models.get(image)[index];
                if (passed > (samples.size() + 0.5) * light / SAMPLED_CELLS) {
                    Point cell = patch.middleOf(index);
                    samples.add(new Sample(
                            image,
                            toCatalog.apply(patch.toPixel().apply(cell)),
                            patch.projection().sourceOf(index)));
                }
            }
        }
        return samples;
    }

    /**
     * For each drawn lens, the linear map that best takes the reconstructed source to its own. Each image may shift by itself, as it
     * does in the inversion, so this stands in for an inversion with each lens.
     */
    private static List<Affine> distortions(List<Sample> samples, SystemLens lens) {
        List<Point> positions = samples.stream().map(Sample::position).toList();
        List<Point> best = centered(samples, index -> samples.get(index).source);
        Covariance inverse = Covariance.of(best).inverse().times(1.0 / (best.size() - 1));
        return lens.drawn().apply(positions).stream()
                .map(fields -> {
                    List<Point> drawn =
                            centered(samples, index -> fields.get(index).sourceOf(positions.get(index)));
                    Point x = Point.ORIGIN;
                    Point y = Point.ORIGIN;
                    for (int index = 0; index < best.size(); index++) {
                        Point lever = inverse.apply(best.get(index));
                        x = x.plus(lever.times(drawn.get(index).x()));
                        y = y.plus(lever.times(drawn.get(index).y()));
                    }
                    return new Affine(x.x(), x.y(), y.x(), y.y(), 0, 0);
                })
                .toList();
    }

    /** The samples' places in the source plane, each from the mean of those of its image. */
    private static List<Point> centered(List<Sample> samples, IntFunction<Point> sourceOf) {
        Map<Integer, List<Point>> byImage = IntStream.range(0, samples.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        index -> samples.get(index).image,
                        TreeMap::new,
                        Collectors.mapping(sourceOf::apply, Collectors.toList())));
        return byImage.values().stream()
                .flatMap(sources -> sources.stream().map(source -> source.minus(Point.mean(sources))))
                .toList();
    }
}
