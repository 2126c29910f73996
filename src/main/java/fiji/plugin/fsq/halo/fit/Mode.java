package fiji.plugin.fsq.halo.fit;

import fiji.plugin.fsq.base.Cholesky;
import fiji.plugin.fsq.base.Parallel;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.base.Vectors;
import fiji.plugin.fsq.geometry.Covariance;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.likelihood.Likelihood;
import fiji.plugin.fsq.halo.likelihood.NoiseModel;
import fiji.plugin.fsq.halo.model.Anchor;
import fiji.plugin.fsq.halo.model.FittedImages;
import fiji.plugin.fsq.halo.model.LensModel;
import fiji.plugin.fsq.halo.model.Part;
import fiji.plugin.fsq.halo.model.Priors;
import fiji.plugin.fsq.halo.model.Substructure;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A peak of the posterior under one noise model, with Laplace's approximation about it.
 *
 * @param parameterPrecision the factor of the deviates' inverse covariance
 * @param nextNoise what these residuals say of the noise, for the next round
 * @param spareRows those that are left to check the fit by, after the ones that parameters and unknown redshifts take
 * @param evidenceCost −2 ln(evidence), but for a constant
 */
record Mode(
        Objective objective,
        Cholesky parameterPrecision,
        List<GalaxyEvidence> galaxies,
        List<SystemUpdate> systems,
        NoiseModel nextNoise,
        double spareRows,
        double evidenceCost) {
    private static final int STEPS = 20;
    private static final double LEAST_GAIN = 0.05;

    /** A round has settled once it changes the logarithms of σ and g by less than this. */
    private static final double SETTLED = 0.05;

    static Mode from(Objective start) {
        return reachedBy(Descent.from(start));
    }

    static Mode reachedBy(Descent<Objective> descent) {
        return at(descent.continued(STEPS, LEAST_GAIN).reached());
    }

    static Mode at(Objective objective) {
        FittedImages images = objective.likelihood().images();
        Cholesky precision = Cholesky.of(objective.hessian());
        List<GalaxyEvidence> galaxies = Parallel.map(
                images.galaxies(), "", Progress.NONE, galaxy -> GalaxyEvidence.of(objective, precision, galaxy));
        List<SystemUpdate> systems = new ArrayList<>();
        Map<String, NoiseModel.OfSystem> trust = new HashMap<>();
        double nuisanceSquares = 0;
        double nuisanceFreedom = 0;
        for (int g = 0; g < galaxies.size(); g++) {
            FittedImages.Galaxy galaxy = images.galaxies().get(g);
            for (int s = galaxy.first(); s < galaxy.end(); s++) {
                systems.add(SystemUpdate.of(objective, galaxies.get(g), s));
                trust.put(images.systems().get(s).name(), systems.get(s).next());
                for (SystemUpdate.Learned nuisance : systems.get(s).nuisances()) {
                    nuisanceSquares += nuisance.squares();
                    nuisanceFreedom += nuisance.freedom() / galaxy.knots();
                }
            }
        }
        double rows = objective.likelihood().independentRows();
        double spareRows = Math.max(0, rows - effectiveParameters(precision) - nuisanceFreedom);
        Substructure process = images.substructure();
        double freedom = spareRows + process.scatterRows();
        double squares = Math.max(process.priorSquares(), objective.squares() - nuisanceSquares);
        double variance = Math.max(Priors.LEAST_SCATTER * Priors.LEAST_SCATTER, squares / freedom);
        double usedVariance = Math.pow(objective.noise().model().scatter(), 2);
        double fitCost = squares / variance + nuisanceSquares / usedVariance;
        // Exact for the scatter that was used; the part that substructure makes is then moved to the new one.
        double evidenceCost = (rows + process.scatterRows()) * Math.log(usedVariance)
                + process.priorConstant()
                + freedom * Math.log(variance / usedVariance)
                + fitCost
                + objective.covariance().logDeterminant()
                + objective.priorCost()
                + precision.logDeterminant()
                + systems.stream().mapToDouble(SystemUpdate::cost).sum();
        NoiseModel next =
                new NoiseModel(Math.sqrt(variance), objective.residuals().jacobianScale(), fitCost, trust);
        return new Mode(objective, precision, galaxies, systems, next, spareRows, evidenceCost);
    }

    /** After more rounds, until the noise stays as it is. */
    Mode settled(int mostRounds) {
        Mode mode = this;
        for (int round = 0; round < mostRounds && !mode.isSettled(); round++) {
            mode = from(mode.reweighted());
        }
        return mode;
    }

    /** The cost by which models are compared: that of the evidence, less what the light says for the halos on bright galaxies. */
    double rank() {
        return evidenceCost
                - Priors.TIED_HALO_BONUS
                        * model().components().stream()
                                .filter(component -> component.anchor().tie() != Anchor.Tie.NONE)
                                .count();
    }

    /** With a model that differs in nothing that the cost depends on. */
    Mode withModel(LensModel same) {
        return new Mode(objective.at(same), parameterPrecision, galaxies, systems, nextNoise, spareRows, evidenceCost);
    }

    Objective reweighted() {
        return Objective.of(likelihood(), nextNoise, model());
    }

    Likelihood likelihood() {
        return objective.likelihood();
    }

    FittedImages images() {
        return likelihood().images();
    }

    LensModel model() {
        return objective.model();
    }

    /** Of a point that follows from the model, to first order in the parameters. */
    Covariance covarianceOf(Function<LensModel, Point> measure) {
        int count = objective.parameterCount();
        double[] alongX = new double[count];
        double[] alongY = new double[count];
        Point here = measure.apply(model());
        for (int k = 0; k < count; k++) {
            double[] step = new double[count];
            step[k] = Part.STEP;
            Point shift = measure.apply(model().movedBy(step)).minus(here);
            alongX[k] = shift.x() / Part.STEP;
            alongY[k] = shift.y() / Part.STEP;
        }
        parameterPrecision.whiten(alongX);
        parameterPrecision.whiten(alongY);
        return new Covariance(Vectors.dot(alongX, alongX), Vectors.dot(alongX, alongY), Vectors.dot(alongY, alongY));
    }

    /** By the numbers of the images. An image of a galaxy is left out with all its knots. */
    List<GalaxyEvidence.LeftOut> leftOut() {
        FittedImages images = images();
        GalaxyEvidence.LeftOut[] all =
                new GalaxyEvidence.LeftOut[images.positions().size()];
        for (int g = 0; g < galaxies.size(); g++) {
            for (List<Integer> whole : images.galaxies().get(g).images()) {
                List<GalaxyEvidence.LeftOut> knots = galaxies.get(g)
                        .leftOut(whole.stream()
                                .flatMap(image -> likelihood().ownDeflection(images.systemOf(image), image).stream())
                                .toList());
                for (int k = 0; k < whole.size(); k++) {
                    all[whole.get(k)] = knots.get(k);
                }
            }
        }
        return List.of(all);
    }

    private boolean isSettled() {
        NoiseModel used = objective.noise().model();
        return systems.stream().mapToDouble(SystemUpdate::gain).sum() < 1
                && Math.abs(Math.log(nextNoise.scatter() / used.scatter())) < SETTLED
                && Math.abs(Math.log(nextNoise.jacobianScale() / used.jacobianScale())) < SETTLED;
    }

    /** How many of the parameters the images fix, rather than the priors. */
    private static double effectiveParameters(Cholesky precision) {
        return IntStream.range(0, precision.size())
                .mapToDouble(k -> 1 - precision.columnOfInverse(k)[k])
                .sum();
    }
}
