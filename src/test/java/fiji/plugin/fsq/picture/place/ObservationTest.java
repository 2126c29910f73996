package fiji.plugin.fsq.picture.place;

import static fiji.plugin.fsq.picture.Pictures.SOURCE;
import static fiji.plugin.fsq.picture.Pictures.WCS;
import static fiji.plugin.fsq.picture.Pictures.catalog;
import static fiji.plugin.fsq.picture.Pictures.open;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.catalog.Unit;
import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.picture.Centroid;
import fiji.plugin.fsq.picture.Pictures;
import fiji.plugin.fsq.picture.ScreenFrame;
import fiji.plugin.fsq.picture.ScreenPoint;
import fiji.plugin.fsq.sky.SkyPosition;
import fiji.plugin.fsq.sky.TangentPlane;
import fiji.plugin.fsq.sky.Wcs;
import ij.ImagePlus;
import ij.io.FileSaver;
import ij.io.Opener;
import ij.plugin.FITS_Reader;
import ij.process.ImageProcessor;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ObservationTest {
    private static final Point UPSIDE_DOWN = new Point(SOURCE.x(), Pictures.HEIGHT + 1 - SOURCE.y());

    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void writeStar() {
        file = Pictures.starFile(folder, Optional.of(WCS));
    }

    @Test
    void theScreensTwoConventionsDifferByHalfAPixel() {
        ScreenFrame screen = new ScreenFrame(120, 80);
        assertThat(screen.toFits(ScreenPoint.ofPoint(0, 79))).isEqualTo(new Point(1, 1));
        assertThat(screen.toFits(ScreenPoint.ofArea(0, 80))).isEqualTo(new Point(0.5, 0.5));
        ScreenPoint point = screen.toScreen(new Point(31, 59));
        assertThat(List.of(point.pointX(), point.pointY(), point.areaX(), point.areaY()))
                .containsExactly(30.0, 21.0, 30.5, 21.5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "cutout=11:70,30:80", "cutout=[12:300,31:300] bin=2", "cutout_sky=0.00096,-29.99921,4"})
    void aSourceIsFoundWhereEveryKindOfCatalogPutsIt(String options) {
        Observation observation = open(file, options);
        TangentPlane plane = new TangentPlane(new SkyPosition(0.01, -30.01));
        Wcs other =
                Wcs.tan(new SkyPosition(0, -30), new Point(900, 900), Affine.similarity(0.03, 2, true, Point.ORIGIN));
        SkyPosition onSky = WCS.toSky(SOURCE);
        for (Catalog catalog : List.of(
                catalog(Frame.PIXELS, SOURCE),
                catalog(observation.pixelFrame(), SOURCE),
                catalog(Frame.onSky(plane), plane.fromSky(onSky)),
                catalog(Frame.pixelsOf(other), other.fromSky(onSky)))) {
            Placement placement = observation.place(catalog);
            Point position = catalog.positions().get(0);
            Point pixel = placement.toPixel(position);
            Point found = Centroid.snap(observation.image().getProcessor(), pixel.plus(new Point(1, -1)));
            assertThat(found.distanceTo(pixel)).isLessThan(0.01);
            assertThat(placement.toCatalog(pixel).distanceTo(position)).isLessThan(1e-6);
            assertThat(placement.catalog().positions()).isEqualTo(catalog.positions());
            assertThat(placement
                            .catalog()
                            .frame()
                            .sky()
                            .orElseThrow()
                            .toSky(position)
                            .arcsecTo(onSky))
                    .isLessThan(1e-6);
            assertThat(placement.catalog().warnings()).isEmpty();
        }
    }

    @Test
    void aCutoutsHeaderDescribesTheCutout() {
        Observation cutout = open(file, "cutout=11:70,30:80 bin=3");
        ImagePlus copy = new ImagePlus("copy", cutout.image().getProcessor());
        copy.setProperty("Info", cutout.image().getInfoProperty());
        Wcs fromHeader = Observation.of(copy).wcs().orElseThrow();
        assertThat(fromHeader.toSky(new Point(1, 2)).arcsecTo(WCS.toSky(new Point(12, 34))))
                .isLessThan(1e-6);
    }

    @Test
    void wcsCutoutAndAlignmentSurviveATiff() {
        Observation before = open(file, "cutout=11:70,30:80 bin=2");
        before.align(Frame.ARCSEC, Affine.similarity(3, 1, true, new Point(7, 9)));
        Path tiff = folder.resolve("saved.tif");
        new FileSaver(before.image()).saveAsTiff(tiff.toString());
        Observation after = open(tiff, "");
        assertThat(after.wcs()).isPresent().isEqualTo(before.wcs());
        assertThat(after.locate(catalog(Frame.PIXELS)).toPixel(new Point(11.5, 30.5)))
                .isEqualTo(new Point(1, 1));
        assertThat(after.locate(catalog(Frame.ARCSEC)).toPixel(Point.ORIGIN)).isEqualTo(new Point(7, 9));
    }

    @Test
    void theFirstSavedFormStillReadsAndANewerOneIsNotGuessedAt() {
        ImagePlus image = new ImagePlus("old", ScreenFrame.pixelsOf(Pictures.star(SOURCE, 1, 0)));
        String saved = "version=1\nsize=120 80\nfingerprint=\nfrom_pixels=1.0 0.0 0.0 1.0 -10.0 -20.0\nwarning=a=b";
        image.setProp("FSQ.picture", saved);
        assertThat(Observation.of(image).locate(catalog(Frame.PIXELS)).toPixel(new Point(11, 22)))
                .isEqualTo(new Point(1, 2));
        assertThat(Observation.of(image).warnings()).containsExactly("a=b");
        image.setProp("FSQ.picture", saved.replace("version=1", "version=2"));
        assertThat(Observation.of(image).warnings()).singleElement().asString().contains("newer");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void withOneSourceAFlipOrAQuarterTurnIsFollowedACropIsNoticedAndAFilterIsHarmless(boolean ours) {
        Supplier<ImagePlus> fresh = () -> ours ? open(file, "").image() : new Opener().openImage(file.toString());
        ImagePlus whole = fresh.get();
        whole.setRoi(5, 5, 50, 50);
        assertStale(whole.crop(), "cropped");

        ImagePlus flipped = fresh.get();
        flipped.getProcessor().flipHorizontal();
        assertSourceAt(flipped, new Point(Pictures.WIDTH + 1 - SOURCE.x(), SOURCE.y()));
        flipped.getProcessor().flipHorizontal();
        flipped.getProcessor().smooth();
        assertThat(Observation.of(flipped).wcs()).contains(WCS);

        ImagePlus square = open(file, "cutout=1:80,1:80").image();
        square.setProcessor(square.getProcessor().rotateLeft());
        assertSourceAt(square, new Point(81 - SOURCE.y(), SOURCE.x()));
    }

    @Test
    void aFitsThatImageJReadUpsideDownKeepsItsSky() {
        FITS_Reader.flipImages(false);
        try {
            assertSourceAt(new Opener().openImage(file.toString()), UPSIDE_DOWN);
        } finally {
            FITS_Reader.flipImages(true);
        }
    }

    @Test
    void skewedPixelsAreAnalyzedOnTheTangentPlaneButEditedAsTheyAre() {
        Wcs oblong = Wcs.tan(new SkyPosition(10, 20), Point.ORIGIN, new Affine(0.1, 0, 0, 0.2, 0, 0));
        Observation observation = open(Pictures.starFile(folder, Optional.of(oblong)), "");
        Catalog pixels = catalog(Frame.PIXELS, new Point(10, 10), new Point(30, 50));
        Placement placement = observation.place(pixels);
        Point second = placement.catalog().positions().get(1);
        assertThat(placement.catalog().frame().unit()).isEqualTo(Unit.ARCSEC);
        assertThat(placement.catalog().notes()).singleElement().asString().contains("arcsec");
        assertThat(second.distanceTo(new Point(1, 4))).isLessThan(1e-3);
        assertThat(placement.toPixel(second).distanceTo(new Point(30, 50))).isLessThan(1e-6);
        assertThat(placement.toCatalog(new Point(30, 50)).distanceTo(second)).isLessThan(1e-6);
        assertThat(observation.locate(pixels).catalog().positions()).isEqualTo(pixels.positions());
    }

    /** The polynomial doubles the second axis, so a step of (20, 40) pixels of 0.1″ is one of (2″, 8″). */
    @Test
    void pixelsThatTpvDistortsAreAnalyzedOnTheSkyToo() {
        Map<String, String> cards =
                new HashMap<>(Wcs.tan(new SkyPosition(10, 20), Point.ORIGIN, new Affine(0.1, 0, 0, 0.1, 0, 0))
                        .cards());
        cards.putAll(Map.of("CTYPE1", "RA---TPV", "CTYPE2", "DEC--TPV", "PV1_1", "1", "PV2_1", "2"));
        Observation observation = open(Pictures.starFile(folder, Wcs.fromCards(cards)), "");
        Catalog placed = observation
                .place(catalog(Frame.PIXELS, new Point(10, 10), new Point(30, 50)))
                .catalog();
        assertThat(placed.frame().unit()).isEqualTo(Unit.ARCSEC);
        assertThat(placed.warnings()).isEmpty();
        assertThat(placed.positions().get(1).distanceTo(new Point(1, 4))).isLessThan(1e-3);
    }

    @Test
    void aCatalogOffThePictureIsWarnedOfAndOneWithNoPlaceIsRefused() {
        Observation observation = open(file, "");
        assertThat(observation
                        .place(catalog(Frame.PIXELS, SOURCE, new Point(121, 5)))
                        .catalog()
                        .warnings())
                .containsExactly("1 of the catalog's 2 images lies outside star.fits.");
        Catalog farSide = catalog(Frame.onSky(new TangentPlane(new SkyPosition(180, 30))), Point.ORIGIN);
        assertThat(observation.place(farSide).catalog().warnings())
                .singleElement()
                .asString()
                .contains("whole catalog");
        assertThatThrownBy(() -> observation.place(catalog(Frame.ARCSEC, SOURCE)))
                .hasMessageContaining("Align Picture");
        Observation bare = open(Pictures.starFile(folder, Optional.empty()), "");
        assertThatThrownBy(() -> bare.place(farSide)).hasMessageContainingAll("no usable WCS", "Align Picture");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aFitsFromScifioOrBioFormatsKeepsItsSkyAndIsWarnedOfIfItsFileIsUnknown(boolean knowsItsFile) {
        ImageProcessor pixels = open(file, "").image().getProcessor();
        pixels.flipVertical();
        ImagePlus image = new ImagePlus("star.fits", pixels);
        image.setProperty(
                "Info",
                " BitsPerPixel = 32\nNAXIS1 = 120\nNAXIS2 = 80\n"
                        + WCS.cards().entrySet().stream()
                                .map(card -> card.getKey() + " = "
                                        + (card.getKey().startsWith("CTYPE")
                                                ? "'" + card.getValue() + "'"
                                                : card.getValue()))
                                .collect(Collectors.joining("\n")));
        if (knowsItsFile) {
            image.setFileInfo(new Opener().openImage(file.toString()).getOriginalFileInfo());
        }
        assertSourceAt(image, UPSIDE_DOWN);
        assertThat(Observation.of(image).warnings())
                .hasSize(knowsItsFile ? 0 : 1)
                .allMatch(warning -> warning.contains("upside down"));
    }

    private static void assertSourceAt(ImagePlus image, Point pixel) {
        Observation observation = Observation.of(image);
        assertThat(Centroid.snap(image.getProcessor(), pixel).distanceTo(pixel)).isLessThan(0.05);
        assertThat(observation.wcs().orElseThrow().fromSky(WCS.toSky(SOURCE)).distanceTo(pixel))
                .isLessThan(1e-6);
        assertThat(observation.locate(catalog(Frame.PIXELS)).toPixel(SOURCE).distanceTo(pixel))
                .isLessThan(1e-6);
    }

    private static void assertStale(ImagePlus image, String cause) {
        Observation observation = Observation.of(image);
        assertThat(observation.wcs()).isEmpty();
        assertThat(observation.warnings()).singleElement().asString().contains(cause);
    }
}
