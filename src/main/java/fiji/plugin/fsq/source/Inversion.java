package fiji.plugin.fsq.source;

import fiji.plugin.fsq.base.Cholesky;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.base.Vectors;
import fiji.plugin.fsq.photometry.Raster;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/** The source on one grid that explains the patches best. Beside the nodes, each patch has one unknown for what is left of its sky. */
final class Inversion {
    /** The prior σ of a patch's sky, as a share of the noise of one cell. */
    private static final double SKY_ERROR = 0.1;

    /** ln λ is looked for within these ranges: at first about the inverse square of the brightest cell, and then about the last one. */
    private static final double FIRST_RANGE = 8;

    private static final double LATER_RANGE = 3;
    private static final double LOG_ACCURACY = 0.25;

    /** In cells: how far residuals are compared. */
    private static final double SHARING_SIGMA = 3;

    private final SourceGrid grid;
    private final List<Patch> patches;
    private final double[] scales;
    private final int size;

    /** The lower half of MᵀWM, and MᵀWd for each band. */
    private final double[][] curvature;

    private final double[][] pulls;
    private final double independentCells;
    private final Solution best;

    /** @param misfit the least χ² + λ·sᵀHs */
    private record Solution(double logStrength, Cholesky factor, double[] unknowns, double misfit) {}

    /** An earlier solution tells the prior where the source is bright. */
    Inversion(SourceGrid grid, List<Patch> patches, Optional<Inversion> earlier, Progress progress) {
        this.grid = grid;
        this.patches = patches;
        scales = grid.scalesFrom(earlier.map(Inversion::source));
        size = grid.count() + patches.size();
        curvature = new double[size][size];
        pulls = new double[patches.get(0).light().bands().size()][size];
        double squares = 0;
        double brightest = 0;
        for (int index = 0; index < patches.size(); index++) {
            progress.update(Reconstruction.STAGE, (double) index / patches.size());
            Patch patch = patches.get(index);
            add(patch, grid.count() + index);
            double[] data = patch.data();
            for (int cell = 0; cell < data.length; cell++) {
                squares += patch.weights()[cell] * data[cell] * data[cell];
                brightest = Math.max(brightest, Math.abs(data[cell]));
            }
        }
        independentCells =
                patches.stream().mapToDouble(patch -> patch.projection().size()).sum()
                        / earlier.map(last -> sharing(last.source())).orElse(1.0);
        best = earlier.isPresent()
                ? likeliest(squares, earlier.get().best.logStrength, LATER_RANGE, progress)
                : likeliest(squares, -2 * Math.log(brightest), FIRST_RANGE, progress);
    }

    private void add(Patch patch, int sky) {
        double[][] data = patch.light().bands().stream().map(patch::data).toArray(double[][]::new);
        curvature[sky][sky] = Math.pow(SKY_ERROR * patch.light().noise(), -2);
        patch.projection().forEachRow(grid, patch.shift(), (row, cell) -> {
            double weight = patch.weights()[cell];
            int[] unknowns = row.unknowns();
            double[] shares = row.shares();
            for (int term = 0; term < unknowns.length; term++) {
                double weighted = weight * shares[term];
                double[] column = curvature[unknowns[term]];
                for (int other = term; other < unknowns.length; other++) {
                    column[unknowns[other]] += weighted * shares[other];
                }
                column[sky] += weighted;
                for (int band = 0; band < data.length; band++) {
                    pulls[band][unknowns[term]] += weighted * data[band][cell];
                }
            }
            curvature[sky][sky] += weight;
            for (int band = 0; band < data.length; band++) {
                pulls[band][sky] += weight * data[band][cell];
            }
        });
    }

    /** By Suyu et al.'s (2006) evidence, with the noise scaled to its likeliest level for each λ. */
    private Solution likeliest(double squares, double usualLog, double range, Progress progress) {
        double[] pull = new double[size];
        Stream.of(pulls).forEach(band -> Vectors.blend(pull, 1, band, 1.0 / pulls.length));
        DoubleFunction<Solution> solver = logStrength -> {
            progress.update(Reconstruction.STAGE, 1);
            double[][] columns = Stream.of(curvature).map(double[]::clone).toArray(double[][]::new);
            grid.addPrior(columns, Math.exp(logStrength), scales);
            Cholesky factor = Cholesky.of(columns);
            double[] unknowns = factor.solve(pull.clone());
            return new Solution(logStrength, factor, unknowns, squares - Vectors.dot(unknowns, pull));
        };
        UnivariateObjectiveFunction badness = new UnivariateObjectiveFunction(log -> {
            Solution trial = solver.apply(usualLog + log);
            return independentCells * Math.log(trial.misfit) + trial.factor.logDeterminant() - grid.count() * log;
        });
        return solver.apply(usualLog
                + new BrentOptimizer(1e-9, LOG_ACCURACY)
                        .optimize(badness, GoalType.MINIMIZE, MaxEval.unlimited(), new SearchInterval(-range, range))
                        .getPoint());
    }

    /**
     * How many cells share one error. A lens that is a little wrong leaves whole patches of residuals, and if their cells counted as
     * independent, the evidence would have the source break into stripes to follow them.
     */
    private double sharing(SourceMap source) {
        double smooth = 0;
        double rough = 0;
        for (Patch patch : patches) {
            Raster known = Cutout.zeroOutsideMask(patch.residual(source, patch.weights()));
            smooth += Vectors.dot(patch.data(known.blurred(SHARING_SIGMA)), patch.data(known));
            rough += Vectors.dot(patch.data(known), patch.data(known));
        }
        return Math.max(1, 2 * Math.PI * SHARING_SIGMA * SHARING_SIGMA * smooth / rough);
    }

    /** The mean of the bands. */
    SourceMap source() {
        return grid.map(best.unknowns);
    }

    List<SourceMap> bands() {
        return Stream.of(pulls)
                .map(pull -> grid.map(best.factor.solve(pull.clone())))
                .toList();
    }

    /** Light that the source lacks in most of these images. It is its own, and would fade with each round if taken for an intruder's. */
    SourceMap missedIn(List<Patch> images) {
        List<SourceMap> bands = bands();
        List<double[]> excesses = images.stream()
                .map(patch -> patch.projection().highestAt(grid, patch.shift(), patch.excess(bands)))
                .toList();
        double[] shared = new double[grid.count()];
        Arrays.setAll(
                shared,
                node -> excesses.stream()
                        .mapToDouble(excess -> excess[node])
                        .sorted()
                        .toArray()[(images.size() - 1) / 2]);
        return grid.map(shared);
    }

    /** Another source that the noise allows, from so many standard normal numbers as it asks for. */
    SourceMap draw(DoubleSupplier gaussian) {
        double[] drawn = best.factor.unwhitenTransposed(
                DoubleStream.generate(gaussian).limit(size).toArray());
        Vectors.blend(drawn, Math.sqrt(best.misfit / independentCells), best.unknowns, 1);
        return grid.map(drawn);
    }
}
