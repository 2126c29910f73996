package fiji.plugin.fsq.io.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.edit.CatalogDraft;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.io.lenstool.LenstoolWriter;
import fiji.plugin.fsq.sky.SkyPosition;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The ways in which papers write a table. In the cases, a slash and a space stand for a line end. */
class JournalTablesTest {
    private static final String ROWS = "1.1 & 150.10000 & -2.20000 & 2.5 \\\\/ 1.2 & 150.10500 & -2.20300 & \\\\/ ";

    private static Catalog read(String text) {
        return Catalogs.read(text.replace("/ ", "\n") + "\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "$^{a}$1.3 & 150.10200 & $-$2.21000 & \\nodata \\\\",
                "1.3\\tablenotemark{b} & 150.10200 & --2.21000 & $\\cdots$ \\\\[2pt]",
                "\\textit{1.3}$^\\dagger$ & 150.10200 & $-2.21000$ & '' \\\\ % checked",
                "\\hline {\\bf 1.3} & \\phn150.10200 & $-$ 2.21000 & \" \\\\ \\hline",
                "(1.3) & 150.10200 & \\textminus2.21000 & idem \\\\",
                "\\textcolor{red}{1.3} & 150.10200\\footnote{From \\citet{a}.} &/ ---2.21000 & --- \\\\",
                "\\multicolumn{4}{c}{Candidates in Abell 370} \\\\/ \\cutinhead{Gold}/ c1.3 & 150.10200 & −2.21000 & \\\\",
                "1.3 & $10^{\\rm h}00^{\\rm m}24\\fs480$ & $-02\\arcdeg12\\arcmin36\\farcs00$ & \\\\/ 1.4 & \\nodata & \\nodata & \\\\",
                "1.3 & 10:00:24.480 & $-$02:12:36.00 & -99 \\\\/ \\tablecomments{A \\& B, at 2.5 and/ 3.5 $\\mu$m.}"
            })
    void latexMarkupChangesNothing(String row) {
        Catalog catalog = read(
                "\\begin{tabular}{l@{\\,}ccc}/ \\caption{Images}/ ID & $\\alpha$ & $\\delta$ & $z_{\\rm spec}$ \\\\/ "
                        + ROWS + row + "/ \\end{tabular}");

        assertThat(catalog.systems()).singleElement().satisfies(system -> {
            assertThat(system.images()).hasSize(3);
            assertThat(system.redshift()).hasValue(2.5);
            assertThat(system.photometric()).isFalse();
        });
        assertThat(Catalogs.sky(catalog).get(2).arcsecTo(new SkyPosition(150.102, -2.21)))
                .isLessThan(0.001);
        assertThat(catalog.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            z | 2.5 | 2.5 | false
            z | 2.5 $\\pm$ 0.001 | 2.5 | false
            z | 2.5$^{a}$ | 2.5 | false
            z | 2.5 $\\pm$ 0.3 | 2.5 | true
            z | $2.5^{+0.2}_{-0.1}$ | 2.5 | true
            z | [2.5] | 2.5 | true
            z | (2.5) | 2.5 | true
            z | $\\sim$2.5 | 2.5 | true
            z | 2.5$^*$ | 2.5 | true
            z | 2.5 (phot) | 2.5 | true
            z | 2.4--2.6 | 2.5 | true
            z | 2.5 [2.1--2.8] | 2.5 | true
            z | $>$2 | 0 | false
            z | 0.0 | 0 | false
            z | $-$99 | 0 | false
            z | 99.0 | 0 | false
            $z_{phot}$ | 2.5 | 2.5 | true
            $z_{phot}$ & $z_{spec}$ | 3.1 & 2.5 | 2.5 | false
            $z_{spec}$ & $z_{model}$ | \\nodata & 2.5 | 2.5 | true
            z & z\\_type | 2.5 & phot | 2.5 | true
            z & z\\_type | 2.5 & spec | 2.5 | false
            """)
    void aRedshiftIsReadWithItsDoubts(String header, String cell, double redshift, boolean photometric) {
        ImageSystem system = read("ID & RA & Dec & " + header
                        + " \\\\/ 1.1 & 150.10000 & -2.20000 & \\\\/ 1.2 & 150.10500 & -2.20300 & " + cell + " \\\\")
                .systems()
                .get(0);

        assertThat(system.redshift().orElse(0)).isCloseTo(redshift, within(1e-12));
        assertThat(system.photometric()).isEqualTo(photometric);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Table 2. Images/ System Image RA Dec z/ 1 a 150.10000 −2.20000 2.5/ b 150.10500 − 2.20300/ Table 2 (continued)/ 2 a 150.10100 −2.20100 3.5/ b 150.10600 −2.20400 \"",
                "ID z RA Dec/ 1a 2.5 150.10000 −2.20000/ 1b 150.10500 −2.20300/ System 2/ 2a 3.5 150.10100 −2.20100/ 2b 150.10600 −2.20400/ a Redshift from Smith et al. 2019, at 2.51.",
                "ID RA Dec z mag/ 1a 150.10000 −2.20000 2.5 25.1/ 1b 150.10500 −2.20300 24.2/ *2a 150.10100 −2.20100 3.5 ± 0.001 26.0/ 2b 150.10600 −2.20400 25.5"
            })
    void textFromAPdfMayNameASystemAndItsRedshiftOnce(String text) {
        Catalog catalog = read(text);

        assertThat(Catalogs.outline(catalog)).isEqualTo("1:a,b 2:a,b");
        assertThat(catalog.systems())
                .extracting(system -> system.redshift().orElse(0))
                .containsExactly(2.5, 3.5);
        assertThat(Catalogs.sky(catalog).get(3).arcsecTo(new SkyPosition(150.106, -2.204)))
                .isLessThan(0.001);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1.1, z=2.5 | false
            z=2.5 1.1 | false
            ID 1.1 (zphot=2.5) | true
            1.1 candidate z~2.5 | true
            """)
    void aRegionsLabelMaySayMoreThanItsId(String label, boolean photometric) {
        Catalog catalog = read("image/ point(3,4) # text={" + label + "}/ point(30,4) # text={1.2}");

        assertThat(Catalogs.outline(catalog)).isEqualTo("1:1,2");
        assertThat(catalog.systems().get(0).redshift()).hasValue(2.5);
        assertThat(catalog.systems().get(0).photometric()).isEqualTo(photometric);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            id x y/ 2.1.1 10 10/ 2.1.2 11 10/ 2.2.1 90 70/ 2.2.2 91 70 | image before the knot
            system,id,x,y/ 1,1.1,3,4/ 1,1.2,9,4/ 2,1.3,3,8 | group the images differently
            id,x,y,z/ 1.1,3,4,2.0/ 1.2,9,4,3.0 | different redshifts
            id,x_fit,y_fit,dx,dy/ 1.1,30,40,0.1,0.2/ 1.2,9,4,-0.3,0.1 | may hold residuals
            system,x,y/ 1,1,9/ 1,2,7/ 1,3,5/ 1,4,3/ 1,5,1/ 1,6,2/ 1,7,4/ 1,8,6/ 1,9,8/ 1,10,9/ 1,11,5/ 1,12,1 | too many for one source
            """)
    void whereTwoReadingsArePossibleThereIsAWarning(String text, String warning) {
        assertThat(read(text).warnings()).singleElement().asString().contains(warning);
    }

    @Test
    void aLenstoolCatalogIsWrittenBackWithItsIdsAndItsOtherColumnsEvenAfterAnEdit() {
        List<String> rows = List.of(
                "2.1a 150.100000000 -2.200000000 0.21 0.34 12.0 2.5000 25.3",
                "2.1b 150.105000000 -2.203000000 0.4 0.4 0 2.5000 24",
                "A3 150.101000000 -2.201000000 1 1 0 0.0 0",
                "A4 150.106000000 -2.204000000 1 1 0 0.0 0");
        Catalog saved = CatalogCsv.parse("", CatalogCsv.toText(read("#REFERENCE 0/ " + String.join("\n", rows))));
        CatalogDraft edited = CatalogDraft.of(saved).addTo("2.1", Point.ORIGIN).rename("A", "7");

        assertThat(LenstoolWriter.toText(saved).lines().skip(1)).containsExactlyElementsOf(rows);
        assertThat(LenstoolWriter.toText(edited.catalog())
                        .lines()
                        .filter(line -> !line.startsWith("#"))
                        .map(line -> line.split(" ")[0]))
                .containsExactly("2.1a", "2.1b", "2.1c", "7.3", "7.4");
    }
}
