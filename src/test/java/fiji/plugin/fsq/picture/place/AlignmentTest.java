package fiji.plugin.fsq.picture.place;

import static fiji.plugin.fsq.picture.Pictures.catalog;
import static fiji.plugin.fsq.picture.Pictures.options;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.io.catalog.CatalogCsv;
import fiji.plugin.fsq.io.catalog.CatalogReader;
import fiji.plugin.fsq.picture.Centroid;
import fiji.plugin.fsq.picture.Pictures;
import fiji.plugin.fsq.picture.ScreenPoint;
import fiji.plugin.fsq.sky.SkyPosition;
import fiji.plugin.fsq.sky.TangentPlane;
import fiji.plugin.fsq.testing.Reference;
import ij.IJ;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AlignmentTest {
    private static final Catalog QUAD =
            catalog(Frame.ARCSEC, new Point(0, 0), new Point(-1.5, 3.5), new Point(11, -4.5), new Point(8.5, 9.5));

    private final Observation picture = Observation.of(IJ.createImage("picture", "8-bit", 900, 700, 1));

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x_axis=right y_axis=up|520|490",
                "x_axis=left|80|490",
                "y_axis=down|520|310",
                "x_axis=up y_axis=left|390|180",
                "rotation=90|390|180"
            })
    void aTypedAlignmentPutsTheAxesWhereItSays(String axes, double x, double y) {
        Alignment.apply(picture, options("pixel_scale=1/20 origin=300,400 " + axes), QUAD);
        assertThat(onScreen(picture, QUAD, new Point(11, -4.5)).distanceTo(new Point(x, y)))
                .isLessThan(1e-9);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1.a@300,400; 1.b@330,330; 1.c@80,490",
                "0,0@300,400; -1.5,3.5@330,330; 11,-4.5@80,490",
                "80,490; 300,400; 1.b@330,330",
                "80,490; 300,400; 330,330"
            })
    void threePointsFixAMirroredPictureNamedOrNot(String marks) {
        Alignment alignment =
                Alignment.apply(picture, options("match=[" + marks + "]"), QUAD).orElseThrow();
        assertThat(onScreen(picture, QUAD, new Point(8.5, 9.5)).distanceTo(new Point(130, 210)))
                .isLessThan(1e-9);
        assertThat(alignment.summary())
                .isEqualTo("One pixel is 0.05″; +y points up; mirrored; residual 0.00 px rms over 3 points.");
        assertThat(alignment.warning()).isEmpty();
    }

    @Test
    void theResidualIsWhatNoSimilarityCanRemoveAndABadOneIsWarnedOf() {
        // A square stretched by 10 px along x and squeezed by 10 px along y misses each corner by 10√2.
        Alignment alignment = find("match=[1,1@410,310; -1,1@190,310; -1,-1@190,490; 1,-1@410,490]", QUAD);
        assertThat(alignment.residualPx()).isCloseTo(10 * Math.sqrt(2), within(1e-9));
        assertThat(alignment.warning()).isPresent();
    }

    @Test
    void anAlignedSkyCatalogGivesThePictureAWcs() {
        Catalog onSky = QUAD.inFrame(Frame.onSky(new TangentPlane(new SkyPosition(0, 0))), point -> point);
        Alignment.apply(picture, options("pixel_scale=0.05 origin=300,400"), onSky);
        SkyPosition sky = Observation.of(picture.image()).wcs().orElseThrow().toSky(new Point(301 + 72, 300 + 144));
        assertThat(sky.arcsecTo(new SkyPosition(-0.001, 0.002))).isLessThan(1e-6);
    }

    @Test
    void anArcsecCatalogAlignedOnAnImageWithAWcsGainsTheSky(@TempDir Path folder) {
        Observation fits = Pictures.open(Pictures.starFile(folder, Optional.of(Pictures.WCS)), "");
        Alignment.apply(fits, options("pixel_scale=0.1 origin=30,60 x_axis=left"), QUAD);
        Catalog placed = fits.place(QUAD).catalog();
        assertThat(placed.positions()).isEqualTo(QUAD.positions());
        assertThat(CatalogCsv.parse("saved", CatalogCsv.toText(placed)).frame()).isEqualTo(placed.frame());
        assertThat(placed.frame()
                        .sky()
                        .orElseThrow()
                        .toSky(new Point(1, 2))
                        .arcsecTo(Pictures.WCS.toSky(new Point(21, 40))))
                .isLessThan(1e-6);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "match=[300,400; 330,330]|three or more",
                "match=[0,0@100,100; 1,1@200,200; 2,2@300,300]|one line",
                "match=[0,0@100,100; 0,0@200,200; 0,0@300,100]|coincide",
                "match=[5,5; 5,5; 5,5]|match no images",
                "match=[100,100; 500,100; 300,110; 300,600]|match no images",
                "match=[1.z@1,1; 1.a@5,9; 1.b@50,3]|no image \"1.z\"",
                "pixel_scale=1|origin is missing",
                "x_axis=left|pixel_scale is missing",
                "pixel_scale=1 origin=0,0 x_axis=down|right angles",
                "pixel_scale=1 match=[1,1;2,2;3,9]|either"
            })
    void whatFixesNoAlignmentIsRefused(String text, String cause) {
        assertThatThrownBy(() -> find(text, QUAD))
                .isInstanceOf(FsqException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aSymmetricQuadIsNotGuessedAt() {
        Catalog cross = catalog(Frame.ARCSEC, new Point(2, 0), new Point(-2, 0), new Point(0, 1), new Point(0, -1));
        assertThatThrownBy(() -> find("match=[500,400; 100,400; 300,300; 300,500]", cross))
                .hasMessageContaining("more than one way");
    }

    @Test
    void roughClicksOnSdssJ1004PutTheOtherImagesOnThePicture() {
        Observation hubble = Pictures.open(Reference.path("pictures/sdssj1004_50x50arcsec.jpg"), "");
        Catalog catalog = CatalogReader.read(Reference.path("catalogs/sdssj1004_grale.txt"));
        List<AlignmentPoint> marks = Stream.of(new Point(592, 697), new Point(361, 608), new Point(339, 531))
                .map(click -> hubble.screen().toFits(ScreenPoint.ofPoint(click.x(), click.y())))
                .map(pixel -> Centroid.snap(hubble.image().getProcessor(), pixel))
                .map(pixel ->
                        new AlignmentPoint(Optional.empty(), hubble.screen().toScreen(pixel)))
                .toList();
        Alignment alignment = Alignment.apply(hubble, options("match=[" + AlignmentPoint.text(marks) + "]"), catalog)
                .orElseThrow();

        assertThat(alignment.warning().orElseThrow()).contains("by chance");
        assertThat(alignment.toPixel().scale()).isCloseTo(20.48, within(0.1));
        assertThat(onScreen(hubble, catalog, new Point(8.399, 9.707)).distanceTo(new Point(537, 408)))
                .isLessThan(2);
        assertThat(onScreen(hubble, catalog, new Point(7.197, 4.603)).distanceTo(new Point(511, 516)))
                .isLessThan(5);
    }

    private Alignment find(String text, Catalog catalog) {
        return Alignment.find(picture.screen(), options(text), catalog).orElseThrow();
    }

    private static Point onScreen(Observation observation, Catalog catalog, Point position) {
        ScreenPoint point =
                observation.screen().toScreen(observation.place(catalog).toPixel(position));
        return new Point(point.pointX(), point.pointY());
    }
}
