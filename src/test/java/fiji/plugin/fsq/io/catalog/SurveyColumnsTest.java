package fiji.plugin.fsq.io.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fiji.plugin.fsq.catalog.Catalog;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Columns of redshifts, ids and positions whose names do not settle what they hold. */
class SurveyColumnsTest {
    /** The cells of systems 1 and 2 follow their positions. */
    private static Catalog read(String header, String first, String second) {
        return Catalogs.read("id,x,y," + header + "\n1.1,5.5,1," + first + "\n1.2,-4,2," + first + "\n2.1,3,7," + second
                + "\n2.2,1,-6," + second + "\n");
    }

    @Test
    void aColumnThatOnlyTheLastRowsOfALargeTableFillIsRead() {
        String rows = IntStream.range(0, 20_000)
                .mapToObj(row ->
                        row / 4 + "." + (1 + row % 4) + "," + row + ",5.5," + (row < 18_000 ? "" : "2.25") + "\n")
                .collect(Collectors.joining());

        assertThat(redshifts(Catalogs.read("id,x,y,z_spec_dr3\n" + rows)))
                .startsWith("0.0 ")
                .endsWith(" 2.25");
    }

    private static String redshifts(Catalog catalog) {
        return catalog.systems().stream()
                .map(system -> system.redshift().orElse(0) + (system.photometric() ? "?" : ""))
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            z,zspec          | 1.9,2.5   | 3.1,      | 2.5 3.1?
            z_best,spec_z    | 2.5,2.5   | 3.1,-99   | 2.5 3.1?
            z,redshift       | 25.3,2.5  | 24.1,3.1  | 2.5 3.1
            z [mag],zs       | 12.3,2.5  | 11.1,3.1  | 2.5 3.1
            z,z_source       | 0.4,2.5   | 0.4,3.1   | 2.5 3.1
            z,z_spec         | 2.5,yes   | 3.1,no    | 2.5 3.1?
            z,zspec          | 2.5,1     | 3.1,0     | 2.5 3.1?
            z,is_spec        | 2.5,T     | 3.1,F     | 2.5 3.1?
            z,z_phot         | 2.5,false | 3.1,true  | 2.5 3.1?
            redshift,z_spec  | 2.5,spec  | 3.1,phot  | 2.5 3.1?
            z,redshift       | 2.5,2.501 | 3.1,3.1   | 2.5 3.1
            """)
    void theRedshiftIsFoundByNameAndValue(String header, String first, String second, String expected) {
        Catalog catalog = read(header, first, second);

        assertThat(redshifts(catalog)).isEqualTo(expected);
        assertThat(catalog.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            z,redshift | 2.5,1.7 | 3.1,3.1 | could both be the redshift
            z,zspec    | 2.5,    | 3.1,    | taken as sure
            z          | 25.3    | 24.1    | too high for redshifts
            """)
    void whatStaysUnclearIsAWarning(String header, String first, String second, String warning) {
        assertThat(read(header, first, second).warnings())
                .singleElement()
                .asString()
                .contains(warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            id,x,y/1.1,5,1/1.2,-4,2/K1.1,3,7/K1.2,1,-6/K1.3,2,2         | 1:1,2 K1:1,2,3
            id,x,y/1.1,5,1/1.2,-4,2/c1.3,3,7                            | 1:1,2,3
            Seq,MID,x,y/1,1a,5,1/2,1b,-4,2/3,2a,3,7/4,2b,1,-6           | 1:a,b 2:a,b
            id,obj_ra,obj_dec/1.1,150.1,2.2/1.2,150.101,2.201           | 1:1,2
            id,RA_src,DE_src,RA_im,DE_im/1.1,0,0,150.1,2.2/1.2,0,0,150.101,2.201 | 1:1,2
            id,ra,dec,z/1.1,150.1,2.2,2/1.2,,,2/1.3,150.101,2.201,2     | 1:1,3
            id,ra,dec/1.1,150.1,2.2/1.2,-99,-99/1.3,150.101,2.201       | 1:1,3
            id,ra,dec/1.1,150.1,2.2/1.2,0.0,0.0/1.3,150.101,2.201       | 1:1,3
            id,x,y/1.1,5,1/1.2,None,None/1.3,0,0                        | 1:1,3
            """)
    void imagesFindTheirSystems(String text, String outline) {
        assertThat(Catalogs.outline(Catalogs.read(text.replace('/', '\n') + "\n")))
                .isEqualTo(outline);
    }

    @Test
    void anImageWithHalfAPositionIsStillAnError() {
        assertThatThrownBy(() -> Catalogs.read("id,x,y\n1.1,5,1\n1.2,nan,3\n")).hasMessageContaining("line 3");
    }
}
