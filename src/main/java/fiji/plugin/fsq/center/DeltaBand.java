package fiji.plugin.fsq.center;

import fiji.plugin.fsq.geometry.Point;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * One row of square tiles of a large δ map. Over most tiles a quad's residual is smooth, so the sum over those quads is
 * computed at a sixteenth of the nodes and interpolated; only the others are computed at every node.
 */
final class DeltaBand {
    private static final int TILE = 32;
    private static final double HALF_WIDTH = (TILE - 1) / 2.0;

    /** The nodes of a tile that lie nearest to the Chebyshev points, where a polynomial does not swing. */
    private static final int[] SAMPLES = {0, 2, 6, 12, 19, 25, 29, 31};

    private static final double[][] WEIGHTS = lagrangeWeights();

    /** An image this far from a tile's middle leaves an error of about 1e-6 in its quad's share. */
    private static final double CLEARANCE = 3.5 * HALF_WIDTH;

    /** With fewer quads, the samples' rounding errors do not average out. */
    private static final int LEAST_QUADS = 8;

    /** Where δ² falls below this share of a tile's highest sample, its root would magnify the error: no shortcut. */
    private static final double LEAST_SHARE = 0.15;

    private final ImagesOnGrid images;
    private final int firstRow;
    private final int tiles;

    /** By tile and quad. */
    private final boolean[][] smooth;

    private final DeltaKernel everyNode = new DeltaKernel(TILE * TILE);

    DeltaBand(ImagesOnGrid images, int band) {
        this.images = images;
        firstRow = band * TILE;
        tiles = tilesAcross(images.gridSize());
        smooth = IntStream.range(0, tiles).mapToObj(this::smoothQuads).toArray(boolean[][]::new);
    }

    static int tilesAcross(int nodes) {
        return (nodes + TILE - 1) / TILE;
    }

    void fill(float[] map) {
        double[] samples = smoothSamples();
        for (int tile = 0; tile < tiles; tile++) {
            double[] sums = sumsAtEveryNode(tile, true);
            if (!addInterpolated(samples, tile, sums)) {
                sums = sumsAtEveryNode(tile, false);
            }
            store(sums, tile, map);
        }
    }

    private boolean[] smoothQuads(int tile) {
        Point middle = new Point(tile * TILE + HALF_WIDTH, firstRow + HALF_WIDTH);
        boolean[] quads = new boolean[images.quadCount()];
        for (int quad = 0; quad < quads.length; quad++) {
            quads[quad] = quads.length >= LEAST_QUADS && images.isSmoothAround(quad, middle, HALF_WIDTH, CLEARANCE);
        }
        return quads;
    }

    /** The samples of all tiles go through the kernel together, because short vector loops are slow. */
    private double[] smoothSamples() {
        int width = tiles * SAMPLES.length;
        DeltaKernel kernel = new DeltaKernel(width * SAMPLES.length);
        kernel.start(sampleCoordinates(0, tiles), sampleCoordinates(firstRow, 1));
        for (int quad = 0; quad < images.quadCount(); quad++) {
            float[] squares = kernel.squaredResiduals(images, quad, 1);
            for (int tile = 0; tile < tiles; tile++) {
                if (!smooth[tile][quad]) {
                    for (int from = tile * SAMPLES.length; from < squares.length; from += width) {
                        Arrays.fill(squares, from, from + SAMPLES.length, 0);
                    }
                }
            }
            kernel.add(squares, 1);
        }
        return kernel.sums();
    }

    private float[] sampleCoordinates(int firstNode, int tileCount) {
        float[] all = images.coordinates(firstNode, tileCount * TILE);
        float[] sampled = new float[tileCount * SAMPLES.length];
        for (int i = 0; i < sampled.length; i++) {
            sampled[i] = all[i / SAMPLES.length * TILE + SAMPLES[i % SAMPLES.length]];
        }
        return sampled;
    }

    private double[] sumsAtEveryNode(int tile, boolean skipSmooth) {
        everyNode.start(images.coordinates(tile * TILE, TILE), images.coordinates(firstRow, TILE));
        for (int quad = 0; quad < images.quadCount(); quad++) {
            if (!skipSmooth || !smooth[tile][quad]) {
                everyNode.add(everyNode.squaredResiduals(images, quad, 1), 1);
            }
        }
        return everyNode.sums();
    }

    /** Returns whether the sums can be trusted. */
    private boolean addInterpolated(double[] samples, int tile, double[] sums) {
        double highest = 0;
        for (int sampleRow = 0; sampleRow < SAMPLES.length; sampleRow++) {
            double[] alongRow = new double[TILE];
            for (int sample = 0; sample < SAMPLES.length; sample++) {
                double value = samples[(sampleRow * tiles + tile) * SAMPLES.length + sample];
                highest = Math.max(highest, value);
                addScaled(WEIGHTS[sample], value, alongRow, 0);
            }
            for (int row = 0; row < TILE; row++) {
                addScaled(alongRow, WEIGHTS[sampleRow][row], sums, row * TILE);
            }
        }
        for (double sum : sums) {
            if (sum < LEAST_SHARE * highest) {
                return false;
            }
        }
        return true;
    }

    private static void addScaled(double[] values, double factor, double[] into, int from) {
        for (int i = 0; i < TILE; i++) {
            into[from + i] += factor * values[i];
        }
    }

    private void store(double[] sums, int tile, float[] map) {
        int size = images.gridSize();
        double share = 1.0 / images.quadCount();
        for (int row = 0; row < Math.min(TILE, size - firstRow); row++) {
            for (int column = 0; column < Math.min(TILE, size - tile * TILE); column++) {
                map[(firstRow + row) * size + tile * TILE + column] =
                        (float) Math.sqrt(sums[row * TILE + column] * share);
            }
        }
    }

    /** For each sample, its weight at each node of a tile. */
    private static double[][] lagrangeWeights() {
        return Arrays.stream(SAMPLES)
                .mapToObj(sample -> IntStream.range(0, TILE)
                        .mapToDouble(node -> Arrays.stream(SAMPLES)
                                .filter(other -> other != sample)
                                .mapToDouble(other -> (double) (node - other) / (sample - other))
                                .reduce(1, (product, factor) -> product * factor))
                        .toArray())
                .toArray(double[][]::new);
    }
}
