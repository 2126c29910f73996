package fiji.plugin.fsq.io.catalog;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.io.table.CatalogRows;
import fiji.plugin.fsq.io.table.ColumnOption;
import fiji.plugin.fsq.io.table.DataLines;
import fiji.plugin.fsq.io.text.CatalogLimit;
import fiji.plugin.fsq.io.text.FileBytes;
import fiji.plugin.fsq.io.text.FileHead;
import fiji.plugin.fsq.io.text.LineCells;
import fiji.plugin.fsq.io.text.Numbers;
import fiji.plugin.fsq.io.text.TextFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The method authors' mass maps: a row {@code x y density} for each node of an even grid, in any order. */
public final class MasReader {
    private static final int HEAD_BYTES = 16_384;
    private static final int FEWEST_ROWS = 9;

    /** As a share of the step: coordinates are printed with few digits. */
    private static final double OFF_GRID = 0.1;

    private MasReader() {}

    /** Looks only at the start of the file, and is false for one that cannot be read. */
    public static boolean looksLikeMas(Path file) {
        try (InputStream stream = Files.newInputStream(file)) {
            return recognizes(TextFile.decoded(file.toString(), stream.readNBytes(HEAD_BYTES))
                    .head());
        } catch (IOException | FsqException e) {
            return false;
        }
    }

    /** From row to row, one coordinate stays and the other moves by the same step. */
    static boolean recognizes(FileHead sample) {
        List<LineCells> rows = sample.rows();
        if (rows.size() < FEWEST_ROWS || !sample.mostRows(cells -> cells.size() == 3 && cells.numberCount() == 3)) {
            return false;
        }
        List<Point> nodes = rows.stream()
                .map(cells -> new Point(Numbers.parse(cells.text(0)), Numbers.parse(cells.text(1))))
                .toList();
        Point step = nodes.get(1).minus(nodes.get(0));
        long even = IntStream.range(1, nodes.size())
                .filter(i -> nodes.get(i).minus(nodes.get(i - 1)).distanceTo(step) < OFF_GRID * step.length())
                .count();
        return step.x() * step.y() == 0 && 3 * even >= 2L * nodes.size();
    }

    public static MassMap read(Path path) {
        TextFile file = FileBytes.read(path, "a mass map").text();
        Nodes nodes = new Nodes();
        DataLines.of(new CatalogRows(file, ColumnOption.NONE)).forEach(nodes::add);
        Axis columns = Axis.of(file, nodes.xs, nodes.count);
        Axis rows = Axis.of(file, nodes.ys, nodes.count);
        if ((long) columns.size * rows.size != nodes.count) {
            throw file.error(Text.format(
                    "there are %d rows, but a grid of %d × %d needs one for each node. If the file is truncated, copy"
                            + " it again.",
                    nodes.count, columns.size, rows.size));
        }
        float[] values = new float[nodes.count];
        Arrays.fill(values, Float.NaN);
        for (int i = 0; i < nodes.count; i++) {
            int index = rows.indexOf(nodes.ys[i]) * columns.size + columns.indexOf(nodes.xs[i]);
            if (!Float.isNaN(values[index])) {
                throw file.error("the node " + Numbers.exact(nodes.xs[i]) + ", " + Numbers.exact(nodes.ys[i])
                        + " is listed twice. Correct the file.");
            }
            values[index] = nodes.densities[i];
        }
        Affine toPixel = new Affine(
                1 / columns.step, 0, 0, 1 / rows.step, 1 - columns.first / columns.step, 1 - rows.first / rows.step);
        return new MassMap(columns.size, rows.size, values, toPixel);
    }

    /** The rows, in arrays because there can be millions. */
    private static final class Nodes {
        private double[] xs = new double[1024];
        private double[] ys = new double[1024];
        private float[] densities = new float[1024];
        private int count;

        void add(LineCells cells) {
            if (cells.size() != 3) {
                throw cells.wrongCount("a mass map has 3: x, y and density");
            }
            CatalogLimit.MAP_NODES.check(count + 1L, cells.line());
            if (count == xs.length) {
                int larger = Math.min(2 * count, CatalogLimit.MAP_NODES.most());
                xs = Arrays.copyOf(xs, larger);
                ys = Arrays.copyOf(ys, larger);
                densities = Arrays.copyOf(densities, larger);
            }
            // Adding zero makes -0.0 the same node as 0.0.
            xs[count] = cells.number(cells.text(0), "x") + 0.0;
            ys[count] = cells.number(cells.text(1), "y") + 0.0;
            densities[count++] = (float) cells.number(cells.text(2), "the density");
        }
    }

    /** The evenly spaced values of one coordinate. */
    private record Axis(double first, double step, int size) {
        static Axis of(TextFile file, double[] values, int count) {
            double[] sorted = Arrays.copyOf(values, count);
            Arrays.sort(sorted);
            int size = 0;
            for (double value : sorted) {
                if (size == 0 || value > sorted[size - 1]) {
                    sorted[size++] = value;
                }
            }
            if (size < 2) {
                throw file.error("a mass map needs at least 2 × 2 nodes. If the file is truncated, copy it again.");
            }
            double step = (sorted[size - 1] - sorted[0]) / (size - 1);
            for (int i = 0; i < size; i++) {
                if (!(Math.abs(sorted[i] - sorted[0] - i * step) <= OFF_GRID * step)) {
                    throw file.error("x and y do not lie on an even grid, as a mass map's do: see the value "
                            + Numbers.exact(sorted[i]) + ". Check that it is the right file.");
                }
            }
            return new Axis(sorted[0], step, size);
        }

        int indexOf(double value) {
            return (int) Math.round((value - first) / step);
        }
    }
}
