package fiji.plugin.fsq.halo.likelihood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.Timed;
import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.fit.OwnLens;
import fiji.plugin.fsq.halo.model.Distances;
import fiji.plugin.fsq.halo.model.FieldSamples;
import fiji.plugin.fsq.halo.model.FitFrame;
import fiji.plugin.fsq.halo.model.FittedImages;
import fiji.plugin.fsq.halo.model.Priors;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;

/** The delays' rows against the Fermat potential, and their covariance against draws. */
class DelaysTest {
    private static final OwnLens OWN = OwnLens.of(1, 3, 0);

    private static Likelihood likelihoodOf(Catalog catalog) {
        return new Likelihood(new FittedImages(
                catalog, catalog.systems().stream().map(List::of).toList(), FitFrame.of(catalog.systems())));
    }

    @Test
    void theTrueLensReadsTheTrueDelaysAtTheTrueHubbleConstant() {
        Likelihood likelihood = likelihoodOf(OWN.timed(85, 1));
        FittedImages images = likelihood.images();
        double unit = images.frame().unit();
        FieldSamples field = FieldSamples.zero(images.positions().size());
        for (int i = 0; i < images.positions().size(); i++) {
            Point image = images.frame().toCatalog().apply(images.positions().get(i));
            Point deflection =
                    images.frame().toFit().applyToOffset(OWN.lens().at(image).deflection());
            field.x()[i] = deflection.x();
            field.y()[i] = deflection.y();
            field.potential()[i] = OWN.lens().potential(image) / (unit * unit);
        }

        assertThat(likelihood.delays(0).orElseThrow().rows()).hasSize(images.firstImage(1) - 1);
        assertThat(likelihood.rowsOf(field))
                .containsExactly(likelihood.observed(Distances.of(images).withValues(85)), within(1e-6));
    }

    /** With a unit normal number for each wave and member, the covariance of the draws is the sum of their products. */
    @Test
    void theirCovarianceWithThePositionsIsThatOfTheDraws() {
        Likelihood likelihood =
                likelihoodOf(OWN.timed(70, 1).withCluster(OWN.withMembers().cluster()));
        FittedImages images = likelihood.images();
        double[][] draws = Stream.concat(
                        images.substructure().waves(Affine.IDENTITY).stream().map(likelihood::rowsOf),
                        images.members().spheres().stream()
                                .map(member -> Arrays.stream(likelihood.rowsOf(member))
                                        .map(row -> Priors.MEMBER_SCATTER * row)
                                        .toArray()))
                .toArray(double[][]::new);
        RealMatrix drawn =
                MatrixUtils.createRealMatrix(draws).transpose().multiply(MatrixUtils.createRealMatrix(draws));
        double[][] used = likelihood.copyOfSharedNoise();

        for (int column = 0; column < used.length; column++) {
            for (int row = column; row < used.length; row++) {
                // The waves are few, and leave about 1/√(their number) of the variance.
                assertThat(used[column][row])
                        .isCloseTo(
                                drawn.getEntry(row, column),
                                within(0.12 * Math.sqrt(used[row][row] * used[column][column])));
            }
        }
    }

    @Test
    void eachDelayHasItsStatedErrorAndAllShareThatOfTheFirstImage() {
        Likelihood likelihood = likelihoodOf(
                Timed.catalog(OWN.catalog(), "1", 0, place -> place < 3 ? 100 : Double.NaN, place -> 2 * place));
        Distances distances = Distances.of(likelihood.images());
        Delays delays = likelihood.delays(0).orElseThrow();
        double perDay = delays.observed(distances)[0] / 100;
        double[][] covariance = new double[2][2];
        delays.noise(distances, 0)
                .forEach(error -> error.direction().addSquareTo(covariance, Math.pow(error.sigma() / perDay, 2)));

        assertThat(covariance[0]).containsExactly(new double[] {4, 2}, within(1e-9));
        assertThat(covariance[1]).containsExactly(new double[] {2, 16}, within(1e-9));
    }
}
