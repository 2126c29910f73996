package fiji.plugin.fsq.halo.likelihood;

import fiji.plugin.fsq.base.Cholesky;
import fiji.plugin.fsq.base.Vectors;
import fiji.plugin.fsq.halo.model.Distances;
import fiji.plugin.fsq.halo.model.FittedImages;
import fiji.plugin.fsq.halo.model.LensModel;
import fiji.plugin.fsq.halo.model.Priors;
import fiji.plugin.fsq.halo.model.Sites;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The Gaussian noise of all rows during one round. Variances count in the square of the scatter times the Jacobian's scale. */
public final class RowNoise {
    private final Likelihood likelihood;
    private final NoiseModel model;
    private final List<List<Nuisance>> nuisances = new ArrayList<>();
    private final List<NoiseModel.OfSystem> trust = new ArrayList<>();
    private final Distances distances;
    private final Sites sites;
    private final double[] ratios;
    private final double[] observed;
    private final double[] mean;
    private final Cholesky covariance;

    /** The data's own noise is taken at this lens, and held for the round. */
    public RowNoise(Likelihood likelihood, NoiseModel model, LensModel lens) {
        this.likelihood = likelihood;
        this.model = model;
        distances = lens.distances();
        RoundStart start = new RoundStart(likelihood, lens);
        sites = start.sites();
        ratios = likelihood.expectedRatios(distances);
        observed = likelihood.observed(distances);
        mean = new double[likelihood.rows()];
        double[][] columns = likelihood.copyOfSharedNoise();
        FittedImages images = likelihood.images();
        for (int s = 0; s < images.systems().size(); s++) {
            nuisances.add(Stream.concat(likelihood.nuisances(s, distances).stream(), start.positionErrors(s).stream())
                    .toList());
            trust.add(model.of(images.systems().get(s), nuisances.get(s)));
            for (int k = 0; k < nuisances.get(s).size(); k++) {
                nuisances.get(s).get(k).direction().addTo(mean, meanOf(s, k));
                nuisances.get(s).get(k).direction().addSquareTo(columns, varianceOf(s, k));
            }
            for (int place = 0; place < images.systems().get(s).images().size(); place++) {
                for (Direction axis : likelihood.ownDeflection(s, images.firstImage(s) + place)) {
                    axis.addSquareTo(columns, ownVariance(s, place));
                }
            }
        }
        covariance = Cholesky.of(columns);
    }

    public Likelihood likelihood() {
        return likelihood;
    }

    public NoiseModel model() {
        return model;
    }

    Sites sites() {
        return sites;
    }

    public Cholesky covariance() {
        return covariance;
    }

    /** The first is the error of its distance ratio. */
    public List<Nuisance> nuisances(int system) {
        return nuisances.get(system);
    }

    public NoiseModel.OfSystem trust(int system) {
        return trust.get(system);
    }

    /** Of one of a system's nuisances, in its own unit. */
    public double meanOf(int system, int nuisance) {
        return nuisances(system).get(nuisance).sigma()
                * trust(system).nuisances().get(nuisance).shift();
    }

    public double varianceOf(int system, int nuisance) {
        return usualVarianceOf(system, nuisance)
                * trust(system).nuisances().get(nuisance).inflation();
    }

    public double usualVarianceOf(int system, int nuisance) {
        return Math.pow(nuisances(system).get(nuisance).sigma() / (model.scatter() * model.jacobianScale()), 2);
    }

    /** Of an image's own deflection along each axis, by its place in its system. */
    public double ownVariance(int system, int place) {
        return usualOwnVariance(system) * trust(system).imageInflations().get(place);
    }

    /** What bends one knot bends the others beside it, so together they must weigh no more than one. */
    public double usualOwnVariance(int system) {
        return Priors.OWN_VARIANCE * likelihood.images().knotsBeside(system);
    }

    /** What the rows should read, with the nuisances at their means. */
    double[] observed(Distances other) {
        double[] rows = other.equals(distances) ? observed.clone() : likelihood.observed(other);
        Vectors.blend(rows, 1, mean, 1);
        return rows;
    }

    /** Each system's t, with its error at its mean. */
    public double[] meanRatios(Distances other) {
        double[] expected = other.equals(distances) ? ratios : likelihood.expectedRatios(other);
        double[] means = new double[expected.length];
        Arrays.setAll(means, system -> expected[system] + meanOf(system, 0));
        return means;
    }
}
