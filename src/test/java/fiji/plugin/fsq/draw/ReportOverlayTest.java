package fiji.plugin.fsq.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fiji.plugin.fsq.analysis.Analysis;
import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.analysis.Settings;
import fiji.plugin.fsq.analysis.SystemResult;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.ImportedHalo;
import fiji.plugin.fsq.catalog.edit.CatalogDraft;
import fiji.plugin.fsq.center.Method;
import fiji.plugin.fsq.draw.graphic.Letters;
import fiji.plugin.fsq.draw.graphic.ModelGraphics;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.io.catalog.CatalogReader;
import fiji.plugin.fsq.picture.place.Observation;
import fiji.plugin.fsq.testing.Reference;
import ij.ImagePlus;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.gui.ShapeRoi;
import ij.io.FileSaver;
import ij.io.Opener;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportOverlayTest {
    private final ImagePlus image = SampleReport.blank();
    private final ReportOverlay overlay =
            new ReportOverlay(image, Observation.of(image).locate(SampleReport.CATALOG));

    @Test
    void theCenterIsDrawnOnItsFitsPixel() {
        Point center = SampleReport.REPORT.estimate(Method.FSQ).orElseThrow().center();

        Rectangle2D cross = outline(named("FSQ center", rois(EnumSet.of(Layer.CENTER))));

        assertThat(cross.getCenterX()).isCloseTo(center.x() - 0.5, within(1e-3));
        assertThat(cross.getCenterY()).isCloseTo(SampleReport.HEIGHT + 0.5 - center.y(), within(1e-3));
    }

    @Test
    void onlyTheChosenLayersAreDrawn() {
        assertThat(rois(EnumSet.of(Layer.ELLIPSES, Layer.MAP)))
                .map(Roi::getName)
                .containsExactly("δ map", "potential 68%", "FSQ 95%", "FSQ 68%");
        assertThat(rois(EnumSet.of(Layer.WITT))).hasSize(SampleReport.CATALOG.quadCount());
    }

    @Test
    void aNewReportReplacesTheOldAndKeepsTheUsersRoisEvenAfterSaving(@TempDir Path folder) {
        Roi own = new Roi(1, 2, 3, 4);
        own.setName("mine");
        image.setOverlay(new Overlay(own));
        ReportOverlay.replace(image, rois(EnumSet.allOf(Layer.class)), EnumSet.allOf(Layer.class));
        String tiff = folder.resolve("saved.tif").toString();
        new FileSaver(image).saveAsTiff(tiff);
        ImagePlus reopened = new Opener().openImage(tiff);
        assertThat(reopened.getOverlay().size()).isEqualTo(image.getOverlay().size());

        ReportOverlay.replace(reopened, rois(EnumSet.of(Layer.CENTER)), EnumSet.of(Layer.CENTER));

        assertThat(reopened.getOverlay().toArray())
                .extracting(Roi::getName)
                .containsExactly("mine", "potential center", "FSQ center");
        assertThat(image.getStatistics().max).isZero();
    }

    @Test
    void fiveHundredQuadsLeaveTheMapInSight() {
        Catalog crowd = CatalogReader.read(Reference.path("mocks/smooth/makegalKLsersic.ims600"));
        Report report =
                Analysis.run(crowd, Settings.defaults().with("method", "fsq").with("errors", "formal"));
        BufferedImage canvas = new BufferedImage(500, 500, BufferedImage.TYPE_INT_ARGB);

        for (Roi roi : overlay.systems(report.systems(), Optional.empty())) {
            ((PaintedRoi) roi)
                    .paint(
                            canvas.createGraphics(),
                            AffineTransform.getTranslateInstance(0, 500 - SampleReport.HEIGHT),
                            1);
        }

        double covered = IntStream.of(canvas.getRGB(0, 0, 500, 500, null, 0, 500))
                .mapToDouble(argb -> (argb >>> 24) / 255.0)
                .average()
                .orElseThrow();
        assertThat(covered).isBetween(0.02, 0.08);
    }

    @Test
    void aCatalogWithoutAQuadStillShowsItsImages() {
        ImageSystem pair = SampleReport.CATALOG.systems().get(0);
        Catalog catalog = SampleReport.CATALOG.withSystems(
                List.of(pair.withImages(pair.images().subList(0, 2))));

        List<Roi> rois =
                overlay.rois(Analysis.run(catalog, Settings.defaults()), Optional.empty(), EnumSet.allOf(Layer.class));

        assertThat(rois).map(Roi::getName).containsExactly("system " + pair.name(), "labels of " + pair.name());
    }

    private List<Roi> rois(Set<Layer> layers) {
        return overlay.rois(SampleReport.REPORT, Optional.of(SampleReport.MAP), layers);
    }

    private static Roi named(String name, List<Roi> rois) {
        return rois.stream()
                .filter(roi -> roi.getName().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static Rectangle2D outline(Roi roi) {
        return AffineTransform.getTranslateInstance(roi.getXBase(), roi.getYBase())
                .createTransformedShape(((ShapeRoi) roi).getShape())
                .getBounds2D();
    }

    @Test
    void labelsAppearAsThereIsRoom() {
        ImageSystem system = CatalogDraft.systemAt(
                "4",
                IntStream.range(0, 25)
                        .mapToObj(i -> new Point(300 + i % 5 * 4, 300 + i / 5 * 4))
                        .toList());
        Roi labels = named(
                "labels of 4",
                overlay.systems(
                        List.of(new SystemResult(
                                system, true, Optional.empty(), Optional.empty(), OptionalDouble.empty(), List.of())),
                        Optional.empty()));
        assertThat(textsOf(labels, 1)).hasSizeBetween(1, 16);
        assertThat(textsOf(labels, 16)).hasSize(25).contains("4a", "4y");
    }

    @Test
    void theLabelsOfTheSystemsAloneKeepOffTheNamesOfImportedHalos() {
        List<ImportedHalo> halos = SampleReport.CATALOG.positions().stream()
                .map(position -> new ImportedHalo("Main", position.plus(new Point(34, 24))))
                .toList();
        Report report = Analysis.run(
                SampleReport.CATALOG.withCluster(SampleReport.CATALOG.cluster().withImportedHalos(halos)),
                Settings.defaults().with("method", "fsq").with("errors", "formal"));
        List<Rectangle2D> names =
                placesOfTexts(overlay.rois(ModelGraphics.importedHalos(report.catalog(), overlay.view())));
        Predicate<Rectangle2D> underAName = label -> names.stream().anyMatch(label::intersects);

        assertThat(placesOfTexts(overlay.systems(report.systems(), Optional.empty())))
                .anyMatch(underAName);
        assertThat(placesOfTexts(overlay.systems(report.systems(), Optional.of(report))))
                .isNotEmpty()
                .noneMatch(underAName);
    }

    private static List<Rectangle2D> placesOfTexts(List<Roi> rois) {
        List<Rectangle2D> places = new ArrayList<>();
        Graphics2D graphics = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
        graphics.setRenderingHint(Letters.READER, (Letters.Reader) (text, bounds, toDevice) ->
                places.add(toDevice.createTransformedShape(bounds).getBounds2D()));
        rois.forEach(roi -> ((PaintedRoi) roi).paint(graphics, new AffineTransform(), 1));
        return places;
    }

    private static List<String> textsOf(Roi roi, double zoom) {
        List<String> texts = new ArrayList<>();
        Graphics2D graphics = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
        graphics.setRenderingHint(Letters.READER, (Letters.Reader) (text, bounds, toDevice) -> texts.add(text));
        ((PaintedRoi) roi).paint(graphics, AffineTransform.getScaleInstance(zoom, zoom), 1);
        texts.removeIf(String::isEmpty);
        return texts;
    }
}
