package fiji.plugin.fsq.io.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import fiji.plugin.fsq.analysis.Settings;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.MemberGalaxy;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.io.lenstool.LenstoolMisses;
import fiji.plugin.fsq.io.lenstool.ParFile;
import fiji.plugin.fsq.sky.SkyPosition;
import fiji.plugin.fsq.testing.Reference;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class LenstoolProjectTest {
    private static final String PROJECT = """
            runmode
                reference 3 150.1 -2.2
                end
            image
                multfile 1 arcs.dat
                z_m_limit 1 2.0 1 1.0 4.0 0.1
                z_m_limit 2 3.0 0 2.5 0.0 0.0
                end
            potentiel O1
                profil 81
                x_centre 3.6  # west
                y_centre -7.2
                core_radius_kpc 50
                cut_radius_kpc 1000
                v_disp 900
                z_lens 0.4
                end
            potentiel BCG
                profil 81
                x_centre 1
                y_centre 0
                core_radius 0.02
                cut_radius 20
                v_disp 282.8427
                z_lens 0.4
                end
            potentiel behind
                profil 81
                v_disp 150
                z_lens 0.9
                end
            potentiel tide
                profil 14
                gamma 0.1
                z_lens 0.4
                end
            potfile
                filein 3 galaxies.cat
                zlens 0.4
                mag0 19
                core 0.01
                sigma 1 100 300
                cut 0 10
                end
            fini
            """;

    @TempDir
    Path folder;

    private Path project(String text) throws IOException {
        Files.writeString(folder.resolve("arcs.dat"), """
                1.1 150.104 -2.203 0.1 0.1 0 2.0 0
                1.2 150.097 -2.197 0.1 0.1 0 2.0 0
                2.1 150.096 -2.204 0.1 0.1 0 1.5 0
                2.2 150.103 -2.196 0.1 0.1 0 1.5 0
                3.1 150.106 -2.200 0.1 0.1 0 0 0
                3.2 150.095 -2.201 0.1 0.1 0 0 0
                """);
        Files.writeString(folder.resolve("galaxies.cat"), "7 10.5 5.5 1 1 0 20.5 0\n8 -12.5 -3.5 1 1 0 21.0 0\n");
        return Files.writeString(folder.resolve("input.par"), text);
    }

    static Stream<String> spellings() {
        return Stream.of(
                PROJECT,
                PROJECT.replace("potentiel", "potential")
                        .replace("_centre", "_center")
                        .replace("profil", "profile")
                        .replace("fini", "finish"),
                PROJECT.replace("3 150.1 -2.2", "1 10:00:24 -02:12:00")
                        .replace("    ", "\t")
                        .replace("\n", "\r\n"),
                PROJECT.replace("1 2.0 1", "1 2.1 1").replace("2 3.0 0", "2 3 0"),
                PROJECT.replace("4.0 0.1", "4.0 0.1 from BPZ")
                        .replace("900", "900#km/s")
                        .replace("-2.2", "-2.2 BCG"),
                PROJECT.replace("x_centre 3.6", "x_centre_wcs 150.098999262")
                        .replace("y_centre -7.2", "y_centre_wcs -2.202"));
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void aProjectBringsItsImagesRedshiftGalaxiesAndHalos(String text) throws IOException {
        Catalog catalog = CatalogReader.read(project(text));

        assertThat(catalog.warnings()).isEmpty();
        assertThat(catalog.frame().reference().orElseThrow().arcsecTo(new SkyPosition(150.1, -2.2)))
                .isLessThan(1e-6);
        assertThat(catalog.cluster().redshift()).hasValue(0.4);
        assertThat(catalog.systems())
                .extracting(system -> system.redshift().orElse(0), ImageSystem::photometric)
                .containsExactly(tuple(2.0, false), tuple(1.5, true), tuple(2.5, true));
        // The central galaxy is the potfile's with four times the light.
        assertThat(catalog.cluster().members().stream()
                        .mapToDouble(MemberGalaxy::magnitude)
                        .toArray())
                .containsExactly(new double[] {19 - 2.5 * Math.log10(4), 20.5, 21}, within(1e-4));
        assertThat(catalog.cluster().members().get(1).position().distanceTo(new Point(10.5, 5.5)))
                .isLessThan(1e-3);
        assertThat(catalog.cluster().importedHalos())
                .singleElement()
                .satisfies(halo -> assertThat(halo.center().distanceTo(new Point(3.6, -7.2)))
                        .isLessThan(1e-3));
        assertThat(String.join(" ", catalog.notes()))
                .containsOnlyOnce("1 potential at another redshift; 1 potential of profile 14");
    }

    @Test
    void aPotfileInAnotherBandIsShiftedByItsMag0() throws IOException {
        String block = PROJECT.substring(PROJECT.indexOf("potfile"), PROJECT.indexOf("fini"));
        Path file = project(
                PROJECT.replace("fini", block.replace("galaxies", "infrared").replace("19", "17.5") + "fini"));
        Files.writeString(folder.resolve("infrared.cat"), "9 5.5 -9.5 1 1 0 18.5 0\n");

        assertThat(CatalogReader.read(file).cluster().members().get(3).magnitude())
                .isCloseTo(20, within(1e-6));
    }

    @Test
    void onlyTheMembersThatStayAreCounted() throws IOException {
        Path input = project(PROJECT);
        Path best = Files.writeString(folder.resolve("best.par"), PROJECT.replace("filein 3", "filein 0"));
        String images = "6 images (positions from column 2, column 3; redshifts from column 7)";

        assertThat(readings(input, "auto")).containsExactly(images, "3 members of input.par");
        assertThat(readings(input, best.toString())).containsExactly(images, "1 member of best.par");
        assertThat(readings(input, "none")).containsExactly(images);
    }

    private static Collection<String> readings(Path file, String members) {
        return CatalogReader.read(file, Settings.defaults().with("members", members))
                .readings()
                .values();
    }

    @Test
    void theHalosAreSavedWithTheCatalog() throws IOException {
        Catalog catalog = CatalogReader.read(project(PROJECT));
        CatalogWriter.write(folder.resolve("saved.csv"), catalog, ExportFormat.CSV);

        assertThat(CatalogReader.read(folder.resolve("saved.csv")).cluster().importedHalos())
                .hasSize(1)
                .isEqualTo(catalog.cluster().importedHalos());
    }

    @Test
    void asMembersItBringsItsGalaxiesIntoAnotherCatalogsFrame() throws IOException {
        Catalog images = Catalogs.read("id,ra,dec\n1.1,150.105,-2.2\n1.2,150.099,-2.204\n");

        Catalog catalog = MemberReader.addTo(images, project(PROJECT.replace("arcs.dat", "absent.dat")));

        assertThat(catalog.cluster().members()).hasSize(3);
        assertThat(images.frame()
                        .sky()
                        .orElseThrow()
                        .toSky(catalog.cluster().members().get(1).position())
                        .arcsecTo(new SkyPosition(
                                150.1 - 10.5 / 3600 / Math.cos(Math.toRadians(2.2)), -2.2 + 5.5 / 3600)))
                .isLessThan(1e-6);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            arcs.dat     | lost.dat      | line 5: this Lenstool parameter file names the multfile "lost.dat"
            galaxies.cat | sub/lost.cat  | line 38: this Lenstool parameter file names the potfile "sub/lost.cat"
            multfile 1   | multfile 0    | names no multfile
            v_disp 900   | v_disp fast   | line 15: v_disp is "fast"
            gamma 0.1    | potentiel new | line 32: this block has no end
            """)
    void aFaultIsNamedWithItsLine(String right, String wrong, String message) throws IOException {
        Path file = project(PROJECT.replace(right, wrong));

        assertThatThrownBy(() -> CatalogReader.read(file)).hasMessageContainingAll("input.par", message);
    }

    @Test
    void aFileThatWasCutBetweenBlocksGetsAWarning() throws IOException {
        Path file = project(PROJECT.substring(0, PROJECT.indexOf("potfile")));

        assertThat(CatalogReader.read(file).warnings())
                .singleElement()
                .asString()
                .contains("truncated");
    }

    /** The deflections and misses are those of another program, which agrees to its last digit but for a2744's y. */
    @ParameterizedTest
    @CsvSource({
        "a2744/A2744_SLspec.par, 258, 29, -13.980, -24.378, 0.51",
        "as1063/SMACS2248_HFF_NE.par, 263, 27, 21.818, 31.730, 0.35",
        "smacs0723/input.par, 145, 21, -2.716, 23.942, 0.64"
    })
    void publishedProjectsOpenAsTheyAre(String input, int potentials, int systems, double x, double y, double miss) {
        Path file = Reference.path("lenstool/" + input);
        Catalog catalog = CatalogReader.read(file);
        ParFile best = LenstoolMisses.read(file.resolveSibling("best.par"));

        assertThat(catalog.warnings()).isEmpty();
        assertThat(catalog.systems()).hasSize(systems);
        assertThat(catalog.cluster().members().size()
                        + catalog.cluster().importedHalos().size())
                .isEqualTo(potentials);
        assertThat(best.potentials())
                .filteredOn(potential -> potential.piemd().isPresent())
                .hasSize(potentials);
        assertThat(LenstoolMisses.lensOf(best)
                        .at(new Point(10, 20))
                        .deflection()
                        .distanceTo(new Point(x, y)))
                .isLessThan(0.002);
        assertThat(LenstoolMisses.median(best, catalog)).isCloseTo(miss, within(0.005));
    }
}
