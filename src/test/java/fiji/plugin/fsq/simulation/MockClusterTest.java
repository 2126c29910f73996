package fiji.plugin.fsq.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.UsageException;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.LensedImage;
import fiji.plugin.fsq.catalog.Parity;
import fiji.plugin.fsq.catalog.Quad;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.lens.ImageType;
import fiji.plugin.fsq.lens.PointImage;
import fiji.plugin.fsq.testing.PlainDelta;
import fiji.plugin.fsq.testing.Simulated;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MockClusterTest {
    /** The bound is this project's: the surface is a fit, and its residual grows with the ellipticity. */
    @ParameterizedTest
    @CsvSource({"0.03, 0.001", "0.1, 0.001", "0.2, 0.003"})
    void quadsOfAnIsothermalPotentialLieOnTheFundamentalSurface(double ellipticity, double mostRad) {
        MockCluster cluster =
                Simulated.cluster("profile=isothermal substructure=0 quads=300 ellipticity=" + ellipticity);
        assertThat(delta(cluster)).isLessThan(mostRad);
    }

    @Test
    void substructureLiftsQuadsOffTheSurface() {
        String halo = "quads=100 ellipticity=0.1 substructure=";
        assertThat(delta(Simulated.cluster(halo + "0.05"))).isGreaterThan(5 * delta(Simulated.cluster(halo + "0")));
    }

    @Test
    void saddlesLieAlongTheChosenMajorAxis() {
        MockCluster cluster = Simulated.cluster("substructure=0 quads=100 angle=200 center=300.5,310.25");
        assertThat(cluster.truth().center()).isEqualTo(new Point(300.5, 310.25));
        assertThat(Math.toDegrees(cluster.truth().halo().angleRad())).isCloseTo(20, within(1e-9));
        Point doubled = Point.mean(cluster.survey().sources().stream()
                .map(quad -> Point.polar(
                        1,
                        2
                                * quad.outerPositions()
                                        .get(3)
                                        .minus(cluster.truth().center())
                                        .angleRad()))
                .toList());
        assertThat(Math.toDegrees(doubled.angleRad() / 2)).isCloseTo(20, within(4.0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"nfw", "isothermal"})
    void theHaloHasTheChosenEinsteinRadius(String profile) {
        MockCluster cluster = Simulated.cluster("quads=1 ellipticity=0 einstein_radius=111 profile=" + profile);
        Point onRing = cluster.truth().center().plus(Point.polar(111, 1));
        assertThat(cluster.mass().smooth().at(onRing).deflection().length()).isCloseTo(111, within(1e-6));
    }

    @Test
    void subhalosHoldTheChosenShareOfTheMass() {
        MockCluster cluster =
                Simulated.cluster("quads=1 ellipticity=0 einstein_radius=100 substructure=0.08 subhalos=17");
        double within = 200
                * cluster.mass()
                        .smooth()
                        .at(cluster.truth().center().plus(new Point(200, 0)))
                        .deflectionX();
        assertThat(cluster.mass().subhalos()).hasSize(17);
        assertThat(cluster.mass().subhalos().stream()
                        .mapToDouble(subhalo -> Math.pow(subhalo.einsteinRadius(), 2))
                        .sum())
                .isCloseTo(0.08 * within, withinPercentage(1e-6));
    }

    @Test
    void aSecondHaloAddsAPeakAtItsDistance() {
        MockCluster cluster = Simulated.cluster("second_halo=0.4 second_distance=2 einstein_radius=100 substructure=0");
        Point second = cluster.truth().halos().get(1).center();
        assertThat(second.distanceTo(cluster.truth().center())).isCloseTo(200, within(1e-9));
        assertThat(cluster.mass().lens().at(second.plus(new Point(1, 0))).convergence())
                .isGreaterThan(2);
    }

    @Test
    void noiseMovesTheSameImagesByItsStandardDeviation() {
        List<Point> exact = Simulated.cluster("quads=200").catalog().positions();
        List<Point> noisy = Simulated.cluster("quads=200 noise=0.7").catalog().positions();
        double variance = IntStream.range(0, exact.size())
                .mapToDouble(i -> Math.pow(exact.get(i).distanceTo(noisy.get(i)), 2) / 2)
                .average()
                .orElseThrow();
        assertThat(Math.sqrt(variance)).isCloseTo(0.7, withinPercentage(5));
    }

    @Test
    void choosingOneParameterLeavesTheOthersAsDrawn() {
        MockTruth drawn = Simulated.cluster("seed=9").truth();
        MockTruth chosen =
                Simulated.cluster("seed=9 ellipticity=0.11 concentration=5").truth();
        assertThat(chosen.center()).isEqualTo(drawn.center());
        assertThat(chosen.compactness()).isEqualTo(drawn.compactness());
        assertThat(drawn.center().distanceTo(MockField.MIDDLE)).isBetween(15.0, 45.0);
        assertThat(Simulated.cluster("seed=10").truth().center()).isNotEqualTo(drawn.center());
    }

    @Test
    void aCatalogListsImagesInArrivalOrder() {
        assertThat(Simulated.cluster("quads=20").catalog().systems())
                .hasSize(20)
                .allSatisfy(system -> {
                    assertThat(system.images())
                            .extracting(image -> image.delay().orElseThrow())
                            .isSorted()
                            .startsWith(0.0);
                    assertThat(system.images())
                            .extracting(LensedImage::parity)
                            .containsExactly(
                                    Parity.POSITIVE,
                                    Parity.POSITIVE,
                                    Parity.NEGATIVE,
                                    Parity.NEGATIVE,
                                    Parity.POSITIVE);
                });
    }

    @Test
    void aClusterThatCannotMakeTheQuadsSaysWhy() {
        assertThatThrownBy(() -> Simulated.cluster("ellipticity=0 substructure=0"))
                .isInstanceOf(UsageException.class)
                .hasMessageContaining("round, smooth");
        assertThatThrownBy(() -> Simulated.cluster("substructure=0 separation=100"))
                .isInstanceOf(FsqException.class)
                .hasMessageContainingAll("of 13 quads", "separation");
    }

    private static double delta(MockCluster cluster) {
        List<Quad> quads = cluster.survey().sources().stream()
                .map(quad -> Quad.of("", quad.outerPositions()))
                .toList();
        return PlainDelta.at(quads, cluster.truth().center());
    }

    @Test
    void anObserversFaultsComeAtTheirRates() {
        MockCluster cluster = Simulated.cluster(
                "systems=300 halos=3 elliptical=mass member_galaxies=20 central_images=false faint_limit=3 unknown_redshifts=0.3 wrong_redshifts=0.1 wrong_images=0.1");
        List<ImageSystem> listed = cluster.catalog().systems();
        List<MockSource> truth = cluster.survey().sources();
        assertThat(cluster.truth().halos()).hasSize(3);
        assertThat(cluster.mass().members()).hasSize(20);
        assertThat(listed)
                .extracting(system -> system.images().size())
                .contains(2, 3, 4)
                .doesNotContain(1);
        assertThat(truth).flatExtracting(MockSource::seen).noneMatch(image -> image.type() == ImageType.MAXIMUM);
        assertThat(listed).filteredOn(system -> system.redshift().isEmpty()).hasSizeBetween(66, 114);
        assertThat(IntStream.range(0, 300)
                        .filter(i ->
                                listed.get(i).redshift().orElse(truth.get(i).redshift())
                                        != truth.get(i).redshift())
                        .count())
                .isBetween(15L, 45L);
        assertThat(IntStream.range(0, 300)
                        .filter(i -> !listed.get(i)
                                .positions()
                                .equals(truth.get(i).seen().stream()
                                        .map(PointImage::position)
                                        .toList()))
                        .count())
                .isBetween(15L, 45L);
    }
}
