package fiji.plugin.fsq.io.lenstool;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import fiji.plugin.fsq.analysis.Analysis;
import fiji.plugin.fsq.analysis.Settings;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.io.catalog.CatalogReader;
import fiji.plugin.fsq.io.catalog.CatalogWriter;
import fiji.plugin.fsq.io.catalog.ExportFormat;
import fiji.plugin.fsq.lenstool.LenstoolExport;
import fiji.plugin.fsq.testing.Reference;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Small projects, each of which differs from one control by one of Lenstool's rules. */
class LenstoolRulesTest {
    /** At the redshift 0.4, by astropy. */
    private static final double KPC_PER_ARCSEC = 5.373;

    @TempDir
    Path folder;

    private static Catalog project(String name) {
        return CatalogReader.read(Reference.path("../inputs/lenstool/" + name + "/in.par"));
    }

    /** The control, with one text of its .par replaced and with other files if they are given as name and text. */
    private Catalog changed(String old, String by, String... files) throws IOException {
        Path control = Reference.path("../inputs/lenstool/control");
        for (String name : List.of("g.cat", "im.cat")) {
            Files.writeString(folder.resolve(name), Files.readString(control.resolve(name)));
        }
        for (int i = 0; i < files.length; i += 2) {
            Files.writeString(folder.resolve(files[i]), files[i + 1]);
        }
        String text = Files.readString(control.resolve("in.par"));
        assertThat(text).contains(old);
        return CatalogReader.read(Files.writeString(folder.resolve("in.par"), text.replace(old, by)));
    }

    /** Of a coreless truncated sphere at 10″, up to a factor. */
    private static double deflection(double dispersion, double cutArcsec) {
        return dispersion * dispersion * (10 + cutArcsec - Math.hypot(10, cutArcsec));
    }

    /** The galaxy's magnitude must give, by the control's rule, the mass that Lenstool gives it. */
    private static void assertMass(Catalog catalog, int member, double dispersion, double cutArcsec) {
        double light =
                Math.pow(10, -0.4 * (catalog.cluster().members().get(member).magnitude() - 18));
        assertThat(deflection(200 * Math.pow(light, 0.25), 40 / KPC_PER_ARCSEC * Math.sqrt(light))
                        / deflection(dispersion, cutArcsec))
                .isCloseTo(1, within(0.03));
    }

    @Test
    void cutBeatsCutkpc() {
        assertMass(project("potfile-cut-and-cutkpc"), 4, 200, 1);
    }

    @Test
    void mag0Is17UnlessGiven() {
        assertMass(project("potfile-no-mag0"), 4, 100 * Math.pow(10, -0.1), 40 / KPC_PER_ARCSEC * Math.pow(10, -0.2));
    }

    @Test
    void slopesChangeTheScaling() {
        Catalog catalog = project("potfile-slopes");
        assertMass(catalog, 0, 200, 40 / KPC_PER_ARCSEC);
        assertMass(catalog, 3, 200 * Math.pow(10, -1.2 / 2.5), 40 / KPC_PER_ARCSEC * Math.pow(10, -2.4 / 2.5));
    }

    @Test
    void aPotfileNeedsNoFile() {
        assertThat(project("potfile-no-filein").cluster().members()).isEmpty();
    }

    @Test
    void coreBeatsCorekpc() throws IOException {
        assertThat(changed("corekpc 0.15", "corekpc 150\ncore 0.03").cluster().members())
                .hasSize(4);
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 7})
    void aTenthOfTheStellarMassIsTwoAndAHalfMagnitudes(int type) throws IOException {
        Catalog catalog = changed(
                "filein 1",
                "filein " + type,
                "g.cat",
                "1 10 5 1 1 0 11.5 0.4\n2 -8 9 1 1 0 10.5 0.41\n3 4 -15 1 1 0 11 0.9\n");
        assertThat(catalog.cluster().members()).hasSize(2);
        assertThat(catalog.cluster().members().get(1).magnitude()
                        - catalog.cluster().members().get(0).magnitude())
                .isCloseTo(2.5, within(1e-6));
    }

    @Test
    void wholePotentialsUnderTheWrongTypeAreRefused() {
        assertThatThrownBy(() -> changed("type 81", "type 81", "g.cat", "81 10 5 0 0 0.1 20 150 0.4\n"))
                .hasMessageContainingAll("line 24", "filein 2");
    }

    @Test
    void idsOfDigitsAloneLoseTheirLastForTheSystemAlsoInALimit() throws IOException {
        Path images = Reference.path("../inputs/lenstool/ids-digits/im.cat");
        for (Catalog catalog : List.of(project("ids-digits"), CatalogReader.read(images))) {
            assertThat(catalog.systems())
                    .extracting(ImageSystem::name, system -> system.images().size())
                    .containsExactly(tuple("1", 4), tuple("2", 2));
        }
        assertThat(changed("forme 0", "z_m_limit 1 29 3 3.5 0.2 0.1", "im.cat", Files.readString(images))
                        .systems())
                .extracting(system -> system.redshift().orElseThrow(), ImageSystem::photometric)
                .containsExactly(tuple(2.0, false), tuple(3.5, true));
    }

    @Test
    void aHaloIsJudgedByItsLimitsAndNotByItsStart() throws IOException {
        Catalog catalog = changed("potfile", """
                potentiel 2
                profil 81
                x_centre 0
                y_centre 12
                core_radius 0.001
                cut_radius_kpc 300
                v_disp 100
                end
                limit 2
                x_centre 1 20 40 0.1
                y_centre 1 10 30 0.1
                core_radius_kpc 1 0 100 0.1
                v_disp 0
                end
                potfile""");
        assertThat(catalog.cluster().members()).hasSize(4);
        assertThat(catalog.cluster().importedHalos().get(1).center().distanceTo(new Point(30, 12)))
                .isLessThan(0.01);
    }

    @ParameterizedTest
    @ValueSource(strings = {"profil 12\nv_disp 900", "profil 12\nm200 1e13", "profil 12", "profil 81\nv_disp 900"})
    void aHaloInAnotherPlaneDoesNotTakeTheClusterFromItsGalaxies(String halo) throws IOException {
        Catalog catalog = changed("potentiel 1", "potentiel 0\n" + halo + "\nz_lens 0.15\nend\npotentiel 1");
        assertThat(catalog.cluster().redshift()).hasValue(0.4);
        assertThat(catalog.cluster().members()).hasSize(4);
    }

    @Test
    void aSystemOfElevenImagesIsWrittenSoThatLenstoolKeepsItWhole() throws IOException {
        Path arcs = Reference.path("../inputs/lenstool/ten-images/arcs.cat");
        Catalog catalog = CatalogReader.read(arcs);
        Catalog fitted = catalog.withCluster(catalog.cluster().withRedshift(OptionalDouble.of(0.39)));
        LenstoolExport.write(folder, Analysis.run(fitted, Settings.defaults().with("method", "halos")), Progress.NONE);
        CatalogWriter.write(folder.resolve("exported.cat"), catalog, ExportFormat.LENSTOOL);

        for (String name : List.of("images.cat", "exported.cat")) {
            List<String> ids = Files.readAllLines(folder.resolve(name)).stream()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> line.split(" ")[0])
                    .toList();
            assertThat(ids)
                    .doesNotHaveDuplicates()
                    .filteredOn(id -> id.matches("3\\.."))
                    .hasSize(11);
            assertThat(CatalogReader.read(folder.resolve(name)).systems()).hasSize(9);
        }
        assertThat(CatalogReader.read(folder.resolve("input.par")).systems()).hasSize(9);

        Files.writeString(folder.resolve("images.cat"), Files.readString(arcs));
        assertThat(CatalogReader.read(folder.resolve("input.par")).warnings())
                .singleElement()
                .asString()
                .contains("write letters");
    }
}
