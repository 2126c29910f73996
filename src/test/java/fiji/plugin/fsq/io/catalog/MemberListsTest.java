package fiji.plugin.fsq.io.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.MemberGalaxy;
import fiji.plugin.fsq.geometry.Point;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Member lists as surveys give them. All hold the same twelve galaxies, in one way or another. */
class MemberListsTest {
    private static final Catalog IMAGES =
            Catalogs.read("# id x_arcsec y_arcsec\n1.1 20 3\n1.2 -18 -5\n2.1 2 25\n2.2 -4 -21\n");
    private static final double[] MAGNITUDES = {17.5, 19.1, 19.8, 20.3, 20.9, 21.2, 21.6, 21.9, 22.1, 22.4, 22.6, 22.7};

    @TempDir
    Path folder;

    private static Point position(int galaxy) {
        return Point.polar(1.5 + 4 * galaxy, 1 + 2.4 * galaxy);
    }

    /** In the pattern, X and Y stand for the position, M for the magnitude, F for the flux and so on. */
    private static String table(String header, String pattern, String more) {
        StringBuilder text = new StringBuilder(header.isEmpty() ? "" : header + "\n");
        for (int i = 0; i < MAGNITUDES.length; i++) {
            double flux = Math.pow(10, -0.4 * (MAGNITUDES[i] - 23.9));
            Map<Character, Object> values = Map.of(
                    'I',
                    i + 1,
                    'X',
                    position(i).x(),
                    'Y',
                    position(i).y(),
                    'M',
                    MAGNITUDES[i],
                    'F',
                    flux,
                    'L',
                    Math.log10(flux) + 9,
                    'A',
                    MAGNITUDES[i] - 41.7,
                    'E',
                    0.01 * (i + 1),
                    'N',
                    25.5 - 0.3 * i,
                    'S',
                    i % 3 == 0 ? "24.5" : "99.0");
            Map<Character, Object> others =
                    Map.of('T', MAGNITUDES[i] + 1.2 + 0.03 * (i % 4), 'V', 120_000 + 700 * (i % 5 - 2));
            pattern.chars()
                    .mapToObj(letter -> (char) letter)
                    .forEach(letter -> text.append(values.getOrDefault(letter, others.getOrDefault(letter, letter))));
            text.append('\n');
        }
        return text + (more.isEmpty() ? "" : more.replace('/', '\n') + "\n");
    }

    private Catalog read(String text) throws IOException {
        return MemberReader.addTo(IMAGES, Files.writeString(folder.resolve("members.txt"), text));
    }

    private static void assertTheTwelve(Catalog catalog) {
        List<MemberGalaxy> members = catalog.cluster().members();
        assertThat(members).hasSize(MAGNITUDES.length);
        for (int i = 0; i < MAGNITUDES.length; i++) {
            assertThat(members.get(i).position()).isEqualTo(position(i));
            assertThat(members.get(i).magnitude() - members.get(0).magnitude())
                    .isCloseTo(MAGNITUDES[i] - MAGNITUDES[0], within(1e-9));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x,y,magerr_auto,mag_auto                | X,Y,E,M
            x,y,dmag,e_Rmag,imag                    | X,Y,E,E,M
            x,y,petroMagErr_r,petroMag_r            | X,Y,E,M
            x,y,g-r [mag],mu_max,r                  | X,Y,E,N,M
            x,y,mag_u,mag_i                         | X,Y,N,M
            x,y,psfMag_r,cModelMag_r                | X,Y,T,M
            x,y,F275W,F814W                         | X,Y,N,M
            x,y,f435w_mag,f160w_mag                 | X,Y,S,M
            x,y,a,b,theta,z [mag]                   | X,Y,E,E,N,M
            x,y,magnification,magnitude             | X,Y,N,M
            x,y,flux_radius,fluxerr_auto,flux_auto  | X,Y,N,E,F
            x,y,e_f200w,f_f200w                     | X,Y,E,F
            x,y,F200W (nJy)                         | X,Y,F
            x,y,mag [uJy]                           | X,Y,F
            x,y,luminosity                          | X,Y,F
            x,y,logL                                | X,Y,L
            x,y,M_V                                 | X,Y,A
            x,y,FLUX_MAX,FLUX_APER,FLUX_AUTO        | X,Y,N,N,F
            x,y,apflux_r,flux_w1,flux_r             | X,Y,N,N,F
            x,y,imag,e_imag,iKmag                   | X,Y,T,E,M
            x,y,mag,type,vel_disp,cz                | X,Y,M,I,210,V
            gal_x;gal_y;Kmag;zphot                  | X;Y;M;0.4
            x,y,ra_deg,dec_deg,mag,from,strength_ratio | X,Y,,,M,list,E
            # id x y a b theta z mag                | I X Y 1 1 0 0.4 M
            ''                                      | X Y M
            ''                                      | I X Y M E 0
            ''                                      | I X Y 1 1 0 M 0
            ''                                      | X Y F E N
        ''                                      | X Y F
        x,y,bulge_mag,match_mag,total_mag       | X,Y,T,N,M
        x,y,nn_abmag,isophotal_abmag            | X,Y,N,M
        x,y,neighbour_mag,mag_nearest,mag_total | X,Y,N,N,M
        x,y,FLUX_COLOR03_TOTAL_F150W            | X,Y,F
        x,y,color_mag,mag_extinction_corrected  | X,Y,E,M
            """)
    void theColumnOfBrightnessIsFoundAmongOthers(String header, String pattern) throws IOException {
        Catalog catalog = read(table(header, pattern, ""));

        assertTheTwelve(catalog);
        assertThat(catalog.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "-1", "-9.0", "99", "-99.0", "99.999", "nan", "inf", ">27", ""})
    void aNullIsNoGalaxy(String magnitude) throws IOException {
        Catalog catalog = read(table("x,y,mag", "X,Y,M", "7.5,7.5," + magnitude));

        assertTheTwelve(catalog);
        assertThat(String.join(" ", catalog.notes())).contains("line 14");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x,y,mag,stellarity | X,Y,M,0.1    | 7.5,7.5,18,0.98            | star: line 14
            x,y,mag,type       | X,Y,M,GALAXY | 7.5,7.5,18,STAR            | star: line 14
            x,y,mag,z          | X,Y,M,0.4    | 7.5,7.5,18,0.12/9,3,22,0.6 | background of a cluster at 0.4: lines 14, 15
            x,y,mag,kind       | X,Y,M,gal    | 7.5,7.5,18,star            | star: line 14
        x,y,mag,z_lit      | X,Y,M,0.4    | 7.5,7.5,18,1.3             | background
        x,y,mag,extendedness | X,Y,M,1    | 7.5,7.5,18,0               | star: line 14
            x,y,r,type         | X,Y,M,3      | 7.5,7.5,18,6               | star: line 14
            x,y,r,type         | X,Y,M,ser    | 7.5,7.5,18,b'PSF '         | star: line 14
            x,y,mag,CLASS_STAR_I | X,Y,M,0.1  | 7.5,7.5,18,0.98            | star: line 14
            x,y,mag,EXTENDED_CLASS_COADD | X,Y,M,3 | 7.5,7.5,18,0          | star: line 14
            x,y,mag,parallax   | X,Y,M,       | 7.5,7.5,18,1.2             | star: line 14
            x,y,iPSFMag,iKronMag | X,Y,T,M    | 7.5,7.5,17.95,18           | star: line 14
            x,y,mag,z,QF       | X,Y,M,0.4,3  | 7.5,7.5,18,0.0000,4        | star: line 14
            x,y,mag,z          | X,Y,M,0.4    | 7.5,7.5,18,-0.0002         | star: line 14
            x,y,mag,cz         | X,Y,M,V      | 7.5,7.5,18,21000           | background: line 14
            x,y,mag,V [km/s]   | X,Y,M,V      | 7.5,7.5,18,21000           | background: line 14
            x;y;mag;cz         | X;Y;M;119.900 | 7.5;7.5;18;21.000         | background: line 14
            x,y,mag,v_los      | X,Y,M,N      | 7.5,7.5,18,-60000          | background: line 14
            x,y,mag,z_phot_median | X,Y,M,0.4 | 7.5,7.5,18,0.07            | background
            x,y,mag,zb         | X,Y,M,0.4    | 7.5,7.5,18,1.3             | background
            x,y,mag            | X,Y,M        | 20.1,3,21/-18,-5,22        | lies on a lensed image
            x,y,mag            | X,Y,M        | 0.9,1.3,17.6               | same place
            x,y,mag            | X,Y,M        | 90,60,14.5                 | outshines
            x,y,mag            | X,Y,M        | 7.5,7.5,3.3                | far from all the others
            x,y,F200W          | X,Y,F        | ''                         | read as fluxes
            ''                 | X Y E M      | ''                         | column 4 holds the magnitudes
            """)
    void whatCannotBeAMemberIsLeftOutWithAWarning(String header, String pattern, String more, String warning)
            throws IOException {
        Catalog catalog = read(table(header, pattern, more));

        assertTheTwelve(catalog);
        assertThat(catalog.warnings()).singleElement().asString().contains("members.txt", warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x,y,mag | X,Y,F  | ''           | unlike the magnitudes
            x,y,mag | X,Y,E  | ''           | unlike the magnitudes
            x,y,mag | X,Y,25 | ''           | the same magnitude
            x,y,mag | X,Y,M  | 7.5,7.5,13.2 | 4.3 magnitudes fainter than line 14
            x,y,mag | N,Y,M  | ''           | frame and unit
            x,y,mag | X,Y,S  | ''           | no magnitude
            x,y,mag,FLUX_RADIUS | X,Y,M,N | 7.5,7.5,18,2.1  | far smaller than the other bright galaxies: line 14
            x,y,mag,compact     | X,Y,M,0 | 7.5,7.5,18,1    | compact, whose meaning is unknown
        x,y,F814W,next_F814W | X,Y,M,N | ''             | member_columns=mag:next_F814W
        x,y,mag,MU_MAX      | X,Y,M,T | 7.5,7.5,18,15.5 | far smaller than the other bright galaxies: line 14
            x,y,rmag,gmag       | X,Y,M,T | 7.5,7.5,18,18.3 | redder than the other bright galaxies: line 14
            """)
    void aListThatMakesNoSenseGetsAWarning(String header, String pattern, String more, String warning)
            throws IOException {
        assertThat(read(table(header, pattern, more)).warnings())
                .singleElement()
                .asString()
                .contains(warning);
    }

    @Test
    void aSecondCatalogOfTheSameGalaxiesIsFoundDespiteAnOffset() throws IOException {
        String again = IntStream.range(0, 6)
                .mapToObj(i -> (position(i).x() + 0.5) + "," + position(i).y() + "," + MAGNITUDES[i])
                .collect(Collectors.joining("/"));

        Catalog catalog = read(table("x,y,mag", "X,Y,M", again));

        assertTheTwelve(catalog);
        assertThat(catalog.warnings()).singleElement().asString().contains("same place");
    }

    @Test
    void aRowOfUnitsOutranksAName() throws IOException {
        assertTheTwelve(read(table("x,y,mag\narcsec,arcsec,uJy", "X,Y,F", "")));
    }

    @ParameterizedTest
    @CsvSource({
        "is_member, True, False",
        "P, 0.97, 0.08",
        "used, 1, 0",
        "flag_interloper, no, yes",
        "FLAG_POINTSRC, False, True",
        "is_point_like, 0, 1",
        "is_extended, T, F",
        "gaia_star, 0, 1"
    })
    void aFlagOfMembershipIsFollowed(String name, String member, String other) throws IOException {
        assertTheTwelve(
                read(table("x,y,mag," + name, "X,Y,M,?", "7.5,7.5,18," + other).replace("?", member)));
    }

    @Test
    void redshiftsWithoutAHeaderAreKnownByGatheringAtTheClusters() throws IOException {
        Catalog catalog = read(table("", "I X Y 0.401 3 1 M", "13 7.5 7.5 0.12 3 1 18"));

        assertTheTwelve(catalog);
        assertThat(catalog.warnings()).singleElement().asString().contains("column 4 holds the redshifts");
    }

    @Test
    void aUcdOutranksAName() throws IOException {
        String fields = """
                <VOTABLE><RESOURCE><TABLE><FIELD name="x" datatype="double"/><FIELD name="y" datatype="double"/>
                <FIELD name="mag2" datatype="double" ucd="stat.error;phot.mag"/><FIELD name="tot" datatype="double" ucd="phot.flux"/>
                <DATA><TABLEDATA>""";

        assertTheTwelve(read(table(fields, "<tr><td>X</td><td>Y</td><td>N</td><td>F</td></tr>", "")
                        .replace("tr>", "TR>")
                        .replace("td>", "TD>")
                + "</TABLEDATA></DATA></TABLE></RESOURCE></VOTABLE>"));
    }
}
