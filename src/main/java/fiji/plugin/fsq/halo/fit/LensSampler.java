package fiji.plugin.fsq.halo.fit;

import fiji.plugin.fsq.base.Lazy;
import fiji.plugin.fsq.base.Vectors;
import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.likelihood.Likelihood;
import fiji.plugin.fsq.halo.likelihood.Residuals;
import fiji.plugin.fsq.halo.likelihood.RowNoise;
import fiji.plugin.fsq.halo.model.Clump;
import fiji.plugin.fsq.halo.model.FieldSamples;
import fiji.plugin.fsq.halo.model.FittedImages;
import fiji.plugin.fsq.halo.model.Outskirts;
import fiji.plugin.fsq.halo.model.Priors;
import fiji.plugin.fsq.halo.posterior.DrawnLens;
import fiji.plugin.fsq.halo.posterior.LinearTerms;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Draws whole lenses about one mode, by Matheron's rule. Given the parameters, all else is linear and Gaussian: a draw from
 * the priors, plus the posterior mean for what that draw leaves of the residuals, is a draw from the posterior.
 */
final class LensSampler {
    /** A draw's scatter has at least so many degrees of freedom, which keeps its variance finite. */
    private static final int LEAST_FREEDOM = 4;

    private final LinearTerms terms;
    private final Mode mode;
    private final List<Clump> halos;
    private final Objective best;
    private final Likelihood likelihood;
    private final RowNoise noise;
    private final PositiveMembers positive;
    private final double[] ownVariances;
    private final Lazy<double[][]> waveRows;
    private final Lazy<ParameterDraws> parameters;

    /** The halos are clumps of a model of the mode's form. */
    LensSampler(LinearTerms terms, Mode mode, List<Clump> halos) {
        this.terms = terms;
        this.mode = mode;
        this.halos = halos;
        best = mode.objective();
        likelihood = best.likelihood();
        noise = best.noise();
        positive = new PositiveMembers(best);
        FittedImages images = likelihood.images();
        ownVariances = IntStream.range(0, images.positions().size())
                .mapToDouble(i -> noise.ownVariance(images.systemOf(i), i - images.firstImage(images.systemOf(i))))
                .toArray();
        parameters = new Lazy<>(() -> new ParameterDraws(mode));
        waveRows = new Lazy<>(() -> images.substructure().waves(Affine.IDENTITY).stream()
                .map(likelihood::rowsOf)
                .toArray(double[][]::new));
    }

    /** The posterior mean at the best parameters. */
    DrawnLens bestLens() {
        return conditioned(
                best.residuals(),
                unknowns(0, new SplittableRandom(0)),
                best.residuals().rows(),
                Point.ORIGIN,
                Point.ORIGIN);
    }

    /** @param even a point of the unit square, which the draws fill evenly. It sets the peaks' shift, whose tail would else need many more. */
    DrawnLens draw(RandomGenerator random, Point even) {
        int freedom =
                (int) Math.max(LEAST_FREEDOM, mode.spareRows() + terms.process().scatterRows());
        double scatter = studentFactor(freedom, random) / Math.sqrt(best.precision());
        Residuals drawn = parameters.get().draw(scatter, random);
        double sigma = scatter * best.residuals().jacobianScale();
        Unknowns prior = unknowns(sigma, random);
        double[] left = drawn.rows();
        Vectors.blend(left, 1, rowsOf(prior), -1 / drawn.jacobianScale());
        return conditioned(
                drawn,
                prior,
                left,
                unseen(new Point(random.nextDouble(), random.nextDouble()))
                        .times(sigma * Math.sqrt(Priors.OWN_VARIANCE)),
                unseen(even).times(Math.sqrt(terms.process().fineShare()) * Priors.UNSEEN_PEAK_SHIFT));
    }

    /** All that the rows' covariance stands for: members by their departures from the scaling, and nuisances by system. */
    private record Unknowns(double[] waves, double[] members, FieldSamples own, double[][] nuisances) {}

    /** From their priors, given the unit of the rows' covariance. */
    private Unknowns unknowns(double sigma, RandomGenerator random) {
        FieldSamples own = FieldSamples.zero(ownVariances.length);
        for (int i = 0; i < ownVariances.length; i++) {
            own.x()[i] = sigma * Math.sqrt(ownVariances[i]) * random.nextGaussian();
            own.y()[i] = sigma * Math.sqrt(ownVariances[i]) * random.nextGaussian();
        }
        double[][] nuisances = new double[mode.systems().size()][];
        for (int s = 0; s < nuisances.length; s++) {
            nuisances[s] = new double[noise.nuisances(s).size()];
            for (int k = 0; k < nuisances[s].length; k++) {
                nuisances[s][k] = sigma * Math.sqrt(noise.varianceOf(s, k)) * random.nextGaussian();
            }
        }
        return new Unknowns(
                ParameterDraws.normals(terms.waves().size(), sigma, random),
                ParameterDraws.normals(terms.members().size(), Priors.MEMBER_SCATTER * sigma, random),
                own,
                nuisances);
    }

    /** How much of the residuals they explain. */
    private double[] rowsOf(Unknowns unknowns) {
        double[] rows = likelihood.rowsOf(unknowns.own);
        Vectors.add(rows, waveRows.get(), unknowns.waves);
        Vectors.add(rows, likelihood.memberRows(), unknowns.members);
        for (int s = 0; s < unknowns.nuisances.length; s++) {
            for (int k = 0; k < unknowns.nuisances[s].length; k++) {
                noise.nuisances(s).get(k).direction().addTo(rows, -unknowns.nuisances[s][k]);
            }
        }
        return rows;
    }

    /** Adds to the unknowns what explains the residuals that they leave. */
    private DrawnLens conditioned(Residuals at, Unknowns prior, double[] left, Point unseen, Point shift) {
        Vectors.blend(left, at.jacobianScale(), left, 0);
        double[] white = best.covariance().whiten(left);
        double[] memberBs = positive.conditioned(at.model().memberB(), prior.members, white);
        double[] scores = best.covariance().unwhitenTransposed(white);
        double[] ratios = noise.meanRatios(at.model().distances());
        Arrays.setAll(ratios, s -> ratios[s] + nuisance(prior, scores, s, 0));
        Affine toCatalog = terms.frame().toCatalog();
        FieldSamples weights = likelihood.atImages(scores);

        return new DrawnLens(
                terms,
                at.model(),
                halos.stream().map(clump -> clump.with(at.model())).toList(),
                terms.coefficients(
                        prior.waves,
                        weights,
                        at.model().partsOf(Outskirts.class).get(0),
                        memberBs),
                Stream.of(ownDeflections(prior, scores, weights))
                        .map(toCatalog::applyToOffset)
                        .toList(),
                ratios,
                toCatalog.applyToOffset(unseen),
                toCatalog.applyToOffset(shift));
    }

    /** With what the errors of the positions amount to. */
    private Point[] ownDeflections(Unknowns prior, double[] scores, FieldSamples weights) {
        Point[] own = new Point[ownVariances.length];
        Arrays.setAll(
                own,
                i -> new Point(
                        prior.own.x()[i] + ownVariances[i] * weights.x()[i],
                        prior.own.y()[i] + ownVariances[i] * weights.y()[i]));
        for (int s = 0; s < prior.nuisances.length; s++) {
            for (int k = 0; k < prior.nuisances[s].length; k++) {
                double error = nuisance(prior, scores, s, k);
                noise.nuisances(s)
                        .get(k)
                        .bend()
                        .ifPresent(bend -> own[bend.image()] =
                                own[bend.image()].minus(bend.deflection().times(error)));
            }
        }
        return own;
    }

    /** About its mean. */
    private double nuisance(Unknowns prior, double[] scores, int system, int index) {
        return prior.nuisances[system][index]
                - noise.varianceOf(system, index)
                        * noise.nuisances(system).get(index).direction().dot(scores);
    }

    /** A unit vector of Student's t, from a point of the unit square. It is longer than r with the chance (1 + r²/ν)^(−ν/2). */
    private static Point unseen(Point lot) {
        double degrees = Priors.UNSEEN_DEGREES;
        return Point.polar(Math.sqrt(degrees * (Math.pow(1 - lot.x(), -2 / degrees) - 1)), 2 * Math.PI * lot.y());
    }

    /** What turns normal numbers into a Student's t. */
    private static double studentFactor(int freedom, RandomGenerator random) {
        double[] normals = ParameterDraws.normals(freedom, 1, random);
        return Math.sqrt(freedom / Vectors.dot(normals, normals));
    }
}
