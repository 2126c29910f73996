package fiji.plugin.fsq.testing;

import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.LensedImage;
import fiji.plugin.fsq.catalog.Quad;
import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * Quads of a singular isothermal elliptical potential, ψ = b·√(q·x² + y²/q), solved here in closed form up to one root,
 * so that tests of the estimators owe nothing to the simulator.
 */
public record ExactLens(Point center, double axisRad, double axisRatio) {
    public static final ExactLens OFF_CENTER = new ExactLens(new Point(317.25, -41.5), Math.toRadians(34), 0.85);

    private static final double EINSTEIN_RADIUS = 100;

    /** Systems named 1, 2, …, each in stated arrival order, with Gaussian noise on every position. */
    public Catalog catalog(int quads, double noise, long seed) {
        Random random = new Random(seed);
        List<ImageSystem> systems = new ArrayList<>();
        Affine toCatalog = Affine.similarity(1, axisRad, false, center);
        while (systems.size() < quads) {
            double strength = EINSTEIN_RADIUS * (0.7 + 0.6 * random.nextDouble());
            Point source =
                    new Point(random.nextGaussian(), random.nextGaussian()).times(strength * (1 - axisRatio) / 2);
            List<Point> images = images(source, strength);
            if (images.size() == 4) {
                systems.add(ImageSystem.of(
                        String.valueOf(systems.size() + 1),
                        IntStream.range(0, 4)
                                .mapToObj(i -> LensedImage.at(
                                                String.valueOf(i + 1),
                                                toCatalog
                                                        .apply(images.get(i))
                                                        .plus(new Point(random.nextGaussian(), random.nextGaussian())
                                                                .times(noise)))
                                        .withOrder(OptionalInt.of(i + 1)))
                                .toList()));
            }
        }
        return Catalog.of("exact", Frame.PIXELS, systems);
    }

    public List<Quad> quads(int count, double noise, long seed) {
        return catalog(count, noise, seed).systems().stream()
                .map(system -> Quad.of(system.name(), system.positions()))
                .toList();
    }

    /** An image at angle t on its equipotential lies at source + b·(√q·cos t, sin t/√q); the earliest comes first. */
    private List<Point> images(Point source, double strength) {
        double root = Math.sqrt(axisRatio);
        DoubleFunction<Point> image =
                t -> source.plus(new Point(root * Math.cos(t), Math.sin(t) / root).times(strength));
        DoubleUnaryOperator mismatch =
                t -> root * image.apply(t).x() * Math.sin(t) - image.apply(t).y() / root * Math.cos(t);
        List<Point> images = new ArrayList<>();
        for (int step = 0; step < 180; step++) {
            double from = Math.toRadians(2 * step);
            double to = Math.toRadians(2 * step + 2);
            if (mismatch.applyAsDouble(from) * mismatch.applyAsDouble(to) < 0) {
                images.add(image.apply(new BrentSolver(1e-14).solve(200, mismatch::applyAsDouble, from, to)));
            }
        }
        images.sort(Comparator.comparingDouble(
                at -> Math.pow(at.distanceTo(source), 2) / 2 - strength * Math.hypot(root * at.x(), at.y() / root)));
        return images;
    }
}
