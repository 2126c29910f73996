package fiji.plugin.fsq.io.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fiji.plugin.fsq.analysis.Settings;
import fiji.plugin.fsq.base.UsageException;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.catalog.LensedImage;
import fiji.plugin.fsq.catalog.Parity;
import fiji.plugin.fsq.catalog.Unit;
import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.sky.SkyPosition;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableReaderTest {
    private static final String RESULTS = " ,Label,Area,X,Y,Counter,Count\n1,t.tif,0,10,20,0,2\n2,t.tif,0,30,40,0,2\n";

    private static String lines(String text) {
        return text.replace("/", "\n") + "\n";
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ID,RA (J2000),Dec (J2000)/1a,13:11:30,-00:30:00",
                "id RA [deg] Dec [deg] notes/1a 197.875 -0.5 a faint arc",
                "Name;DEJ2000;RAJ2000/;deg;deg/--;--;--/1a;-0,5;197,875",
                "id ra dec z/1a 13 11 30.0 -00 30 00 2.0",
                "ID|RAh|RAm|RAs|DE-|DEd|DEm|DEs/1a|13|11|30|-|00|30|00",
                "id,R.A.,Decl.,x,y/1a,197.875°,−0.5°,3,4",
                "id,ra_hours,dec/1a,13.191666666667,-0.5",
                "id,ra,dec,note/1a,197.875,-0.5,\"two/lines, \"\"quoted\"\"\"",
                "id,ra,dec, /1a,197.875,-0.5,7",
                "# id dec ra/1a -0.5 197.875",
                "Table 2: x and y of 12 images/ID\tALPHA_J2000\tDELTA_J2000/(1)\t(2)\t(3)/1a\t197.875\t-0.5",
                "\\hline/ID & $\\alpha$ & $\\delta$ \\\\/\\hline/1a & 13:11:30 & $-$00:30:00 \\\\/\\end{tabular}"
            })
    void skyColumnsAreFoundUnderTheirManyNames(String table) {
        Catalog catalog = Catalogs.read(lines(table));

        assertThat(Catalogs.outline(catalog)).isEqualTo("1:a");
        Catalogs.assertSameSky(Catalogs.sky(catalog), List.of(new SkyPosition(197.875, -0.5)), 1e-6);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            id,X_IMAGE,Y_IMAGE/1a,-3,4                 |               | PIXEL  | -3     | false
            id,x (arcmin),y (arcmin)/1a,3,4            |               | ARCSEC | 180    | false
            id,ΔRA ("),ΔDec (")/1a,3,4                 |               | ARCSEC | 3      | false
            id,x,y/1a,3,4                              |               | PIXEL  | 3      | true
            id,x,y/1a,-3,4                             |               | ARCSEC | -3     | true
            id,x,y/1a,3,4                              | arcsec        | ARCSEC | 3      | false
            id,x,y/1a,3000,4                           | mas           | ARCSEC | 3      | false
            id,x,y,ra,dec/1a,3,4,150,2                 | pixel         | PIXEL  | 3      | false
            id,x_px,y_px/1a,"1,234.5",4                |               | PIXEL  | 1234.5 | false
            id,x,y,U,V/1a,1,2,3,4                      | x:u,y=V,pixel | PIXEL  | 3      | false
            one two three four/skip 4 3 1a             | -,y,x,id,px   | PIXEL  | 3      | false
            ~# %ECSV 1.0/# ---/# datatype:/# - {name: id, datatype: string}/# - {name: x, unit: arcsec, datatype: float64}/# - {name: y, datatype: float64}/id x y/1a 3 4~ | | ARCSEC | 3 | false
            """)
    void theUnitIsStatedOrElseTheGuessIsNoted(String table, String columns, Unit unit, double x, boolean guessed) {
        String option = columns == null ? "" : columns;
        Catalog catalog = Catalogs.read(lines(table), option);

        assertThat(catalog.frame()).isEqualTo(new Frame(unit, Optional.empty()));
        assertThat(catalog.positions().get(0).x()).isEqualTo(x);
        assertThat(catalog.notes().stream().anyMatch(note -> note.contains("states no unit")))
                .isEqualTo(guessed);
    }

    @Test
    void degreesCalledXAndYAreNoticed() {
        Catalog catalog = Catalogs.read("id x y\n" + Specimen.NAMED_ONLY.text());

        assertThat(catalog.frame().sky()).isPresent();
        assertThat(catalog.notes()).last().asString().contains("RA and Dec in degrees", "columns=");
    }

    @Test
    void aFieldAcrossRaZeroStaysTogether() {
        List<Point> positions =
                Catalogs.read(lines("1.1 359.999 0.001/1.2 0.001 -0.001")).positions();

        assertThat(positions.get(0).distanceTo(new Point(3.6, 3.6))).isLessThan(1e-6);
        assertThat(positions.get(1).distanceTo(new Point(-3.6, -3.6))).isLessThan(1e-6);
    }

    @Test
    void orderDelayParityAndRedshiftAreKept() {
        Catalog catalog =
                Catalogs.read(lines("Source,x,y,Order,Time delay (days),Parity,z/A,1,2,3,4.5,-,--/A,5,6,,0,min,2.5"));

        assertThat(catalog.systems().get(0).redshift()).hasValue(2.5);
        assertThat(Catalogs.images(catalog))
                .containsExactly(
                        new LensedImage(
                                "1", new Point(1, 2), OptionalInt.of(3), OptionalDouble.of(4.5), Parity.NEGATIVE, 2),
                        new LensedImage(
                                "2", new Point(5, 6), OptionalInt.empty(), OptionalDouble.of(0), Parity.POSITIVE, 3));
    }

    @Test
    void magnificationsWithoutSignsGiveNoParity() {
        Catalog catalog = Catalogs.read(lines("id,x,y,mu/1a,1,2,3.5/1b,3,4,2/2a,5,6,3.5/2b,7,8,-2"));

        assertThat(Catalogs.images(catalog))
                .extracting(LensedImage::parity)
                .containsExactly(Parity.UNKNOWN, Parity.UNKNOWN, Parity.POSITIVE, Parity.NEGATIVE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            system,image,x,y/1,a,1,2/,b,3,4/2,a,5,6       | 1:a,b 2:a           | line 3
            id,x,y/1a,1,2/1b,3,4/1c,5,6/1d,7,8/1b,3,4     | 1:a,b,c,d           | repeats an earlier row: line 6
            id,x,y/1.1,1,2/1.2,3,4/1.3,5,6/1.4,7,8/1.1,9,9 | 1:1,2,3,4,1        | 1.10
            x,y/1,2/3,4/5,6/7,8/2,1/4,3/6,5/8,7           | 1:1,2,3,4 2:1,2,3,4 | run of four
            id x y z/1a 1 2 3/1b 4 3                      | 1:a,b               | fewer values than columns on line 3
            id,ra,dec/1a,9,-0.3/1b,9,-0.301/1c,9,0.302    | 1:a,b,c             | line 4; check its digits and its sign
            """)
    void whatIsDoubtfulIsReadWithAWarning(String table, String outline, String warning) {
        Catalog catalog = Catalogs.read(lines(table));

        assertThat(Catalogs.outline(catalog)).isEqualTo(outline);
        assertThat(catalog.warnings()).singleElement().asString().contains(warning);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"id,x,y/1a,1,2/1b,3,4/Total,4,6", " ,Label,x,y,id/1,,1,2,1a/2,,3,4,1b/3,Mean,2,3,/4,SD,1.4,1.4,"
            })
    void aRowOfSumsOrMeansIsNoImage(String table) {
        assertThat(Catalogs.read(lines(table)).positions()).containsExactly(new Point(1, 2), new Point(3, 4));
    }

    @Test
    void eachKnotIsASystem() {
        Catalog catalog = Catalogs.read(lines("1 1 9.001 2.001/1 1 9.002 2.003/1 2 9.003 2.002/1 2 9.004 2.004"));

        assertThat(Catalogs.outline(catalog)).isEqualTo("1_1:1,2 1_2:1,2");
        assertThat(catalog.notes()).singleElement().asString().contains("system from column 1, knot from column 2");
    }

    @Test
    void anImageJTableWarnsThatItsYPointsDown() {
        Catalog catalog = Catalogs.read(RESULTS);

        assertThat(catalog.positions()).containsExactly(new Point(10, 20), new Point(30, 40));
        assertThat(catalog.warnings()).singleElement().asString().contains("Y points down", "columns=height:");
    }

    /** ImageJ measures a point on its pixel (10, 20) as 10, 20, and an oval around that pixel as 10.5, 20.5. */
    @Test
    void withThePicturesHeightPointsAndCentroidsLandOnTheSameFitsPixel(@TempDir Path folder) throws IOException {
        Path oval = Files.writeString(folder.resolve("Results.csv"), " ,Area,X,Y\n1,21,10.500,20.500\n");
        Catalog centroids = CatalogReader.preview(
                        oval, Settings.defaults(), Optional.of(new PictureFacts(60, Affine.IDENTITY)))
                .catalog();

        assertThat(Catalogs.read(RESULTS, "height:60").positions()).startsWith(new Point(11, 40));
        assertThat(centroids.positions()).containsExactly(new Point(11, 40));
        assertThat(centroids.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"system,x", "x,y,x", "x,y,colour", "x,y,z:redshift", "height:tall"})
    void aWrongColumnsOptionIsAUsageError(String columns) {
        assertThatThrownBy(() -> Catalogs.read(RESULTS, columns))
                .isInstanceOf(UsageException.class)
                .hasMessageStartingWith("columns");
    }
}
