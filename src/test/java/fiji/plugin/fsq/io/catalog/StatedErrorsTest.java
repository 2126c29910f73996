package fiji.plugin.fsq.io.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.ArrivalOrder;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.ImageErrors;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.LensedImage;
import fiji.plugin.fsq.catalog.OrderMode;
import fiji.plugin.fsq.catalog.OrderRule;
import fiji.plugin.fsq.catalog.OrderedQuad;
import fiji.plugin.fsq.catalog.StatedCosmology;
import fiji.plugin.fsq.geometry.Point;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Errors of positions and redshifts, and measured delays. */
class StatedErrorsTest {
    /** Around the origin, a and c lie farthest out, and c is nearest to b: they arrive as a, c, b, d. */
    private static final List<String> QUAD = List.of("1,a,-12,-3", "1,b,5,7", "1,c,10,3", "1,d,1,-7");

    private static Catalog quad(String header, String... cells) {
        return Catalogs.read(IntStream.range(0, 4)
                .mapToObj(i -> QUAD.get(i) + "," + cells[i] + "\n")
                .collect(Collectors.joining("", "system,image,x_arcsec,y_arcsec," + header + "\n", "")));
    }

    private static List<String> delays(Catalog catalog) {
        return Catalogs.images(catalog).stream()
                .map(image -> text(image.delay()) + "±" + text(image.errors().delayDays()))
                .toList();
    }

    private static String text(OptionalDouble value) {
        return value.isPresent() ? Text.format("%.1f", value.getAsDouble()) : "";
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "delay_days,delay_error_days",
                "Time delay (days),Time delay error (days)",
                "dt,dt_err",
                "Δt [d],σ_Δt [d]",
                "td,e_td",
                "delay,sigma_delay",
                "timedelay,DelayUnc"
            })
    void measuredDelaysOfSomeImagesAreKept(String header) {
        Catalog catalog = quad(header, "0,", "40.6,1.8", ",", "-12.5,3");

        assertThat(delays(catalog)).containsExactly("0.0±", "40.6±1.8", "±", "-12.5±3.0");
        assertThat(catalog.warnings()).isEmpty();
    }

    @Test
    void aDelaysErrorMayStandInItsCellOrHaveTwoSides() {
        List<String> expected = List.of("0.0±", "40.6±1.8", "±", "-12.5±3.0");

        assertThat(delays(quad("delay", "0", "40.6 ± 1.8", "--", "−12.5 +/- 3")))
                .isEqualTo(expected);
        assertThat(delays(quad("dt_err_lo,dt_err_hi,dt", "0,0,0", "-1.6,+2.0,40.6", "-99,-99,-99", "2,4,-12.5")))
                .isEqualTo(expected);
    }

    @Test
    void errorsAreNotTakenForValues() {
        Catalog catalog = quad("delay_err,pos_err,z_err", "1.5,0.7,0.8", "2.5,0.8,0.8", "3.5,0.9,0.8", "4.5,1.1,0.8");

        assertThat(delays(catalog)).containsOnly("±");
        assertThat(catalog.systems().get(0).redshift()).isEmpty();
        assertThat(catalog.positions().get(0)).isEqualTo(new Point(-12, -3));
        assertThat(catalog.warnings()).singleElement().asString().contains("no delay beside it", "lines 2, 3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ,    | 40.6,1.8 | ,    | nothing to count from | line 3
            0,   | 40.6,1.8 | 77,  | has no error          | line 4
            0,0  | 40.6,1.8 | 0,0  | Several images        | lines 2, 4
            """)
    void aDelayThatCannotBeFittedIsNamed(String a, String b, String c, String cause, String place) {
        assertThat(quad("delay,delay_err", a, b, c, ",").warnings())
                .anySatisfy(warning -> assertThat(warning).contains(cause, place));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            delay,delay_err         | 40,-1.8 | the delay's error is "-1.8"
            delay,delay_err         | 40,big  | the delay's error is "big"
            delay,pos_err           | 40,-0.1 | the position's error is "-0.1"
            delay (years),delay_err | 4,0.1   | must be in days
            """)
    void aWrongErrorIsRefusedWithItsLine(String header, String cells, String cause) {
        assertThatThrownBy(() -> quad(header, "0,", cells, ",", ","))
                .hasMessageContaining("line 3")
                .hasMessageContaining(cause);
    }

    @Test
    void amongSpacesAMissingCellDoesNotMakeARedshiftADelay() {
        assertThatThrownBy(
                        () -> Catalogs.read("id x y dt dt_err z\n1.1 -12 3 0 0 2.5\n1.2 5 7 40 2 2.5\n1.3 10 3 2.5\n"))
                .hasMessageContaining("line 4");
    }

    @ParameterizedTest
    @CsvSource({"position_error_arcsec,0.04", "sigma_pos,0.04", "PosErr [mas],40", "e_pos,0.04", "sigposArcsec,0.04"})
    void positionErrorsAreInArcsec(String header, String cell) {
        List<LensedImage> images = Catalogs.images(quad(header, cell, "", "0", "-99"));

        assertThat(images.get(0).errors().positionArcsec()).hasValueCloseTo(0.04, within(1e-12));
        assertThat(images.subList(1, 4)).allMatch(image -> image.errors().equals(ImageErrors.NONE));
    }

    @Test
    void positionErrorsInPixelsAreNotTakenForArcsec() {
        Catalog catalog = quad("pos_err_pix", "2", "2", "2", "2");

        assertThat(Catalogs.images(catalog)).allMatch(image -> image.errors().equals(ImageErrors.NONE));
        assertThat(catalog.warnings()).singleElement().asString().contains("pos_err_pix");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            z,z_error                | 2,0.2     | true  | 0.2
            z,redshift_err           | 2,0.001   | false | 0.001
            z                        | 2±0.3     | true  | 0.3
            z_phot,z_err             | 2,0.02    | true  | 0.02
            z_spec,z_phot,z_phot_err | 2,2.2,0.4 | false |
            z_spec,z_phot,z_err      | 2,2.2,0.4 | false |
            z_spec,z_phot,z_phot_err | ,2,0.4    | true  | 0.4
            z,z_error                | 2,-0.2    | true  |
            z,z_error                | 2,99      | false |
            """)
    void aRedshiftKeepsItsOwnError(String header, String cells, boolean photometric, Double error) {
        ImageSystem system = quad(header, cells, cells, cells, cells).systems().get(0);

        assertThat(system.redshift()).hasValue(2);
        assertThat(system.photometric()).isEqualTo(photometric);
        assertThat(system.redshiftError()).isEqualTo(error == null ? OptionalDouble.empty() : OptionalDouble.of(error));
    }

    @Test
    void delaysOrderImagesOnlyBeyondTheirErrors() {
        ImageSystem noisy =
                quad("dt,dt_err", "0,", "18,4", "20,4", "90,4").systems().get(0);
        ImageSystem sharp =
                quad("dt,dt_err", "0,", "18,0.1", "20,0.1", "90,4").systems().get(0);

        assertThat(ArrivalOrder.stated(noisy, OrderMode.AUTO, "")).isEmpty();
        OrderedQuad inferred = OrderRule.infer(noisy, Point.ORIGIN, true, 0);
        assertThat(inferred.ranks()).containsExactly(1, 3, 2, 4);
        assertThat(inferred.doubtful()).isFalse();
        assertThat(ArrivalOrder.stated(sharp, OrderMode.AUTO, "").orElseThrow().ranks())
                .containsExactly(1, 2, 3, 4);
    }

    @Test
    void glaficsErrorsAreRead() {
        Catalog catalog = Catalogs.read("1 2 2.0 0.3\n1 2 1 0.01 0.1 0 0 1\n3 4 1 0.02 0.1 9.5 0.3 -1\n");

        assertThat(delays(catalog)).containsExactly("0.0±", "9.5±0.3");
        assertThat(Catalogs.images(catalog).get(1).errors().positionArcsec()).hasValue(0.02);
        assertThat(catalog.systems().get(0).redshiftError()).hasValue(0.3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"hubble", "held_hubble"})
    void ourCsvKeepsThemAll(String key) {
        String text = """
                # fsq-catalog 1
                # unit: arcsec
                # KEY: 67.4
                # omega_m: 0.315
                system,image,x,y,position_error_arcsec,order,delay,delay_error_days,parity,z,z_error,z_type,enabled
                1,a,-12,-3,0.04,,0,,,2,0.25,phot,1
                1,b,5,7,,,-40.6,1.8,,2,0.25,phot,1
                1,c,10,3,,,,,,2,0.25,phot,1
                2,,,,,,,,,3,0.001,,0
                """.replace("KEY", key);

        Catalog catalog = Catalogs.read(text);

        assertThat(delays(catalog)).containsExactly("0.0±", "-40.6±1.8", "±");
        assertThat(catalog.cluster().cosmology()).isEqualTo(new StatedCosmology(67.4, 0.315, key.startsWith("held")));
        assertThat(CatalogCsv.toText(catalog)).isEqualTo(text);
    }
}
