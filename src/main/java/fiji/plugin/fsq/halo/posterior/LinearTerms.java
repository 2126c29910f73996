package fiji.plugin.fsq.halo.posterior;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.model.FieldSamples;
import fiji.plugin.fsq.halo.model.FitFrame;
import fiji.plugin.fsq.halo.model.FittedImages;
import fiji.plugin.fsq.halo.model.Outskirts;
import fiji.plugin.fsq.halo.model.Substructure;
import fiji.plugin.fsq.lens.GaussianRipples;
import fiji.plugin.fsq.lens.Lens;
import fiji.plugin.fsq.lens.LensSum;
import fiji.plugin.fsq.lens.PlaneWave;
import fiji.plugin.fsq.lens.TruncatedSphere;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The parts of a lens that are linear in their coefficients, in the catalog's frame. All drawn lenses of a fit share them.
 *
 * @param waves those of a draw of the substructure from its prior
 * @param images where the ripples are centered that pull such a draw onto the data
 * @param timed the numbers of those images whose potential is pulled too
 * @param outskirts each for a convergence of 1
 * @param members each for a reference galaxy whose b is the fit's unit
 */
public record LinearTerms(
        FitFrame frame,
        Substructure process,
        List<PlaneWave> waves,
        List<Point> images,
        int[] timed,
        List<TruncatedSphere> outskirts,
        List<TruncatedSphere> members) {
    public static LinearTerms of(FittedImages images) {
        FitFrame frame = images.frame();

        return new LinearTerms(
                frame,
                images.substructure(),
                images.substructure().waves(frame.toCatalog()),
                images.positions().stream().map(frame.toCatalog()::apply).toList(),
                images.timedImages(),
                inCatalog(Outskirts.massesAround(images.positions()), frame),
                inCatalog(images.members().spheres(), frame));
    }

    private static List<TruncatedSphere> inCatalog(List<TruncatedSphere> spheres, FitFrame frame) {
        return spheres.stream().map(sphere -> sphere.in(frame.toCatalog())).toList();
    }

    /** The waves, then a ripple along x and one along y at each image, a bump at each timed one, the outskirts, and last the members. */
    public List<Lens> all() {
        Stream<Lens> ripples = images.stream()
                .flatMap(image -> Stream.of(new Point(1, 0), new Point(0, 1)).map(axis -> ripple(image, axis, 0)));
        Stream<Lens> bumps = IntStream.of(timed).mapToObj(image -> ripple(images.get(image), Point.ORIGIN, 1));
        return Stream.of(waves.stream(), ripples, bumps, outskirts.stream(), members.stream())
                .<Lens>flatMap(Function.identity())
                .toList();
    }

    private Lens ripple(Point image, Point weight, double level) {
        return new LensSum(process.ripples(frame.unit(), List.of(image), List.of(weight), new double[] {level}));
    }

    /** How many come before the members. */
    public int darkCount() {
        return firstOfOutskirts() + outskirts.size();
    }

    private int firstOfOutskirts() {
        return firstBump() + timed.length;
    }

    private int firstBump() {
        return waves.size() + 2 * images.size();
    }

    /** In the order of {@link #all}, from the weights at the images in the fit's frame. */
    public double[] coefficients(double[] waveHeights, FieldSamples weights, Outskirts outer, double[] memberBs) {
        double[] coefficients = Arrays.copyOf(waveHeights, darkCount() + memberBs.length);
        for (int i = 0; i < images.size(); i++) {
            Point weight = frame.toCatalog().applyToOffset(new Point(weights.x()[i], weights.y()[i]));
            coefficients[waves.size() + 2 * i] = weight.x();
            coefficients[waves.size() + 2 * i + 1] = weight.y();
        }
        for (int k = 0; k < timed.length; k++) {
            coefficients[firstBump() + k] = weights.potential()[timed[k]];
        }
        for (int k = 0; k < outskirts.size(); k++) {
            coefficients[firstOfOutskirts() + k] = outer.convergences().get(k);
        }
        System.arraycopy(memberBs, 0, coefficients, darkCount(), memberBs.length);
        return coefficients;
    }

    List<TruncatedSphere> outskirts(double[] coefficients) {
        return IntStream.range(0, outskirts.size())
                .mapToObj(k -> outskirts.get(k).times(coefficients[firstOfOutskirts() + k]))
                .toList();
    }

    List<PlaneWave> waves(double[] coefficients) {
        return IntStream.range(0, waves.size())
                .filter(k -> coefficients[k] != 0)
                .mapToObj(k -> new PlaneWave(
                        waves.get(k).waveVector(),
                        waves.get(k).phaseRad(),
                        coefficients[k] * waves.get(k).height()))
                .toList();
    }

    List<GaussianRipples> ripples(double[] coefficients) {
        double[] levels = new double[images.size()];
        for (int k = 0; k < timed.length; k++) {
            levels[timed[k]] = coefficients[firstBump() + k];
        }
        return process.ripples(
                frame.unit(),
                images,
                IntStream.range(0, images.size())
                        .mapToObj(i ->
                                new Point(coefficients[waves.size() + 2 * i], coefficients[waves.size() + 2 * i + 1]))
                        .toList(),
                levels);
    }
}
