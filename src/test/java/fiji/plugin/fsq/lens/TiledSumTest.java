package fiji.plugin.fsq.lens;

import static org.assertj.core.api.Assertions.assertThat;

import fiji.plugin.fsq.geometry.Grid;
import fiji.plugin.fsq.geometry.Point;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TiledSumTest {
    /** No multiple of a tile's side. */
    private static final Grid GRID = new Grid(new Point(3, -2), 0.4, 301);

    private static List<Lens> cluster(double axisRatio) {
        return List.of(
                new IsothermalEllipsoid(EllipticalShape.of(new Point(11.3, -7.1), axisRatio, 0.7), 20, 6),
                new IsothermalEllipsoid(EllipticalShape.of(new Point(-20.2, 9.5), axisRatio, 2.1), 8, 0.5),
                new TruncatedSphere(new Point(30.1, 25.3), 2, 0.05, 9),
                new PlaneWave(new Point(0.9, -0.4), 1, 0.05),
                new ExternalShear(Point.ORIGIN, 0.05, -0.02));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 0.6, 0.2})
    void everyNodeHasTheFieldsOfThePlainSum(double axisRatio) {
        SampledLens sampled = SampledLens.of(GRID, cluster(axisRatio), List.of());
        Lens plain = new LensSum(cluster(axisRatio));

        assertThat(worst(node -> sampled.atNode(node)
                        .deflection()
                        .distanceTo(plain.at(GRID.node(node)).deflection())))
                .isLessThan(1e-4 * GRID.step());
        for (ToDoubleFunction<LensField> part :
                List.<ToDoubleFunction<LensField>>of(LensField::convergence, LensField::shear1, LensField::shear2)) {
            assertThat(worst(node ->
                            part.applyAsDouble(sampled.atNode(node)) - part.applyAsDouble(plain.at(GRID.node(node)))))
                    .isLessThan(1e-5);
        }
    }

    /** A step between tiles would show as a line of mass in the second differences. */
    @ParameterizedTest
    @ValueSource(doubles = {1, 0.6, 0.2})
    void thePotentialIsAsGoodAsAFloatCanHoldIt(double axisRatio) {
        float[] potential = new TiledSum(cluster(axisRatio), GRID).potential();
        Lens plain = new LensSum(cluster(axisRatio));
        double lastDigit = Math.ulp((float) worst(node -> potential[node]));

        assertThat(worst(node -> potential[node] - plain.potential(GRID.node(node)) + plain.potential(GRID.middle())))
                .isLessThan(3 * lastDigit);
    }

    private static double worst(IntToDoubleFunction error) {
        return IntStream.range(0, GRID.size() * GRID.size())
                .mapToDouble(error)
                .map(Math::abs)
                .max()
                .orElseThrow();
    }
}
