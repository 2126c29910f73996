package fiji.plugin.fsq.io.lenstool;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.StatedCosmology;
import fiji.plugin.fsq.io.catalog.CatalogReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The cosmology and the position error of a .par file. */
class ParCosmologyTest {
    @TempDir
    Path folder;

    /** The first galaxy's cut is in kpc, and the cosmology comes after it. */
    private Catalog project(String image, String cosmology) throws IOException {
        Files.writeString(folder.resolve("im.cat"), "#REFERENCE 3 0 0\n1.1 -12 -3 1 1 0 2 0\n1.2 5 7 1 1 0 2 0\n");
        return CatalogReader.read(Files.writeString(
                folder.resolve("in.par"),
                String.join(
                        "\n",
                        "runmode\nend\nimage\nmultfile 1 im.cat",
                        image,
                        "end\npotentiel 1\nprofil 81\nx_centre 9\ncut_radius_kpc 40\nv_disp 200\nz_lens 0.4",
                        "end\ncosmology",
                        cosmology,
                        "end\nfini\n")));
    }

    @Test
    void itsCosmologyIsStatedButNotHeld() throws IOException {
        Catalog catalog = project("", "H0 67.4\nomegaM 0.315\nomegaX 0.685");

        assertThat(catalog.cluster().cosmology()).isEqualTo(new StatedCosmology(67.4, 0.315, false));
        assertThat(catalog.warnings()).isEmpty();
    }

    @Test
    void itsKpcAreThoseOfItsOwnCosmology() throws IOException {
        project("", "H0 50\nomegaM 1\nomegaX 0");

        // In an Einstein-de Sitter universe, D = 2c/H0 (1 − 1/√(1 + z))/(1 + z).
        double kpcPerArcsec = 2 * 299_792.458 / 50 * (1 - 1 / Math.sqrt(1.4)) / 1.4 * 1000 / 206_264.806;
        Potential galaxy =
                LenstoolMisses.read(folder.resolve("in.par")).potentials().get(0);
        assertThat(galaxy.piemd().orElseThrow().cut()).isCloseTo(40 / kpcPerArcsec, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"omegaX 0", "omegaK 0.1", "wX -0.9", "wa 0.2"})
    void oneThatIsNotFlatGetsAWarning(String entry) throws IOException {
        assertThat(project("", "omegaM 0.3\n" + entry).warnings())
                .singleElement()
                .asString()
                .contains("line 14", "not flat");
    }

    @Test
    void wrongValuesAreRefusedWithTheirLines() {
        assertThatThrownBy(() -> project("", "H0 0.7")).hasMessageContaining("line 15: H0 is \"0.7\"");
        assertThatThrownBy(() -> project("sigposArcsec -1", "")).hasMessageContaining("line 5: sigposArcsec");
    }

    @ParameterizedTest
    @CsvSource({"sigposArcsec 0.3, 0.3", "sigposArcsec 0 0.4 0 0, 0.4", "sigposArcsec 1 0.1 2 0.01, 0", "forme -1, 0"})
    void sigposArcsecIsEachImagesError(String entry, double arcsec) throws IOException {
        assertThat(project(entry, "").systems().get(0).images())
                .extracting(image -> image.errors().positionArcsec().orElse(0))
                .containsExactly(arcsec, arcsec);
    }
}
