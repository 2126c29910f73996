package fiji.plugin.fsq.photometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.catalog.LensingCluster;
import fiji.plugin.fsq.catalog.MemberGalaxy;
import fiji.plugin.fsq.catalog.edit.CatalogDraft;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.lens.EllipticalShape;
import fiji.plugin.fsq.picture.open.PictureGalaxies;
import fiji.plugin.fsq.picture.open.PictureLight;
import ij.ImagePlus;
import ij.process.ByteProcessor;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.junit.jupiter.api.Test;

class MemberFinderTest {
    private static final ImagePlus COLOR = PaintedField.inColor();
    private static final List<MemberGalaxy> TRUE = PaintedField.MEMBERS;
    private static final Catalog CATALOG = PaintedField.catalog();

    private static MemberFinder finder(ImagePlus image, Catalog catalog) {
        return MemberFinder.on(PictureLight.of(image, catalog), Progress.NONE);
    }

    private static Catalog listing(List<MemberGalaxy> members) {
        return CATALOG.withCluster(LensingCluster.UNKNOWN.withMembers(members));
    }

    private static void assertAt(List<MemberGalaxy> found, Stream<Point> expected) {
        List<Point> places = expected.toList();
        assertThat(found).hasSameSizeAs(places);
        assertThat(places)
                .allSatisfy(place ->
                        assertThat(found).anyMatch(member -> member.position().distanceTo(place) < 0.7));
    }

    private static Stream<Point> truePlaces() {
        return TRUE.stream().map(MemberGalaxy::position);
    }

    private static MemberFinder kept(ImagePlus image, Catalog catalog) {
        return PictureGalaxies.measure(image, PictureLight.of(image, catalog), Progress.NONE);
    }

    @Test
    void oneMoreSystemAmongTheOthersIsSearchedOnWhatWasMeasuredAndIsNoMember() {
        ImagePlus image = PaintedField.inColor();
        Census first = kept(image, CATALOG).census(Progress.NONE);
        List<Point> lensed = List.of(TRUE.get(5).position(), TRUE.get(6).position());

        MemberFinder next =
                kept(image, CATALOG.withSystems(List.of(CATALOG.systems().get(0), CatalogDraft.systemAt("2", lensed))));

        assertThat(next.census(Progress.NONE)).isSameAs(first);
        assertAt(next.withListed(), truePlaces().filter(place -> !lensed.contains(place)));
    }

    @Test
    void changedPixelsAndImagesInAnotherPartAreMeasuredAnew() {
        ImagePlus image = PaintedField.inColor();
        Catalog corner =
                CATALOG.withSystems(List.of(CatalogDraft.systemAt("1", List.of(new Point(5, 5), new Point(9, 9)))));
        assertThat(kept(image, corner).withListed()).hasSizeLessThan(TRUE.size());
        assertAt(kept(image, CATALOG).withListed(), truePlaces());

        Stream.of(1, 2, 3).forEach(band -> image.getStack().getProcessor(band).flipHorizontal());

        assertThat(kept(image, CATALOG).withListed().get(0).position().x())
                .isCloseTo(PaintedField.WIDTH + 1 - PaintedField.CENTRAL.x(), within(0.7));
    }

    @Test
    void bandsInAnyUnitsGiveTheMembersAloneWithTheirMagnitudes() {
        List<MemberGalaxy> found = finder(COLOR, CATALOG).withListed();

        assertAt(found, truePlaces());
        for (int i = 0; i < TRUE.size(); i++) {
            assertThat(found.get(i).magnitude() - found.get(3).magnitude())
                    .isCloseTo(TRUE.get(i).magnitude() - TRUE.get(3).magnitude(), within(0.15));
        }
    }

    @Test
    void aPictureWithNoKnownScaleGivesTheSame() {
        assertAt(finder(COLOR, CATALOG.inFrame(Frame.PIXELS, point -> point)).withListed(), truePlaces());
    }

    @Test
    void aSaturatedGrayPrintWithABlackBorderKeepsItsCentralGalaxy() {
        ImageProcessor print = PaintedField.band(1, flux -> 235 - 55 * FastMath.asinh(flux / 8))
                .convertToByte(false);
        print.setColor(0);
        print.fillRect(0, 0, 25, PaintedField.HEIGHT);
        assertThat(print.get(172, 141)).isZero();

        List<MemberGalaxy> found =
                finder(new ImagePlus("print", print), CATALOG).withListed();

        assertAt(found, Stream.concat(truePlaces(), Stream.of(PaintedField.BLUE_GALAXY)));
        assertThat(found.get(0).position().distanceTo(PaintedField.CENTRAL)).isLessThan(0.7);
    }

    @Test
    void aCentralGalaxyThatIsBurnedOutOverManyArcsecondsIsOneMember() {
        FloatProcessor burned = PaintedField.band(1, flux -> flux);
        for (int i = 0; i < burned.getPixelCount(); i++) {
            Point at =
                    new Point(i % PaintedField.WIDTH + 1, PaintedField.HEIGHT - Math.floorDiv(i, PaintedField.WIDTH));
            burned.setf(i, (float) Math.min(
                    100, burned.getf(i) + 100 * Math.exp(4 - at.distanceTo(PaintedField.CENTRAL) / 5)));
        }

        List<MemberGalaxy> found =
                finder(new ImagePlus("burned", burned), CATALOG).withListed();

        assertThat(found)
                .filteredOn(member -> member.position().distanceTo(PaintedField.CENTRAL) < 28)
                .containsExactly(found.get(0));
        assertThat(found.get(0).position().distanceTo(PaintedField.CENTRAL)).isLessThan(1.5);
    }

    @Test
    void aLopsidedEnvelopeAddsNoBrightMember() {
        FloatProcessor light = PaintedField.band(1, flux -> flux);
        EllipticalShape envelope = EllipticalShape.of(PaintedField.CENTRAL.plus(new Point(4, 2)), 0.6, 0.5);
        for (int i = 0; i < light.getPixelCount(); i++) {
            double radius = envelope.radius(
                    i % PaintedField.WIDTH + 1, PaintedField.HEIGHT - Math.floorDiv(i, PaintedField.WIDTH));
            light.setf(i, (float) (light.getf(i) + 600 * Math.exp(-radius / 20)));
        }

        List<MemberGalaxy> found =
                finder(new ImagePlus("envelope", light), CATALOG).withListed();

        assertAt(
                found.stream().filter(member -> member.magnitude() < 22).toList(),
                Stream.concat(truePlaces(), Stream.of(PaintedField.BLUE_GALAXY)));
    }

    @Test
    void aCentralImageDoesNotTakeTheCentralGalaxyAway() {
        Catalog five = CatalogDraft.of(CATALOG)
                .addTo("1", PaintedField.CENTRAL.plus(new Point(1, 1)))
                .catalog();

        assertAt(finder(COLOR, five).withListed(), truePlaces());
    }

    @Test
    void aListGainsWhatItLacksOnItsOwnScale() {
        List<MemberGalaxy> list = TRUE.stream()
                .skip(1)
                .map(member -> new MemberGalaxy(member.position(), member.magnitude() - 40))
                .toList();

        List<MemberGalaxy> found = finder(COLOR, listing(list)).withListed();

        assertThat(found).startsWith(list.toArray(MemberGalaxy[]::new)).hasSize(TRUE.size());
        assertThat(found.get(list.size()).origin()).isEqualTo(MemberGalaxy.Origin.PICTURE);
        assertThat(found.get(list.size()).magnitude()).isCloseTo(17 - 40, within(0.25));
    }

    @Test
    void aClickTakesAGalaxyOfAnyColorButNoEmptySky() {
        MemberFinder finder = finder(COLOR, listing(TRUE));
        MemberGalaxy clicked = finder.memberAt(PaintedField.BLUE_GALAXY.plus(new Point(2, -2)));

        assertThat(clicked.position().distanceTo(PaintedField.BLUE_GALAXY)).isLessThan(0.3);
        assertThat(clicked.magnitude())
                .isCloseTo(19 - 2.5 * Math.log10(700 * 2 * Math.PI * 2.2 * 2.2 / 2e4), within(0.2));
        assertThatThrownBy(() -> finder.memberAt(new Point(300, 240)))
                .hasMessageContaining("No galaxy stands out at (300, 240)");
    }

    @Test
    void aPictureThatCannotServeSaysWhy() {
        ImagePlus blank = new ImagePlus("blank", new ByteProcessor(PaintedField.WIDTH, PaintedField.HEIGHT));
        ImagePlus noise = blank.duplicate();
        noise.getProcessor().add(100);
        noise.getProcessor().noise(5);
        Catalog elsewhere = CATALOG.inFrame(CATALOG.frame(), point -> point.plus(new Point(5000, 0)));

        assertThatThrownBy(() -> finder(blank, CATALOG))
                .hasMessageContaining("blank is blank around the lensed images");
        assertThatThrownBy(() -> finder(noise, CATALOG).withListed()).hasMessageContaining("shows no galaxies");
        assertThatThrownBy(() -> finder(COLOR, elsewhere)).hasMessageContaining("shows too little of the sky");
        assertThatThrownBy(() -> finder(COLOR, listing(List.of(new MemberGalaxy(new Point(300, 240), 20))))
                        .withListed())
                .hasMessageContaining("shows none of the listed members");
    }

    @Test
    void theSearchCanBeCanceledWhileItMeasures() {
        Progress escape = (stage, fraction) -> {
            if (stage.startsWith("Measuring")) {
                throw new CancellationException();
            }
        };

        assertThatThrownBy(() -> MemberFinder.on(PictureLight.of(COLOR, CATALOG), escape))
                .isInstanceOf(CancellationException.class);
    }
}
