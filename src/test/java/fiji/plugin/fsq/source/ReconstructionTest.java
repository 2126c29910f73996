package fiji.plugin.fsq.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.base.Table;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.geometry.Ellipse;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.geometry.Polygons;
import fiji.plugin.fsq.lens.Cosmology;
import fiji.plugin.fsq.lens.ExternalShear;
import fiji.plugin.fsq.lens.Lens;
import fiji.plugin.fsq.lens.LensSum;
import fiji.plugin.fsq.photometry.ArcLight;
import fiji.plugin.fsq.photometry.Picture;
import fiji.plugin.fsq.photometry.Psf;
import fiji.plugin.fsq.photometry.Raster;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;

class ReconstructionTest {
    private static final ClosedFormPicture GALAXY = new ClosedFormPicture(new Point(0.15, 0.25), 0.12, 0.07, 100);
    private static final Psf PSF = Psf.gaussian(2.3548 * ClosedFormPicture.PSF_SIGMA_PX);
    private static final ToDoubleFunction<Point> NOTHING = at -> 0;

    @Test
    void aGaussianGalaxyComesBackWithItsSizeShapeAndFlux() {
        Reconstruction source = reconstruct(GALAXY.picture(NOTHING, false), SourceLimits.NONE);

        assertThat(source.images()).hasSize(4);
        assertRecovered(GALAXY, source);
        Ellipse light = source.bands().get(0).moments();
        assertThat(light.angleRad()).isCloseTo(ClosedFormPicture.ANGLE_RAD, within(0.05));
        assertThat(source.inPictureUnits(101).get(0).sample(pixel -> true).sum()
                        * Math.pow(2 * source.bands().get(0).radius() / 101, 2))
                .isCloseTo(GALAXY.flux(), withinPercentage(5));
        assertThat(source.comparisons().stream()
                        .flatMapToDouble(image -> image.residual().sample(cell -> true))
                        .filter(Double::isFinite)
                        .map(sigmas -> sigmas * sigmas)
                        .average()
                        .orElseThrow())
                .isBetween(0.7, 1.2);
    }

    @Test
    void twoImagesMayMergeAcrossACriticalCurve() {
        ClosedFormPicture onTheFold = new ClosedFormPicture(new Point(0.41, 0.41), 0.12, 0.07, 100);
        List<Point> images = onTheFold.system().positions();
        assertThat(images).hasSize(4);
        assertThat(Polygons.leastSeparation(images)).isLessThan(2.5);

        assertRecovered(onTheFold, reconstruct(onTheFold.picture(NOTHING, false), SourceLimits.NONE));
    }

    @Test
    void aGalaxyInFrontStaysOutOfTheSource() {
        Point member = GALAXY.system().positions().get(0).times(1.15);

        assertRecovered(
                GALAXY,
                reconstruct(
                        GALAXY.picture(at -> 300 * Math.exp(-at.distanceTo(member) / 0.25), false), SourceLimits.NONE));
    }

    @Test
    void aGalaxyThatHidesInTheOutskirtsLeavesOnlyNoise() {
        Point image = ClosedFormPicture.LENS
                .imageNear(GALAXY.system().positions().get(0), GALAXY.center(), 1, 0.3)
                .orElseThrow();
        Point hidden =
                image.plus(ClosedFormPicture.LENS.at(image).imageShift(Point.polar(0.33, ClosedFormPicture.ANGLE_RAD)));
        Reconstruction source = reconstruct(
                GALAXY.picture(at -> 80 * Math.exp(-Math.pow(at.distanceTo(hidden) / 0.12, 2)), false),
                SourceLimits.NONE);
        assertRecovered(GALAXY, source);
        assertThat(source.comparisons().get(0).residual().sample(cell -> true).filter(sigmas -> sigmas > 5))
                .isEmpty();
    }

    @Test
    void anotherArcIsSubtractedAndMarked() {
        Point image = GALAXY.system().positions().get(0);
        ToDoubleFunction<Point> arc = at -> 12
                * Math.exp(-Math.pow((at.length() - image.length() - 0.45) / 0.12, 2)
                        - Math.pow((at.angleTo(image) - 0.1) / 0.25, 2));
        Reconstruction source = reconstruct(GALAXY.picture(arc, false), SourceLimits.NONE);

        assertRecovered(GALAXY, source);
        assertThat(percentBeyondThreeSigma(source)).isLessThan(0.5);
        assertThat(source.comparisons()
                        .get(0)
                        .intruders()
                        .sample(cell -> true)
                        .max()
                        .orElseThrow())
                .isGreaterThan(5);
    }

    @Test
    void aWrongLensShowsInTheResidualsUnlessItsErrorsAllowForIt() {
        Picture picture = GALAXY.picture(NOTHING, false);
        ImageSystem system = picture.catalog().systems().get(0);
        SourceData data = new SourceData(new ArcLight(picture, Progress.NONE), PSF, true);
        Lens wrong = new LensSum(List.of(ClosedFormPicture.LENS, new ExternalShear(Point.ORIGIN, 0, 0.05)));
        SystemLens unsure = new SystemLens(
                system,
                wrong,
                1,
                Cosmology.STANDARD,
                SystemLens.exact(system, ClosedFormPicture.LENS, 1).drawn());

        assertThat(percentBeyondThreeSigma(
                        Reconstruction.of(data, SystemLens.exact(system, wrong, 1), SourceLimits.NONE, Progress.NONE)))
                .isGreaterThan(1);
        Reconstruction warped = Reconstruction.of(data, unsure, SourceLimits.NONE, Progress.NONE);
        assertThat(percentBeyondThreeSigma(warped)).isLessThan(0.5);
        assertThat(warped.size().orElseThrow().halfLight().value()).isCloseTo(GALAXY.halfLight(), withinPercentage(5));
    }

    @Test
    void aPointGetsAnUpperLimit() {
        ClosedFormPicture point = new ClosedFormPicture(GALAXY.center(), 0.008, 0.008, 10_000);
        Reconstruction source = reconstruct(point.picture(NOTHING, false), SourceLimits.NONE);

        assertThat(source.size().orElseThrow().resolved()).isFalse();
        assertThat(source.size().orElseThrow().halfLight().high())
                .isBetween(point.halfLight(), ClosedFormPicture.PIXEL);
        assertThat(SourceText.of(source)).contains("below", "unresolved");
        Table row = SourceResult.LAYOUT.table(Stream.of(SourceResult.of(source)));
        assertThat(Stream.of("half_light_arcsec", "axis_ratio", "resolved")
                        .map(name -> row.cell(0, name).text()))
                .containsExactly("", "", "no");
    }

    @Test
    void aStretchedPictureGivesNoSize() {
        Reconstruction source = reconstruct(GALAXY.picture(NOTHING, true), SourceLimits.NONE);

        assertThat(source.size()).isEmpty();
        assertThat(SourceText.of(source)).contains("stretched");
    }

    @Test
    void aSelectionChoosesTheImagesAndTheyPredictTheOthers() {
        List<Point> images = GALAXY.system().positions();
        List<Point> selection = IntStream.range(0, 240 * 200)
                .mapToObj(pixel -> new Point(pixel % 240 + 1, pixel / 240 + 1))
                .filter(pixel -> images.stream()
                        .limit(2)
                        .anyMatch(
                                image -> ClosedFormPicture.TO_PIXEL.apply(image).distanceTo(pixel) < 18))
                .toList();
        Reconstruction source =
                reconstruct(GALAXY.picture(NOTHING, false), new SourceLimits(Optional.of(selection), Optional.empty()));

        assertThat(source.images()).containsExactly(0, 1);
        assertThat(source.size().orElseThrow().halfLight().value()).isCloseTo(GALAXY.halfLight(), withinPercentage(5));
        Point unseen = ClosedFormPicture.LENS
                .imageNear(images.get(3), GALAXY.center(), 1, 0.3)
                .orElseThrow();
        Raster drawn = source.drawnAt(unseen, 15).get(0);
        Point corner = ClosedFormPicture.TO_PIXEL.apply(unseen).minus(new Point(15, 15));
        double[] sharp = IntStream.range(0, drawn.size())
                .mapToDouble(cell ->
                        GALAXY.lensed(ClosedFormPicture.TO_PIXEL.inverse().apply(corner.plus(drawn.middleOf(cell)))))
                .toArray();
        assertThat(new PearsonsCorrelation()
                        .correlation(sharp, drawn.sample(cell -> true).toArray()))
                .isGreaterThan(0.85);
    }

    @Test
    void aLooseSelectionLeavesOtherGalaxiesOutOfTheSource() {
        Point image = GALAXY.system().positions().get(0);
        List<Point> selection = IntStream.range(0, 240 * 200)
                .mapToObj(pixel -> new Point(pixel % 240 + 1, pixel / 240 + 1))
                .filter(pixel -> ClosedFormPicture.TO_PIXEL.apply(image).distanceTo(pixel) < 45)
                .toList();
        Picture picture = GALAXY.picture(at -> 300 * Math.exp(-at.distanceTo(image.times(0.5)) / 0.25), false);
        Reconstruction source = reconstruct(picture, new SourceLimits(Optional.of(selection), Optional.empty()));

        assertThat(source.size().orElseThrow().halfLight().value()).isCloseTo(GALAXY.halfLight(), withinPercentage(10));
    }

    @Test
    void thePsfIsMeasuredOnStars() {
        List<Point> stars = Point.directions(5).stream()
                .map(direction -> direction.times(7.5))
                .toList();
        Picture picture = GALAXY.picture(
                at -> stars.stream()
                        .mapToDouble(star -> 20_000 * Math.exp(-Math.pow(at.distanceTo(star) / 0.02, 2)))
                        .sum(),
                false);

        assertThat(new ArcLight(picture, Progress.NONE).measuredPsf().fwhmPx())
                .isCloseTo(PSF.fwhmPx(), withinPercentage(4));
    }

    @Test
    void tooLargeASelectionIsRefused() {
        Optional<List<Point>> selection = Optional.of(Collections.nCopies(SourceLimits.MOST_PIXELS + 1, Point.ORIGIN));

        assertThatThrownBy(() -> new SourceLimits(selection, Optional.empty())).hasMessageContaining("250,000 pixels");
    }

    /** On either side; noise gives 0.27. */
    private static double percentBeyondThreeSigma(Reconstruction source) {
        return source.comparisons().stream()
                .flatMapToDouble(image -> image.residual().sample(cell -> true))
                .filter(Double::isFinite)
                .map(sigmas -> Math.abs(sigmas) > 3 ? 100 : 0)
                .average()
                .orElseThrow();
    }

    private static void assertRecovered(ClosedFormPicture truth, Reconstruction source) {
        SourceSize size = source.size().orElseThrow();
        double lensedFlux =
                DoubleStream.of(ClosedFormPicture.blurred(truth::lensed)).sum() * Math.pow(ClosedFormPicture.PIXEL, 2);
        assertThat(size.resolved()).isTrue();
        assertThat(size.halfLight().value()).isCloseTo(truth.halfLight(), withinPercentage(5));
        assertThat(size.axisRatio().value()).isCloseTo(truth.minor() / truth.major(), within(0.05));
        assertThat(size.magnification().value()).isCloseTo(lensedFlux / truth.flux(), withinPercentage(5));
    }

    private static Reconstruction reconstruct(Picture picture, SourceLimits limits) {
        SystemLens lens = SystemLens.exact(picture.catalog().systems().get(0), ClosedFormPicture.LENS, 1);
        SourceData data = new SourceData(new ArcLight(picture, Progress.NONE), PSF, !picture.stretched());
        return Reconstruction.of(data, lens, limits, Progress.NONE);
    }
}
