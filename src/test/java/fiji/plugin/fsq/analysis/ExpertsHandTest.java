package fiji.plugin.fsq.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import fiji.plugin.fsq.analysis.finding.Finding;
import fiji.plugin.fsq.analysis.finding.FindingKind;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.catalog.GivenPart;
import fiji.plugin.fsq.catalog.ImageErrors;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.LensedImage;
import fiji.plugin.fsq.center.Method;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.fit.OwnLens;
import fiji.plugin.fsq.halo.measure.Halo;
import fiji.plugin.fsq.halo.measure.MassModel;
import fiji.plugin.fsq.lens.Cosmology;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What given parts and stated errors do to the halo fit. */
class ExpertsHandTest {
    private static final Settings SETTINGS =
            Settings.defaults().with("method", "halos").with("peak_draws", "100");

    private static Report withHalo(Catalog catalog, Point place, double errorArcsec) {
        GivenPart halo = new GivenPart(
                GivenPart.Kind.HALO,
                place,
                OptionalDouble.of(errorArcsec),
                OptionalDouble.empty(),
                OptionalDouble.empty());
        return Analysis.run(catalog.withCluster(catalog.cluster().withParts(List.of(halo))), SETTINGS);
    }

    private static Report withFirstSystem(Catalog catalog, UnaryOperator<ImageSystem> change) {
        List<ImageSystem> systems = new ArrayList<>(catalog.systems());
        systems.set(0, change.apply(systems.get(0)));
        return Analysis.run(catalog.withSystems(systems), SETTINGS);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void theSearchGoesOnAroundAGivenHalo(int given) {
        OwnLens own = OwnLens.of(2, 12, 0.05);
        Report report = withHalo(own.catalog(), own.centers().get(given).plus(new Point(2, -1)), 5);
        MassModel model = report.halos().orElseThrow();

        assertThat(model.halos()).hasSize(2).allMatch(Halo::isPlacedByImages);
        assertThat(own.centers())
                .allMatch(center -> model.nearest(center).center().distanceTo(center) < 1);
        assertThat(report.verdict().isMerging()).isTrue();
    }

    @Test
    void aHaloThatOnlyTheUserPlacesIsNoResultAndMakesNoMerger() {
        Point place = new Point(60, 45);
        Report report = withHalo(OwnLens.of(1, 12, 0.05).catalog(), place, 1);

        assertThat(report.halos().orElseThrow().halos().get(1).center().distanceTo(place))
                .isLessThan(2);
        assertThat(HaloTable.of(report).cell(1, "placed_by").text()).isEqualTo("user");
        assertThat(HaloTable.of(report).cell(1, "quoted").text()).isEqualTo("no");
        assertThat(report.verdict().isMerging()).isFalse();
    }

    @Test
    void anImageThatIsOffByItsStatedErrorIsNotDoubted() {
        Catalog catalog = OwnLens.of(1, 12, 0.03).catalog();
        Function<OptionalDouble, Report> moved = error -> withFirstSystem(catalog, system -> {
            List<LensedImage> images = new ArrayList<>(system.images());
            LensedImage first = images.get(0);
            images.set(
                    0,
                    first.movedTo(first.position().plus(new Point(2, -2)))
                            .withErrors(ImageErrors.NONE.withPositionArcsec(error)));
            return system.withImages(images);
        });
        Report stated = moved.apply(OptionalDouble.of(2));

        assertThat(moved.apply(OptionalDouble.empty()).findings())
                .extracting(Finding::kind)
                .contains(FindingKind.DOUBTED_IMAGES);
        assertThat(stated.warnings()).isEmpty();
        assertThat(stated.halos().orElseThrow().prediction("1").orElseThrow().images())
                .anyMatch(
                        image -> image.position().distanceTo(catalog.positions().get(0)) < 0.3);
    }

    @Test
    void largeErrorsOfAllPositionsWidenTheEllipse() {
        Catalog catalog = OwnLens.of(1, 8, 0.03).catalog();
        DoubleUnaryOperator a68 = error -> Analysis.run(
                        catalog.withSystems(catalog.systems().stream()
                                .map(system -> system.withImages(system.images().stream()
                                        .map(image -> image.withErrors(
                                                ImageErrors.NONE.withPositionArcsec(OptionalDouble.of(error))))
                                        .toList()))
                                .toList()),
                        SETTINGS)
                .estimate(Method.HALOS)
                .orElseThrow()
                .ellipses()
                .orElseThrow()
                .at68()
                .a();

        assertThat(a68.applyAsDouble(2)).isGreaterThan(2 * a68.applyAsDouble(0.03));
    }

    @Test
    void aRedshiftThatIsOffByItsStatedErrorIsNotDoubted() {
        Catalog catalog = OwnLens.of(1, 12, 0.03).catalog();
        Function<OptionalDouble, Report> halved = error -> withFirstSystem(
                catalog,
                system -> system.withRedshift(OptionalDouble.of(1.5), false).withRedshiftError(error));
        double truth = catalog.systems().get(0).redshift().orElseThrow();

        assertThat(halved.apply(OptionalDouble.of(0.01)).findings())
                .extracting(Finding::kind)
                .contains(FindingKind.DOUBTED_REDSHIFTS);
        assertThat(halved.apply(OptionalDouble.of((truth - 1.5) / 3)).warnings())
                .isEmpty();
    }

    @Test
    void aGalaxyBehindASourceDoesNotBendItsLight() {
        OwnLens own = OwnLens.of(1, 8, 0.03);
        GivenPart behind = new GivenPart(
                GivenPart.Kind.GALAXY,
                new Point(60, 60),
                OptionalDouble.empty(),
                OptionalDouble.empty(),
                OptionalDouble.of(1));
        MassModel model = Analysis.run(
                        own.catalog().withCluster(own.catalog().cluster().withParts(List.of(behind))), SETTINGS)
                .halos()
                .orElseThrow();
        Point beside = new Point(61, 60);
        DoubleUnaryOperator added = redshift -> {
            double efficiency = model.plane().efficiency(redshift);
            return efficiency
                    * model.lensFor(efficiency)
                            .at(beside)
                            .deflection()
                            .distanceTo(model.lens().at(beside).deflection());
        };
        double atUnitRatio =
                model.freedGalaxies().get(0).lens(1).at(beside).deflection().length()
                        / model.plane().dlsOverDs(model.plane().sourceRedshift());

        assertThat(added.applyAsDouble(0.9)).isZero();
        assertThat(added.applyAsDouble(3))
                .isCloseTo(
                        atUnitRatio * Cosmology.STANDARD.distance(1, 3) / Cosmology.STANDARD.distance(0, 3),
                        withinPercentage(1e-4));
    }

    @Test
    void anErrorInArcsecIsSaidToNeedAScale() {
        Catalog inPixels = OwnLens.of(1, 5, 0.05).catalog().inFrame(Frame.PIXELS, point -> point);

        assertThat(withHalo(inPixels, Point.ORIGIN, 5).findings())
                .extracting(Finding::kind)
                .contains(FindingKind.SCALE_ASSUMED);
    }
}
