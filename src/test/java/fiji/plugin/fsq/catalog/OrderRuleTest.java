package fiji.plugin.fsq.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import fiji.plugin.fsq.geometry.Point;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OrderRuleTest {
    /** Minima at 90° and 290°, saddles at 330° and 190°: the second minimum and the first saddle are 40° apart. */
    private static final List<Point> IMAGES = List.of(at(0.8, 190), at(1.2, 290), at(1.3, 90), at(0.9, 330));

    private static Point at(double radius, double degrees) {
        return Point.polar(radius, Math.toRadians(degrees));
    }

    private static ImageSystem system(
            List<Point> positions, IntFunction<OptionalDouble> delay, IntFunction<Parity> parity) {
        return ImageSystem.of(
                "s",
                IntStream.range(0, positions.size())
                        .mapToObj(i -> new LensedImage(
                                "" + i, positions.get(i), OptionalInt.empty(), delay.apply(i), parity.apply(i), 0))
                        .toList());
    }

    private static OrderedQuad inferred(List<Point> positions) {
        return OrderRule.infer(
                system(positions, i -> OptionalDouble.empty(), i -> Parity.UNKNOWN), Point.ORIGIN, true, 0.05);
    }

    @Test
    void theOuterPairArrivesFirstAndTheClosePairSecondAndThird() {
        assertThat(inferred(IMAGES).ranks()).containsExactly(4, 2, 1, 3);
        assertThat(inferred(IMAGES).doubtful()).isFalse();
    }

    @Test
    void aFifthImageInTheMiddleIsDropped() {
        assertThat(inferred(Stream.concat(Stream.of(at(0.1, 10)), IMAGES.stream())
                                .toList())
                        .ranks())
                .containsExactly(5, 4, 2, 1, 3);
    }

    @Test
    void aSymmetricCrossIsDoubtful() {
        assertThat(inferred(List.of(at(1.2, 0), at(1, 90), at(1.2, 180), at(1, 270.5)))
                        .doubtful())
                .isTrue();
    }

    @Test
    void paritiesOverruleTheRadii() {
        ImageSystem system =
                system(IMAGES, i -> OptionalDouble.empty(), i -> i == 0 ? Parity.POSITIVE : Parity.UNKNOWN);
        assertThat(OrderRule.infer(system, Point.ORIGIN, true, 0.05).ranks()).containsExactly(1, 3, 4, 2);
        assertThat(OrderRule.infer(system, Point.ORIGIN, false, 0.05).ranks()).containsExactly(4, 2, 1, 3);
    }

    @Test
    void delaysFixTheOrderUnlessItIsToBeInferred() {
        ImageSystem system = system(IMAGES, i -> OptionalDouble.of(-i), i -> Parity.UNKNOWN);
        assertThat(ArrivalOrder.stated(system, OrderMode.AUTO, "f")
                        .orElseThrow()
                        .ranks())
                .containsExactly(4, 3, 2, 1);
        assertThat(ArrivalOrder.stated(system, OrderMode.INFER, "f")).isEmpty();
    }
}
