package fiji.plugin.fsq.io.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.catalog.LensedImage;
import fiji.plugin.fsq.catalog.Parity;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.sky.SkyPosition;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class OtherToolsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "#REFERENCE 3 150 60\n1.1 -180 360",
                "#REFERENCE 1 10:00:00 +60:00:00\n1.1 -180 360",
                "#REFERENCE 0 150 60\n1.1 150.1 60.1",
                "#REFERENCE 3 1 2\n#REFERENCE 0\n1.1 150.1 60.1"
            })
    void lenstoolsOffsetsAreDifferencesInRaAndDec(String start) {
        Catalog catalog = Catalogs.read(start + " 0.1 0.1 0 2 25\n");

        Catalogs.assertSameSky(Catalogs.sky(catalog), List.of(new SkyPosition(150.1, 60.1)), 1e-6);
    }

    @Test
    void aLenstoolReferenceAppliesFromWhereItStands() {
        Catalog catalog = Catalogs.read("#REFERENCE 2 100 200\n1a 1 2\n#REFERENCE 2 0 0\n1b 3 4\n");

        assertThat(catalog.frame()).isEqualTo(Frame.PIXELS);
        assertThat(catalog.positions()).containsExactly(new Point(101, 202), new Point(3, 4));
    }

    @ParameterizedTest
    @EnumSource(names = {"LENSTOOL_OFFSETS", "DS9", "SEXAGESIMAL"})
    void aUnitMeantForOtherFilesDoesNotTurnDegreesIntoArcsec(Specimen specimen) {
        Catalog catalog = Catalogs.read(specimen.text(), "arcsec");

        assertThat(catalog.positions()).isEqualTo(Catalogs.read(specimen.text()).positions());
        assertThat(catalog.notes()).last().asString().contains("was not used");
    }

    @ParameterizedTest
    @EnumSource(names = {"LENSTOOL", "NAMED_ONLY"})
    void aStatedUnitOverrulesAssumedDegrees(Specimen specimen) {
        assertThat(Catalogs.read(specimen.text(), "pixel").frame()).isEqualTo(Frame.PIXELS);
    }

    @Test
    void gralesKnotsAreNotTakenForIds() {
        Catalog catalog = Catalogs.read("3.1 5.5 2\n8.2 -4.5 2\n\n3.3 5.7 2\n8.4 -4.3 2\n");

        assertThat(catalog.positions()).startsWith(new Point(3.1, 5.5), new Point(8.2, -4.5));
    }

    @Test
    void aCommentMayNameGralesColumnsThoughOnlyFirstRowsHaveARedshift() {
        Catalog catalog = Catalogs.read("# x y z\n" + Specimen.GRALE.text());

        assertThat(Catalogs.content(catalog)).isEqualTo(Catalogs.content(Catalogs.read(Specimen.GRALE.text())));
        assertThat(catalog.warnings()).isEmpty();
    }

    @Test
    void ds9ShapesAreReadInAllTheirSpellings() {
        Catalog catalog = Catalogs.read("""
                # Region file format: DS9 version 4.1
                global color=green font="helvetica 10 normal roman"
                j2000; circle(13:11:30,-00:30:00,1") # color=#6a8 text={a;#.1}; point 197.875d -0.5d # text="a;#.2"
                ICRS
                +ellipse 13h11m30s -0d30m00s 2" 1" 30 # text='b.1'
                x point(197.875, -0.5) # font="times 9" text = {b.2}
                -circle(197,0,1") # text={b.3}
                line(197,0,198,0)
                circle(197.875,-0.5,1')
                """);

        assertThat(Catalogs.outline(catalog)).isEqualTo("a;#:1,2 b:1,2");
        Catalogs.assertSameSky(Catalogs.sky(catalog), Collections.nCopies(4, new SkyPosition(197.875, -0.5)), 1e-6);
        assertThat(catalog.notes()).singleElement().asString().contains("lines 7, 8");
        assertThat(catalog.warnings()).singleElement().asString().contains("no text", "line 9");
    }

    @Test
    void ds9RegionsWithoutTextAreGroupedByColor() {
        Catalog catalog = Catalogs.read("image\npoint(1,2) # color=red\npoint(3,4)\npoint(5,6) # color=red\n");

        assertThat(Catalogs.outline(catalog)).isEqualTo("red:1,2 default:1");
        assertThat(catalog.frame()).isEqualTo(Frame.PIXELS);
    }

    @Test
    void glaficsImageWithoutADelayIsTheZeroOfTheOthers() {
        Catalog catalog = Catalogs.read("""
                1 2 2.0 0.0
                1 2 1 0.01 0.1 0 0 1
                3 4 1 0.01 0.1 9.5 0.3 -1
                2 2
                5 6 1 0.01 0.1 0 0 0
                7 8 1 0.01 0.1 0 0 0
                """);

        assertThat(Catalogs.images(catalog))
                .extracting(image -> image.delay().orElse(-1))
                .containsExactly(0.0, 9.5, -1.0, -1.0);
        assertThat(Catalogs.images(catalog))
                .extracting(LensedImage::parity)
                .containsExactly(Parity.POSITIVE, Parity.NEGATIVE, Parity.UNKNOWN, Parity.UNKNOWN);
    }

    @Test
    void anImsFileGivesItsLastColumnAsOrderAndItsSignsAsParity() {
        List<Specimen.Image> reversed = new ArrayList<>(Specimen.IMAGES);
        Collections.reverse(reversed);

        List<LensedImage> images =
                Catalogs.read(Specimen.IMS.text(reversed)).systems().get(2).images();

        assertThat(images).extracting(image -> image.order().orElse(0)).containsExactly(4, 3, 2, 1);
        assertThat(images).extracting(LensedImage::line).containsExactly(8, 9, 10, 11);
        assertThat(images.get(0).parity()).isEqualTo(Parity.NEGATIVE);
    }

    @Test
    void aCommentThatNamesAresColumnsKeepsItsOrderOfRows() {
        Catalog catalog = Catalogs.read("# x y source image z\n" + Specimen.ARES.text());

        assertThat(Catalogs.content(catalog)).isEqualTo(Catalogs.content(Catalogs.read(Specimen.ARES.text())));
    }

    @Test
    void theOptionFormatSettlesWhatTheContentCannot() {
        String both = "1 5 1 7 2\n1 6 1 8 2\n";

        assertThatThrownBy(() -> Catalogs.read(both)).hasMessageContainingAll("format=ares", "format=a1689");
        assertThat(Catalogs.preview(both.getBytes(StandardCharsets.UTF_8), CatalogFormat.A1689, "")
                        .catalog()
                        .positions())
                .containsExactly(new Point(1, 7), new Point(1, 8));
    }

    @Test
    void thePreviewSaysWhatWasUnderstoodAndLeftOut() {
        String text = "My cluster\n" + Specimen.LENSTOOL_OFFSETS.text() + "#4.1 1 2 0.1 0.1 0 2 25\n";

        assertThat(Catalogs.preview(text.getBytes(StandardCharsets.UTF_8), "").summary())
                .isEqualTo("""
                        Format: Lenstool
                        Frame: on the sky, in arcsec west and north of RA 150.100000°, Dec -0.340000°
                        Systems: 3, with 11 images
                        Quads: 2
                        Not quads, so drawn but not used by the FSQ: 1 system (3)
                        Note: Left out as a title or as units: line 1.
                        Note: Left out because it is commented out: line 14.""");
    }
}
