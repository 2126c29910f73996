package fiji.plugin.fsq.halo.fit;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.posterior.DrawnLens;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;

/** Numbered lenses from several models, each of which gets its weight's share of any run of numbers. */
record MixedDraws(Supplier<List<LensSampler>> samplers, double[] weights, long seed) implements IntFunction<DrawnLens> {
    /** Its multiples fill the unit interval more evenly than those of any other number. */
    private static final double GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

    @Override
    public DrawnLens apply(int number) {
        double lot = (number + 0.5) * GOLDEN_RATIO % 1 * Arrays.stream(weights).sum();
        int model = 0;
        while (model + 1 < weights.length && lot >= weights[model]) {
            lot -= weights[model++];
        }
        SplittableRandom ofSeed = new SplittableRandom(seed);
        RandomGenerator random = new SplittableRandom(ofSeed.nextLong() + number);
        Point even = new Point(
                (ofSeed.nextDouble() + number * Math.sqrt(2)) % 1, (ofSeed.nextDouble() + number * Math.sqrt(3)) % 1);
        return samplers.get().get(model).draw(random, even);
    }
}
