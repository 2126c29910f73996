package fiji.plugin.fsq.simulation;

import java.util.Random;
import java.util.SplittableRandom;

/** A stream of random numbers that depends only on the seed, the cluster and its purpose, on any Java. */
public final class RandomStream {
    /** Each has its own stream, so that changing one option leaves the rest of a cluster as it was. Only append. */
    public enum Purpose {
        PARAMETERS,
        SUBHALOS,
        SOURCES,
        POSITION_NOISE,
        GALAXIES,
        PIXEL_NOISE,
        HALOS,
        MEMBERS,
        MISTAKES,
        DELAY_NOISE
    }

    private final Random random;

    RandomStream(long seed, int cluster, Purpose purpose) {
        random = new Random(mix(mix(mix(seed) + cluster) + purpose.ordinal()));
    }

    public double between(double least, double most) {
        return least + (most - least) * random.nextDouble();
    }

    /** Uniform in the logarithm. */
    public double logBetween(double least, double most) {
        return least * Math.pow(most / least, random.nextDouble());
    }

    public double angleRad() {
        return between(0, 2 * Math.PI);
    }

    public double gaussian() {
        return random.nextGaussian();
    }

    /** Neighboring seeds would start {@link Random} on nearly the same number. */
    private static long mix(long value) {
        return new SplittableRandom(value).nextLong();
    }
}
