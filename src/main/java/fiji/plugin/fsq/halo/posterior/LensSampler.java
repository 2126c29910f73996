package fiji.plugin.fsq.halo.posterior;

import fiji.plugin.fsq.base.Vectors;
import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.fit.ImageConstraints;
import fiji.plugin.fsq.halo.fit.Mode;
import fiji.plugin.fsq.halo.fit.NoiseModel;
import fiji.plugin.fsq.halo.fit.Objective;
import fiji.plugin.fsq.halo.model.Priors;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Draws whole lenses about one mode, by Matheron's rule. Given the parameters, all else is linear and Gaussian: a draw from
 * the priors, plus the posterior mean for what that draw leaves of the residuals, is a draw from the posterior.
 */
final class LensSampler {
    /** A draw's scatter has at least so many degrees of freedom, which keeps its variance finite. */
    private static final int LEAST_FREEDOM = 4;

    private static final int STRAIGHTENING_STEPS = 2;

    private final LinearTerms terms;
    private final Mode mode;
    private final Objective best;
    private final ImageConstraints images;
    private final PositiveMembers positive;

    LensSampler(LinearTerms terms, Mode mode) {
        this.terms = terms;
        this.mode = mode;
        best = mode.objective();
        images = mode.images();
        positive = new PositiveMembers(best);
    }

    /** The posterior mean at the best parameters. */
    DrawnLens bestLens() {
        return conditioned(best, () -> 0, () -> Point.ORIGIN, 0);
    }

    DrawnLens draw(Random random) {
        int freedom = (int) Math.max(LEAST_FREEDOM, mode.spareRows() + Priors.SCATTER_ROWS);
        double scatter = studentFactor(freedom, random) / Math.sqrt(best.precision());
        Objective drawn = parametersDrawn(scatter, random);
        double sigma = scatter * best.residuals().jacobianScale();
        return conditioned(
                drawn,
                random::nextGaussian,
                () -> new Point(random.nextGaussian(), random.nextGaussian())
                        .times(studentFactor(Priors.UNSEEN_DEGREES, random)),
                sigma);
    }

    /**
     * The best fit to data and priors that were shaken by their own errors. The valleys of the cost are curved, so a few more
     * steps bring the rows back to where the linear one meant them to be.
     */
    private Objective parametersDrawn(double scatter, Random random) {
        int count = best.priorSigmas().length;
        double[] step = mode.parameterPrecision()
                .solve(best.downhill(
                        normals(images.rows(), () -> scatter * random.nextGaussian()),
                        normals(count, random::nextGaussian),
                        random.nextGaussian()));
        double[] meant = best.whiteRows().clone();
        Vectors.add(meant, best.whiteDerivatives(), step);
        Objective drawn = best.movedBy(step);
        for (int turn = 0; turn < STRAIGHTENING_STEPS; turn++) {
            double[] excess = difference(drawn.whiteRows(), meant);
            Objective straighter =
                    drawn.movedBy(mode.parameterPrecision().solve(best.downhill(excess, new double[count], 0)));
            double[] left = difference(straighter.whiteRows(), meant);
            if (Vectors.dot(left, left) < Vectors.dot(excess, excess)) {
                drawn = straighter;
            }
        }
        return drawn;
    }

    /** With unit normal numbers, and unit vectors of a Student's t. Sigma is the deflection that is the unit of the rows' covariance. */
    private DrawnLens conditioned(Objective at, DoubleSupplier normal, Supplier<Point> student, double sigma) {
        DoubleSupplier noise = () -> sigma * normal.getAsDouble();
        NoiseModel model = best.noise();
        double[] ownVariances = Arrays.stream(model.imageInflations())
                .map(inflation -> inflation * Priors.OWN_VARIANCE)
                .toArray();
        double[] ratioVariances = IntStream.range(0, images.systems().size())
                .mapToDouble(s -> model.redshiftInflations()[s] * model.ratioVariance(images, s))
                .toArray();
        double[] waves = normals(terms.waves().size(), noise);
        double[] members = normals(terms.members().size(), () -> Priors.MEMBER_SCATTER * noise.getAsDouble());
        double[] ownX = withVariances(ownVariances, noise);
        double[] ownY = withVariances(ownVariances, noise);
        double[] ratios = withVariances(ratioVariances, noise);

        double[] drawnRows = images.rowsOf(ownX, ownY);
        Vectors.add(drawnRows, terms.waveRows(), waves);
        Vectors.add(drawnRows, images.memberRows(), members);
        double[] left = at.residuals().rows();
        for (int s = 0; s < ratios.length; s++) {
            for (int row = images.firstRow(s); row < images.firstRow(s + 1); row++) {
                left[row] = left[row] * at.residuals().jacobianScale()
                        + ratios[s] * images.separations()[row]
                        - drawnRows[row];
            }
        }
        double[] white = best.covariance().whiten(left);
        double[] memberBs = positive.conditioned(Math.exp(at.parameters().logMemberB()), members, white);
        double[] scores = best.covariance().unwhitenTransposed(white);

        for (int s = 0; s < ratios.length; s++) {
            ratios[s] += images.distanceRatio(s).meanIn(at.parameters());
            for (int row = images.firstRow(s); row < images.firstRow(s + 1); row++) {
                ratios[s] -= ratioVariances[s] * images.separations()[row] * scores[row];
            }
        }
        Affine toCatalog = images.frame().toCatalog();
        List<Point> weights = images.atImages(scores);
        List<Point> own = IntStream.range(0, ownX.length)
                .mapToObj(i -> toCatalog.applyToOffset(
                        new Point(ownX[i], ownY[i]).plus(weights.get(i).times(ownVariances[i]))))
                .toList();
        Point unseen = student.get().times(sigma * Math.sqrt(Priors.OWN_VARIANCE));
        Point shift = student.get().times(Math.sqrt(terms.process().fineShare()) * Priors.UNSEEN_PEAK_SHIFT);
        return new DrawnLens(
                terms,
                mode,
                at.parameters(),
                memberBs,
                waves,
                weights.stream().map(toCatalog::applyToOffset).toList(),
                own,
                ratios,
                toCatalog.applyToOffset(unseen),
                toCatalog.applyToOffset(shift));
    }

    /** What turns normal numbers into a Student's t. */
    private static double studentFactor(int freedom, Random random) {
        double[] normals = normals(freedom, random::nextGaussian);
        return Math.sqrt(freedom / Vectors.dot(normals, normals));
    }

    private static double[] normals(int count, DoubleSupplier normal) {
        double[] values = new double[count];
        Arrays.setAll(values, i -> normal.getAsDouble());
        return values;
    }

    private static double[] withVariances(double[] variances, DoubleSupplier normal) {
        return Arrays.stream(variances)
                .map(variance -> Math.sqrt(variance) * normal.getAsDouble())
                .toArray();
    }

    private static double[] difference(double[] one, double[] other) {
        double[] difference = one.clone();
        Vectors.blend(difference, 1, other, -1);
        return difference;
    }
}
