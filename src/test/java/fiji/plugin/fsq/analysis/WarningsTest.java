package fiji.plugin.fsq.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fiji.plugin.fsq.analysis.finding.Status;
import fiji.plugin.fsq.analysis.finding.SystemFlag;
import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.LensedImage;
import fiji.plugin.fsq.center.Method;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.testing.ExactLens;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WarningsTest {
    private static final Catalog THIRTEEN = ExactLens.OFF_CENTER.catalog(13, 0.3, 1);
    private static final Settings ALL =
            Settings.defaults().with("method", "all").with("peak_draws", "100");

    @Test
    void anEmptyCatalogIsAnErrorForEveryMethod() {
        assertThat(Analysis.run(first(0), ALL).rows()).hasSize(3).allSatisfy(result -> {
            assertThat(result.status()).isEqualTo(Status.ERROR);
            assertThat(result.estimate()).isEmpty();
            assertThat(result.message()).containsPattern("no usable quad|needs a system of four");
        });
    }

    @Test
    void oneQuadGivesTheFsqACurveAndThePotentialFitACenter() {
        Report report = Analysis.run(first(1), Settings.defaults());
        assertThat(report.estimate(Method.FSQ)).isEmpty();
        assertThat(fsq(report).message()).contains("One quad gives a curve");
        assertThat(report.deltaMap(Progress.NONE)).isPresent();
        Estimate potential = report.estimate(Method.POTENTIAL).orElseThrow();
        assertThat(potential.center().distanceTo(ExactLens.OFF_CENTER.center())).isLessThan(10);
        assertThat(potential.ellipses()).isEmpty();
        assertThat(fsq(Analysis.run(first(1), ALL.with("method", "fsq"))).status())
                .isEqualTo(Status.ERROR);
    }

    @Test
    void twoQuadsGiveAPointWithNoError() {
        MethodResult result = fsq(Analysis.run(first(2), ALL));
        assertThat(result.status()).isEqualTo(Status.WARNING);
        assertThat(result.message()).contains("With 2 quads the fsq center has no error");
        assertThat(result.estimate().orElseThrow().deltaRad().orElseThrow()).isLessThan(1e-5);
        assertThat(result.estimate().orElseThrow().ellipses()).isEmpty();
    }

    @Test
    void threeQuadsGiveEveryMethodAnEllipse() {
        assertThat(Analysis.run(first(3), Settings.defaults().with("method", "all"))
                        .rows())
                .hasSize(3)
                .allSatisfy(result ->
                        assertThat(result.estimate().orElseThrow().ellipses()).isPresent());
    }

    @Test
    void coincidentAndCollinearImagesAreNamedAndChangeNothing() {
        Report report = Analysis.run(
                plus(system("same", 1, 1, 1, 1, 5, 9, -4, 2), system("line", 0, 0, 10, 5, 30, 15, -40, -20)), ALL);
        assertThat(fsq(report).message())
                .contains("system same, whose images coincide", "system line, whose images are collinear");
        assertThat(report.systems().get(13).flags()).containsExactly(SystemFlag.DEGENERATE);
        assertThat(report.estimate(Method.FSQ))
                .isEqualTo(Analysis.run(THIRTEEN, ALL).estimate(Method.FSQ));
    }

    @Test
    void systemsThatAreNotQuadsAreCounted() {
        Report report = Analysis.run(plus(system("pair", 300, 0, 330, -90)), ALL);
        assertThat(fsq(report).status()).isEqualTo(Status.OK);
        assertThat(fsq(report).message()).contains("not being quads: 1 of 14 systems");
    }

    @ParameterizedTest
    @ValueSource(strings = {"13", "50"})
    void aSubsetAsLargeAsTheCatalogGivesNoScatter(String size) {
        MethodResult result =
                fsq(Analysis.run(THIRTEEN, ALL.with("subset_size", size).with("errors", "subsets")));
        assertThat(result.message()).contains("subset_size=" + size + " is not smaller than the catalog's 13 quads");
        assertThat(result.estimate().orElseThrow().subsetScatter()).isEmpty();
        assertThat(result.estimate().orElseThrow().ellipses()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"'350,-41', 20", "'330,-20', 5", "'319,-41', 0.01", "'0,0', 5"})
    void aMinimumOnTheEdgeIsCalledSoAndHasNoEllipse(String around, String radius) {
        assertThat(Analysis.run(THIRTEEN, ALL.with("around", around).with("radius", radius))
                        .rows())
                .hasSize(3)
                .allSatisfy(result -> {
                    assertThat(result.message()).contains("edge of the searched square");
                    assertThat(result.estimate().orElseThrow().axisRad()).isEmpty();
                    assertThat(result.estimate().orElseThrow().ellipses()).isEmpty();
                });
    }

    @Test
    void aQuadAroundAnotherHaloIsFlaggedAndKept() {
        ImageSystem far = system("far", 500, 200, 503, 160, 520, 178, 486, 181);
        Report report = Analysis.run(plus(far), ALL.with("exclude", "2"));
        assertThat(fsq(report).message()).contains("The center lies outside system far", "exclude=2,far");
        assertThat(report.systems().get(13).flags()).contains(SystemFlag.STRAY);
        assertThat(report.quads()).hasSize(13);
        assertThat(report.estimate(Method.POTENTIAL).orElseThrow().center().distanceTo(ExactLens.OFF_CENTER.center()))
                .isLessThan(2);
    }

    @Test
    void aMisplacedImageMakesItsSystemAStray() {
        List<LensedImage> images = new ArrayList<>(THIRTEEN.systems().get(4).images());
        images.set(0, images.get(0).movedTo(images.get(0).position().plus(new Point(40, 30))));
        assertThat(Analysis.run(replaced(4, images), ALL.with("method", "potential"))
                        .rows()
                        .get(0)
                        .message())
                .contains("far worse for system 5", "exclude=5");
        assertThat(Analysis.run(replaced(4, images), ALL).warnings())
                .singleElement()
                .asString()
                .contains("cannot make image 1 of system 5", "exclude=5");
    }

    @Test
    void knotsOfOneSourceAreFlagged() {
        List<LensedImage> beside = THIRTEEN.systems()
                .get(2)
                .mapped(point -> point.plus(new Point(0.8, 0.5)))
                .images();
        assertThat(fsq(Analysis.run(plus(ImageSystem.of("knot", beside)), ALL)).message())
                .containsPattern("images of system (knot|3) lie beside those of system (knot|3)");
    }

    @Test
    void aStatedOrderThatCannotBeIsFlagged() {
        Report report = Analysis.run(withOrders(1, 3, 2, 4), ALL);
        assertThat(fsq(report).message()).contains("stated order of system 1", "order=infer");
        assertThat(Analysis.run(withOrders(1, 3, 2, 4), ALL.with("order", "infer"))
                        .systems()
                        .get(0)
                        .quad()
                        .orElseThrow()
                        .ranks())
                .containsExactly(1, 2, 3, 4);
    }

    @Test
    void twoImagesOfOneOrderAreAnErrorUnlessOrderIsInferred() {
        assertThatThrownBy(() -> Analysis.run(withOrders(1, 2, 2, 4), ALL))
                .hasMessage(
                        "exact: system 1 has two images with arrival order 2. Correct the file, or use order=infer.");
        assertThat(Analysis.run(withOrders(1, 2, 2, 4), ALL.with("order", "infer"))
                        .quads())
                .hasSize(13);
    }

    @Test
    void excludingASystemThatIsNotThereIsAWarning() {
        assertThat(fsq(Analysis.run(THIRTEEN, ALL.with("exclude", "3, 99"))).warnings())
                .containsExactly("exclude names system 99, which this catalog does not have.");
    }

    @Test
    void aMapOfTooManyNodesIsRefused() {
        assertThatThrownBy(
                        () -> Analysis.run(THIRTEEN, ALL.with("step", "1e-9")).deltaMap(Progress.NONE))
                .isInstanceOf(FsqException.class)
                .hasMessageContaining("must have 3 to 4001");
    }

    private static MethodResult fsq(Report report) {
        return report.rows().get(0);
    }

    private static Catalog first(int quads) {
        return THIRTEEN.withSystems(THIRTEEN.systems().subList(0, quads));
    }

    private static Catalog plus(ImageSystem... more) {
        return THIRTEEN.withSystems(
                Stream.concat(THIRTEEN.systems().stream(), Stream.of(more)).toList());
    }

    private static Catalog withOrders(int... orders) {
        List<LensedImage> images = THIRTEEN.systems().get(0).images();
        return replaced(
                0,
                IntStream.range(0, 4)
                        .mapToObj(i -> images.get(i).withOrder(OptionalInt.of(orders[i])))
                        .toList());
    }

    private static Catalog replaced(int index, List<LensedImage> images) {
        List<ImageSystem> systems = new ArrayList<>(THIRTEEN.systems());
        systems.set(index, systems.get(index).withImages(images));
        return THIRTEEN.withSystems(systems);
    }

    private static ImageSystem system(String name, double... xy) {
        return ImageSystem.of(
                name,
                IntStream.range(0, xy.length / 2)
                        .mapToObj(i -> LensedImage.at("" + i, new Point(xy[2 * i], xy[2 * i + 1])))
                        .toList());
    }
}
