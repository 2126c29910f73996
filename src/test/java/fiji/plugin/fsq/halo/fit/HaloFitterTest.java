package fiji.plugin.fsq.halo.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.LensedImage;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.model.Clump;
import fiji.plugin.fsq.halo.model.Thresholds;
import fiji.plugin.fsq.io.catalog.CatalogReader;
import fiji.plugin.fsq.lens.IsothermalEllipsoid;
import fiji.plugin.fsq.testing.Simulated;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HaloFitterTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aNoiseFreeLensOfTheModelsOwnPartsIsRecovered(int halos) {
        OwnLens truth = OwnLens.of(halos, 20, 0);

        HaloFit fit = OwnLens.fit(truth.catalog());

        List<IsothermalEllipsoid> found = fit.halos().stream()
                .flatMap(clump -> clump.components().stream())
                .map(component ->
                        component.plainLens(fit.best().images().frame().toCatalog()))
                .toList();
        assertThat(found)
                .zipSatisfy(
                        truth.centers(),
                        (lens, center) -> assertThat(lens.shape().center().distanceTo(center))
                                .isLessThan(0.05));
        assertThat(found.get(0).b()).isCloseTo(19, withinPercentage(1));
        assertThat(found.get(0).core()).isCloseTo(4, withinPercentage(3));
        assertThat(found.get(0).shape().axisRatio()).isCloseTo(0.7, within(0.01));
        assertThat(found.get(0).shape().angleRad()).isCloseTo(0.5, within(0.01));
        assertThat(fit.hasSecondHalo()).isEqualTo(halos == 2);
    }

    @Test
    void thinningKeepsTheFewSystemsThatHaveARedshift() {
        List<ImageSystem> systems = IntStream.range(0, 500)
                .mapToObj(k -> new ImageSystem(
                        "s" + k,
                        List.of(LensedImage.at("1", Point.polar(10 + k, k)), LensedImage.at("2", Point.ORIGIN)),
                        k % 200 == 0 ? OptionalDouble.of(2) : OptionalDouble.empty(),
                        true))
                .toList();

        List<ImageSystem> kept = Thinning.thinned(systems, 100);

        assertThat(kept).hasSizeBetween(48, 50).extracting(ImageSystem::name).contains("s0", "s200", "s400");
        assertThat(kept)
                .filteredOn(system -> system.positions().get(0).length() > 260)
                .hasSizeBetween(22, 28);
    }

    @Test
    void aRefitOfTheSameImagesKeepsTheRivals() {
        Catalog catalog = OwnLens.of(2, 4, 0.3).catalog();
        HaloFit fit = OwnLens.fit(catalog);

        HaloFit again = new HaloFitter(OptionalInt.empty(), true)
                .refit(fit, catalog, catalog.systems())
                .orElseThrow();

        assertThat(again.rivals())
                .hasSizeGreaterThan(1)
                .zipSatisfy(
                        fit.rivals(),
                        (after, before) -> assertThat(after.weight()).isCloseTo(before.weight(), withinPercentage(25)));
    }

    @Test
    void aRefitKeepsTheOrderOfTheHalos() {
        Catalog catalog = CatalogReader.read(Path.of("sample-images", "merger.csv"));
        HaloFitter fitter = new HaloFitter(OptionalInt.empty(), true);
        HaloFit fit = fitter.fit(catalog, catalog.systems(), Progress.NONE).orElseThrow();
        List<Clump> swapped = List.of(fit.halos().get(1), fit.halos().get(0));
        HaloFit earlier = fit.inOrderOf(swapped);

        HaloFit again = fitter.refit(earlier, catalog, catalog.systems()).orElseThrow();

        assertThat(again.halos().get(0).peak().distanceTo(swapped.get(0).peak()))
                .isLessThan(Thresholds.HALOS_APART);
    }

    @Test
    void theImagesOfALargeCatalogAreAllFitted() {
        assertThat(OwnLens.fit(Simulated.cluster("quads=160 substructure=0 central_images=false")
                                .catalog())
                        .images()
                        .positions())
                .hasSize(4 * 160);
    }
}
