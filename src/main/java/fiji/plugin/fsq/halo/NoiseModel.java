package fiji.plugin.fsq.halo;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * How far the data are trusted in one round of the fit.
 *
 * @param scatter the unit of {@link Substructure}'s deflections, over the focus
 * @param freedom what the rows' weighted squares should sum to, in units of the scatter's square
 * @param imageDoubts for each image, how many times the usual variance its own noise has
 * @param redshiftDoubts the same for each system's {@link DistancePrior}
 */
record NoiseModel(double scatter, double focus, double freedom, double[] imageDoubts, double[] redshiftDoubts) {
    /** The scatter is drawn toward this as by {@link #PRIOR_ROWS} rows, which matters only for a few images. */
    static final double TYPICAL_SCATTER = 0.015;

    static final double PRIOR_ROWS = 2;
    static final double PRIOR_SQUARES = PRIOR_ROWS * TYPICAL_SCATTER * TYPICAL_SCATTER;

    private static final double FIRST_SCATTER = 0.04;
    private static final double TAIL_DEGREES = 4;
    /** In −2 ln(probability): no doubt costs more than being simply wrong. */
    private static final double WRONG_IMAGE_COST = 16;

    private static final double WRONG_REDSHIFT_COST = 8;

    static NoiseModel trusting(ImageConstraints images) {
        int systems = images.systems().size();
        return new NoiseModel(
                FIRST_SCATTER,
                1,
                Math.max(PRIOR_ROWS, images.rows() - MassComponent.PARAMETERS),
                ones(images.x().length),
                ones(systems));
    }

    /** For other systems, of which those with a known name and as many images keep their doubts. */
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
                System.arraycopy(imageDoubts, from.firstImage(old), fresh.imageDoubts, to.firstImage(s), count);
                fresh.redshiftDoubts[s] = redshiftDoubts[old];
            }
        }
        return new NoiseModel(
                scatter, focus, freedom * to.rows() / from.rows(), fresh.imageDoubts, fresh.redshiftDoubts);
    }

    private static double[] ones(int count) {
        double[] ones = new double[count];
        Arrays.fill(ones, 1);
        return ones;
    }

    static double imageCost(double doubt) {
        return Math.min(WRONG_IMAGE_COST, tailCost(doubt));
    }

    static double redshiftCost(double doubt) {
        return Math.min(WRONG_REDSHIFT_COST, tailCost(doubt));
    }

    /** As in a Student's t. */
    private static double tailCost(double doubt) {
        return TAIL_DEGREES * (Math.log(doubt) + 1 / doubt - 1);
    }

    double cost() {
        return Arrays.stream(imageDoubts).map(NoiseModel::imageCost).sum()
                + Arrays.stream(redshiftDoubts).map(NoiseModel::redshiftCost).sum();
    }

    /** Of a system's t without any doubt, in the units of the rows' covariance. */
    double distanceVariance(ImageConstraints images, int system) {
        double spread = images.distance(system).spread() / (scatter * focus);
        return spread * spread;
    }

    /** Of the rows, in units of the scatter's square. */
    Cholesky covariance(ImageConstraints images) {
        double[][] columns = images.copyOfSharedNoise();
        double[] separations = images.separations();
        for (int s = 0; s < redshiftDoubts.length; s++) {
            int first = images.firstRow(s);
            double ofDistance = redshiftDoubts[s] * distanceVariance(images, s);
            double ofFirstImage = Substructure.OWN_VARIANCE * imageDoubts[images.firstImage(s)];
            for (int column = first; column < images.firstRow(s + 1); column++) {
                int image = images.firstImage(s) + 1 + (column - first) / 2;
                columns[column][column] += Substructure.OWN_VARIANCE * imageDoubts[image];
                for (int row = column; row < images.firstRow(s + 1); row++) {
                    columns[column][row] += ofDistance * separations[column] * separations[row]
                            + ((row - column) % 2 == 0 ? ofFirstImage : 0);
                }
            }
        }
        return new Cholesky(columns);
    }
}
