package fiji.plugin.fsq.halo.fit;

import fiji.plugin.fsq.base.Cholesky;
import fiji.plugin.fsq.halo.model.DistanceRatioPrior;
import fiji.plugin.fsq.halo.model.MassComponent;
import fiji.plugin.fsq.halo.model.Priors;
import fiji.plugin.fsq.halo.model.Substructure;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * How far the data are trusted in one round of the fit.
 *
 * @param scatter the unit of {@link Substructure}'s deflections, over the Jacobian's scale
 * @param freedom what the rows' weighted squares should sum to, in units of the scatter's square
 * @param imageInflations for each image, how many times the usual variance its own noise has
 * @param redshiftInflations the same for each system's {@link DistanceRatioPrior}
 */
public record NoiseModel(
        double scatter, double jacobianScale, double freedom, double[] imageInflations, double[] redshiftInflations) {
    /** What the scatter's prior adds to the rows' weighted squares. */
    static final double PRIOR_SQUARES = Priors.SCATTER_ROWS * Priors.TYPICAL_SCATTER * Priors.TYPICAL_SCATTER;

    /** Generous, since the first start fits badly. */
    private static final double FIRST_SCATTER = 0.04;

    static NoiseModel trusting(ImageConstraints images) {
        int systems = images.systems().size();
        return new NoiseModel(
                FIRST_SCATTER,
                1,
                Math.max(Priors.SCATTER_ROWS, images.rows() - MassComponent.PARAMETERS),
                ones(images.x().length),
                ones(systems));
    }

    /** For other systems, of which those with a known name and as many images keep their inflations. */
    NoiseModel carriedOver(ImageConstraints from, ImageConstraints to) {
        Map<String, Integer> places = new HashMap<>();
        for (int s = 0; s < from.systems().size(); s++) {
            places.put(from.systems().get(s).name(), s);
        }
        NoiseModel fresh = trusting(to);
        for (int s = 0; s < to.systems().size(); s++) {
            Integer old = places.get(to.systems().get(s).name());
            int count = to.systems().get(s).images().size();
            if (old != null && from.systems().get(old).images().size() == count) {
                System.arraycopy(imageInflations, from.firstImage(old), fresh.imageInflations, to.firstImage(s), count);
                fresh.redshiftInflations[s] = redshiftInflations[old];
            }
        }
        return new NoiseModel(
                scatter,
                jacobianScale,
                freedom * to.rows() / from.rows(),
                fresh.imageInflations,
                fresh.redshiftInflations);
    }

    private static double[] ones(int count) {
        double[] ones = new double[count];
        Arrays.fill(ones, 1);
        return ones;
    }

    static double imageCost(double inflation) {
        return Math.min(Priors.WRONG_IMAGE_COST, tailCost(inflation));
    }

    static double redshiftCost(double inflation) {
        return Math.min(Priors.WRONG_REDSHIFT_COST, tailCost(inflation));
    }

    /** As in a Student's t. */
    private static double tailCost(double inflation) {
        return Priors.TAIL_DEGREES * (Math.log(inflation) + 1 / inflation - 1);
    }

    double cost() {
        return Arrays.stream(imageInflations).map(NoiseModel::imageCost).sum()
                + Arrays.stream(redshiftInflations)
                        .map(NoiseModel::redshiftCost)
                        .sum();
    }

    /** Of a system's t without any inflation, in the units of the rows' covariance. */
    public double ratioVariance(ImageConstraints images, int system) {
        double sigma = images.distanceRatio(system).sigma() / (scatter * jacobianScale);
        return sigma * sigma;
    }

    /** Of the rows, in units of the scatter's square. */
    Cholesky covariance(ImageConstraints images) {
        double[][] columns = images.copyOfSharedNoise();
        double[] separations = images.separations();
        for (int s = 0; s < redshiftInflations.length; s++) {
            int first = images.firstRow(s);
            double ofRatio = redshiftInflations[s] * ratioVariance(images, s);
            double ofFirstImage = Priors.OWN_VARIANCE * imageInflations[images.firstImage(s)];
            for (int column = first; column < images.firstRow(s + 1); column++) {
                int image = images.firstImage(s) + 1 + (column - first) / 2;
                columns[column][column] += Priors.OWN_VARIANCE * imageInflations[image];
                for (int row = column; row < images.firstRow(s + 1); row++) {
                    columns[column][row] += ofRatio * separations[column] * separations[row]
                            + ((row - column) % 2 == 0 ? ofFirstImage : 0);
                }
            }
        }
        return Cholesky.of(columns);
    }
}
