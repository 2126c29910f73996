package fiji.plugin.fsq.picking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.catalog.Arrival;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.catalog.GivenPart;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.LensingCluster;
import fiji.plugin.fsq.catalog.Parity;
import fiji.plugin.fsq.catalog.StatedCosmology;
import fiji.plugin.fsq.catalog.edit.CatalogDraft;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.io.catalog.CatalogCsv;
import fiji.plugin.fsq.io.catalog.CatalogReader;
import fiji.plugin.fsq.testing.SampleFiles;
import ij.ImagePlus;
import ij.gui.Roi;
import ij.io.FileSaver;
import ij.io.Opener;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The steps that state delays, errors, parts and a cosmology. */
class HandStepsTest {
    private final ImagePlus image = Steps.pictureWithQuad();

    @Test
    void theFirstDelayMakesTheFirstImageTheZeroAndTheLastTakesItAway() {
        perform(PickStep.SET_DELAY, "system=1 image=3 delay_days=-40.6 delay_error_days=1.8");
        assertThat(Arrival.of(system()))
                .extracting(Arrival::place, Arrival::days)
                .containsExactly(tuple(0, 0.0), tuple(2, -40.6));

        perform(PickStep.SET_DELAY, "system=1 image=3 delay_days=none");
        assertThat(system())
                .isEqualTo(PickSession.of(Steps.pictureWithQuad()).draft().system("1"));
    }

    @Test
    void anotherImageCanBeTheZero() {
        perform(PickStep.SET_DELAY, "system=1 image=2 delay_days=0");
        perform(PickStep.SET_DELAY, "system=1 image=1 delay_days=12 delay_error_days=2");

        assertThat(Arrival.of(system())).extracting(Arrival::place).containsExactly(1, 0);
        assertThatThrownBy(() -> perform(PickStep.SET_DELAY, "system=1 image=3 delay_days=0"))
                .hasMessageContaining("count from 1b");
    }

    @Test
    void delaysWithoutErrorsLeaveOnlyTheirOrderOnceOneIsMeasured() {
        List<Double> years = List.of(3.0, 0.0, 9.0, 5.0);
        ImageSystem simulated = system().withImages(IntStream.range(0, 4)
                .mapToObj(i -> system().images().get(i).withTiming(OptionalDouble.of(years.get(i)), Parity.UNKNOWN))
                .toList());
        PickedCatalog.store(image, draft().catalog().withSystems(List.of(simulated)));

        perform(PickStep.SET_DELAY, "system=1 image=4 delay_days=700 delay_error_days=9");

        assertThat(system().images())
                .extracting(lensed -> lensed.delay().orElse(-1))
                .containsExactly(0.0, -1.0, -1.0, 700.0);
        assertThat(system().images())
                .extracting(lensed -> lensed.order().orElse(0))
                .containsExactly(2, 1, 4, 3);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "SET_DELAY | system=1 image=2 delay_days=40 | needs its days and its error",
                "SET_DELAY | system=1 image=1 delay_days=40 delay_error_days=2 | count from 1a",
                "SET_DELAY | system=1 image=5 delay_days=40 delay_error_days=2 | no image 5",
                "SET_DELAY | system=1 image=2 delay_days=40 delay_error_days=0 | delay_error_days is",
                "SET_POSITION_ERROR | system=1 image=2 position_error_arcsec=-1 | position_error_arcsec is",
                "SET_REDSHIFT | system=1 redshift=none z_error=0.1 | needs a redshift",
                "SET_COSMOLOGY | hubble=0.7 | hubble is",
                "PUT_HALO | x=500 y=20 | lies outside",
                "DELETE_PART | x=50 y=20 | No halo or galaxy of yours"
            })
    void aMistakeIsNamedAndChangesNothing(PickStep step, String options, String message) {
        CatalogDraft before = draft();

        assertThatThrownBy(() -> perform(step, options))
                .isInstanceOf(FsqException.class)
                .hasMessageContaining(message);
        assertThat(draft()).isEqualTo(before);
    }

    @Test
    void aRedshiftWithALargeErrorIsAnEstimateAsItIsInAFile() {
        perform(PickStep.SET_REDSHIFT, "system=1 redshift=3.33 z_error=0.1");

        assertThat(system().photometric()).isTrue();
        assertThat(CatalogCsv.parse("", CatalogCsv.toText(draft().catalog()))
                        .systems()
                        .get(0)
                        .photometric())
                .isTrue();
    }

    @Test
    void aFreedGalaxySnapsToItsMemberAndMayShareItsPlaceWithAHalo() {
        perform(PickStep.ADD_MEMBER, "x=100 y=40 mag=19");
        perform(PickStep.FREE_GALAXY, "x=103 y=38 snap=5");
        perform(PickStep.PUT_HALO, "x=100 y=40");
        perform(PickStep.FREE_GALAXY, "x=100 y=40 redshift=0.11");

        assertThat(draft().parts())
                .extracting(
                        GivenPart::kind,
                        GivenPart::position,
                        part -> part.redshift().orElse(0))
                .containsExactly(
                        tuple(GivenPart.Kind.GALAXY, new Point(100, 40), 0.11),
                        tuple(GivenPart.Kind.HALO, new Point(100, 40), 0.0));
        assertThat(image.getOverlay().toArray()).extracting(Roi::getName).contains("halo put here", "freed galaxy");

        perform(PickStep.DELETE_PART, "x=104 y=40 kind=halo");
        assertThat(draft().parts()).extracting(GivenPart::kind).containsExactly(GivenPart.Kind.GALAXY);
    }

    @Test
    void oneHaloTooManyIsRefused() {
        IntStream.rangeClosed(1, GivenPart.Kind.HALO.most())
                .forEach(i -> perform(PickStep.PUT_HALO, "y=20 x=" + 10 * i));

        assertThatThrownBy(() -> perform(PickStep.PUT_HALO, "x=5 y=60")).hasMessageContaining("Remove one first");
    }

    @Test
    void eachHalfOfTheCosmologyLeavesTheOtherAlone() {
        perform(PickStep.SET_COSMOLOGY, "hubble=67.4");
        perform(PickStep.SET_COSMOLOGY, "omega_m=0.315");
        assertThat(draft().catalog().cluster().cosmology()).isEqualTo(new StatedCosmology(67.4, 0.315, true));

        perform(PickStep.SET_COSMOLOGY, "hubble=none");
        assertThat(draft().catalog().cluster().cosmology()).isEqualTo(StatedCosmology.USUAL.withOmegaMatter(0.315));
    }

    @Test
    void eachStepIsUndoneAndRedone() {
        CatalogDraft bare = draft();
        int steps = stateEverything();
        CatalogDraft full = draft();

        IntStream.range(0, steps).forEach(step -> perform(PickStep.UNDO, ""));
        assertThat(draft()).isEqualTo(bare);
        IntStream.range(0, steps).forEach(step -> perform(PickStep.REDO, ""));
        assertThat(draft()).isEqualTo(full);
    }

    @Test
    void allOfItComesBackFromATiffAndFromAnExportedCatalog(@TempDir Path folder) {
        stateEverything();
        String tiff = folder.resolve("hand.tif").toString();
        new FileSaver(image).saveAsTiff(tiff);

        for (Catalog read : List.of(
                PickedCatalog.stored(new Opener().openImage(tiff)).orElseThrow(),
                CatalogCsv.parse("hand.csv", CatalogCsv.toText(PickedCatalog.forExport(image))))) {
            assertThat(read.cluster()).isEqualTo(draft().catalog().cluster());
            ImageSystem system = read.systems().get(0);
            assertThat(system.redshiftError()).hasValue(0.2);
            assertThat(Arrival.of(system)).hasSize(2).isEqualTo(Arrival.of(system()));
            assertThat(system.images().get(3).errors().positionArcsec()).hasValue(0.7);
        }
    }

    @Test
    void anImportKeepsThePartsAndTheCosmologyUnlessItHasItsOwn() {
        stateEverything();
        LensingCluster stated = draft().catalog().cluster();
        PickedCatalog.store(image, Catalog.of("other.txt", Frame.PIXELS, List.of(system().withName("2"))));
        assertThat(draft().catalog().cluster()).isEqualTo(stated);

        List<GivenPart> own = List.of(GivenPart.at(GivenPart.Kind.HALO, new Point(7, 8)));
        PickedCatalog.store(image, draft().catalog().withCluster(LensingCluster.UNKNOWN.withParts(own)));
        assertThat(draft().catalog().cluster()).isEqualTo(stated.withParts(own));
    }

    @Test
    void aPartStaysOnItsPixelWhenACatalogInAnotherFrameIsImported() {
        ImagePlus onSky = new Opener().openImage("src/test/resources/fiji/plugin/fsq/picking/picks-1.2.tif");
        Steps.perform(onSky, PickStep.PUT_HALO, "x=47 y=34");
        PickSession session = PickSession.of(onSky);
        Point before = session.draft().parts().get(0).position();

        PickedCatalog.store(onSky, CatalogReader.read(SampleFiles.SAMPLES.resolve("cluster.ims")));

        Point after = session.draft().parts().get(0).position();
        assertThat(after.distanceTo(before)).isGreaterThan(100);
        assertThat(session.placement().toPixel(after).distanceTo(new Point(47, 34)))
                .isLessThan(1e-6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"star 1 2", "halo 1", "halo 1 2 -3", "galaxy 1 2 - - near"})
    void aDamagedPartInACatalogIsRefusedByItsLine(String part) {
        String text = CatalogCsv.toText(draft().catalog()).replaceFirst("\n", "\n# part: " + part + "\n");

        assertThatThrownBy(() -> CatalogCsv.parse("hand.csv", text))
                .isInstanceOf(FsqException.class)
                .hasMessageContaining("line 2");
    }

    private int stateEverything() {
        List<Map.Entry<PickStep, String>> steps = List.of(
                Map.entry(PickStep.PUT_HALO, "x=80.25 y=45 position_error_arcsec=3"),
                Map.entry(PickStep.FREE_GALAXY, "x=30 y=35.5 redshift=0.11 mag=20.5 position_error_arcsec=0.2"),
                Map.entry(PickStep.SET_DELAY, "system=1 image=2 delay_days=40.6 delay_error_days=1.8"),
                Map.entry(PickStep.SET_POSITION_ERROR, "system=1 image=4 position_error_arcsec=0.7"),
                Map.entry(PickStep.SET_REDSHIFT, "system=1 redshift=2.1 z_error=0.2"),
                Map.entry(PickStep.SET_COSMOLOGY, "hubble=67.4 omega_m=0.315"));
        steps.forEach(step -> perform(step.getKey(), step.getValue()));
        return steps.size();
    }

    private void perform(PickStep step, String options) {
        Steps.perform(image, step, options);
    }

    private CatalogDraft draft() {
        return PickSession.of(image).draft();
    }

    private ImageSystem system() {
        return draft().system("1");
    }
}
