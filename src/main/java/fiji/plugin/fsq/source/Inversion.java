package fiji.plugin.fsq.source;

import fiji.plugin.fsq.base.Cholesky;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.base.Vectors;
import fiji.plugin.fsq.photometry.Raster;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/** The source on one grid that explains the patches best. Beside the nodes, each patch has the unknowns of its {@link Allowance}. */
final class Inversion {
    /** So much stiffer than their priors are the warps held from changing the source as a whole. */
    private static final double HELD = 1e4;

    /** ln λ is looked for within these ranges: at first about the inverse square of the brightest cell, and then about the last one. */
    private static final double FIRST_RANGE = 8;

    private static final double LATER_RANGE = 3;
    private static final double LOG_ACCURACY = 0.25;

    /** In cells: how far residuals are compared. */
    private static final double SHARING_SIGMA = 3;

    private final SourceGrid grid;
    private final List<Allowance> allowances = new ArrayList<>();
    private final double[] scales;
    private final int size;

    /** The lower half of MᵀWM, and MᵀWd for each band. */
    private final double[][] curvature;

    private final double[][] pulls;
    private final double independentCells;
    private final Solution best;

    /** @param misfit the least χ² + λ·sᵀHs */
    private record Solution(double logStrength, Cholesky factor, double[] unknowns, double misfit) {}

    /**
     * An earlier solution tells the prior where the source is bright.
     *
     * @param aligns whether the patches' warps take a step of Gauss and Newton's method from that solution
     */
    Inversion(SourceGrid grid, List<Patch> patches, Optional<Inversion> earlier, boolean aligns, Progress progress) {
        this.grid = grid;
        Optional<SourceMap> known = earlier.map(Inversion::source);
        Optional<SourceMap> guide = known.filter(source -> aligns && patches.size() > 1);
        scales = grid.scalesFrom(known);
        int end = grid.count();
        for (Patch patch : patches) {
            Allowance allowance = new Allowance(patch, end, guide);
            allowances.add(allowance);
            end = allowance.end();
        }
        size = end;
        curvature = new double[size][size];
        pulls = new double[patches.get(0).light().own().size()][size];
        // Cells that fit badly or share their errors count for less against the priors.
        double stiffness = earlier.map(last -> Math.max(1, last.best.misfit / last.independentCells))
                .orElse(1.0);
        double squares = 0;
        double brightest = 0;
        for (Allowance allowance : allowances) {
            progress.update(Reconstruction.STAGE, (double) allowances.indexOf(allowance) / patches.size());
            addCells(allowance);
            squares += addPriors(allowance, stiffness);
            double[] data = allowance.patch().data();
            for (int cell = 0; cell < data.length; cell++) {
                squares += allowance.patch().weights()[cell] * data[cell] * data[cell];
                brightest = Math.max(brightest, Math.abs(data[cell]));
            }
        }
        guide.ifPresent(source -> holdTheSource(HELD * stiffness));
        independentCells =
                patches.stream().mapToDouble(patch -> patch.projection().size()).sum()
                        / known.map(source -> sharing(patches, source)).orElse(1.0);
        best = earlier.isPresent()
                ? likeliest(squares, earlier.get().best.logStrength, LATER_RANGE, progress)
                : likeliest(squares, -2 * Math.log(brightest), FIRST_RANGE, progress);
    }

    private void addCells(Allowance allowance) {
        Patch patch = allowance.patch();
        double[][] data =
                patch.light().own().stream().map(patch.projection()::valuesOf).toArray(double[][]::new);
        patch.projection().forEachRow(grid, allowance, (row, cell) -> {
            double weight = patch.weights()[cell];
            int[] unknowns = row.unknowns();
            double[] shares = row.shares();
            for (int term = 0; term < unknowns.length; term++) {
                double weighted = weight * shares[term];
                double[] column = curvature[unknowns[term]];
                for (int other = term; other < unknowns.length; other++) {
                    column[unknowns[other]] += weighted * shares[other];
                }
                for (int band = 0; band < data.length; band++) {
                    pulls[band][unknowns[term]] += weighted * data[band][cell];
                }
            }
        });
    }

    /** Returns their share of the misfit if all unknowns are 0. */
    private double addPriors(Allowance allowance, double stiffness) {
        double squares = 0;
        for (int unknown = allowance.first(); unknown < allowance.end(); unknown++) {
            double expected = allowance.expected(unknown);
            curvature[unknown][unknown] += stiffness;
            for (double[] pull : pulls) {
                pull[unknown] += stiffness * expected;
            }
            squares += stiffness * expected * expected;
        }
        return squares;
    }

    /** The pixels tell only how the images differ. The source's place, size and shape stay the lens's, or its prior would choose them. */
    private void holdTheSource(double stiffness) {
        double[][] changes = new double[Warp.WAYS_OF_THE_SOURCE][size];
        for (Allowance allowance : allowances) {
            List<double[]> ways = allowance.patch().warp().ofTheWholeSource();
            for (int way = 0; way < changes.length; way++) {
                System.arraycopy(ways.get(way), 0, changes[way], allowance.first(), ways.get(way).length);
            }
        }
        for (double[] change : changes) {
            double weight = stiffness / Vectors.dot(change, change);
            for (int unknown = grid.count(); unknown < size; unknown++) {
                Vectors.blend(curvature[unknown], 1, change, weight * change[unknown]);
            }
        }
    }

    /** By Suyu et al.'s (2006) evidence, with the noise scaled to its likeliest level for each λ. */
    private Solution likeliest(double squares, double usualLog, double range, Progress progress) {
        double[] pull = new double[size];
        Stream.of(pulls).forEach(band -> Vectors.blend(pull, 1, band, 1.0 / pulls.length));
        Solution[] likeliest = new Solution[1];
        UnivariateObjectiveFunction badness = new UnivariateObjectiveFunction(log -> {
            progress.update(Reconstruction.STAGE, 1);
            double[][] columns = Stream.of(curvature).map(double[]::clone).toArray(double[][]::new);
            grid.addPrior(columns, Math.exp(usualLog + log), scales);
            Cholesky factor = Cholesky.of(columns);
            double[] unknowns = factor.solve(pull.clone());
            Solution trial = new Solution(usualLog + log, factor, unknowns, squares - Vectors.dot(unknowns, pull));
            if (likeliest[0] == null || badness(trial) < badness(likeliest[0])) {
                likeliest[0] = trial;
            }
            return badness(trial);
        });
        new BrentOptimizer(1e-9, LOG_ACCURACY)
                .optimize(badness, GoalType.MINIMIZE, MaxEval.unlimited(), new SearchInterval(-range, range));
        return likeliest[0];
    }

    /** −2 ln of the evidence, but for a constant. */
    private double badness(Solution trial) {
        return independentCells * Math.log(trial.misfit)
                + trial.factor.logDeterminant()
                - grid.count() * trial.logStrength;
    }

    /**
     * How many cells share one error. A lens that is a little wrong leaves whole patches of residuals, and if their cells counted as
     * independent, the evidence would have the source break into stripes to follow them.
     */
    private static double sharing(List<Patch> patches, SourceMap source) {
        double smooth = 0;
        double rough = 0;
        for (Patch patch : patches) {
            Raster known = Cutout.zeroOutsideMask(patch.residual(source, patch.weights()));
            double[] residuals = patch.projection().valuesOf(known);
            smooth += Vectors.dot(patch.projection().valuesOf(known.blurred(SHARING_SIGMA)), residuals);
            rough += Vectors.dot(residuals, residuals);
        }
        return Math.max(1, 2 * Math.PI * SHARING_SIGMA * SHARING_SIGMA * smooth / rough);
    }

    /** The mean of the bands. */
    SourceMap source() {
        return grid.map(best.unknowns);
    }

    List<SourceMap> bands() {
        return solutions().map(grid::map).toList();
    }

    private Stream<double[]> solutions() {
        return Stream.of(pulls).map(pull -> best.factor.solve(pull.clone()));
    }

    /** The patches, after the steps of their warps. */
    List<Patch> aligned() {
        return allowances.stream()
                .map(allowance -> allowance.warped(best.unknowns))
                .toList();
    }

    /** The patches, without what was left of their sky. */
    List<Patch> leveled() {
        List<double[]> solutions = solutions().toList();
        return allowances.stream()
                .map(allowance -> allowance
                        .patch()
                        .withoutSky(solutions.stream().map(allowance::sky).toList()))
                .toList();
    }

    /** Light that the source lacks in most of these images. It is its own, and would fade with each round if taken for an intruder's. */
    SourceMap missedIn(List<Patch> images) {
        List<SourceMap> bands = bands();
        List<double[]> excesses = images.stream()
                .map(patch -> patch.projection().highestAt(grid, patch.excess(bands)))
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
