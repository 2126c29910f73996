package fiji.plugin.fsq.picking;

import static fiji.plugin.fsq.picking.Steps.perform;
import static fiji.plugin.fsq.picking.Steps.positions;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fiji.plugin.fsq.analysis.CenterOptions;
import fiji.plugin.fsq.analysis.Settings;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.catalog.edit.CatalogDraft;
import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.job.live.DrawnPicks;
import fiji.plugin.fsq.picture.place.Observation;
import ij.ImagePlus;
import ij.gui.PointRoi;
import ij.io.FileSaver;
import ij.io.Opener;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PickedCatalogTest {
    private static final List<Point> QUAD =
            List.of(new Point(20, 31), new Point(131, 64), new Point(70.5, 12), new Point(91, 77.25));

    @TempDir
    Path folder;

    private final ImagePlus image = Steps.pictureWithQuad();

    private ImagePlus reopened(ImagePlus saved) {
        String path = folder.resolve("picks.tif").toString();
        assertThat(new FileSaver(saved).saveAsTiff(path)).isTrue();
        return new Opener().openImage(path);
    }

    @Test
    void aTiffKeepsNamesOrdersTheOpenSystemAndTheMark() {
        perform(image, PickStep.SET_ORDER, "system=1 order=2,1,4,3");
        perform(image, PickStep.ADD_IMAGE, "x=3.125 y=88");
        PickStep.RENAME_SYSTEM.perform(PickSession.of(image), Map.of("system", "2", "name", "=1+1, \"é]\" #"));
        perform(image, PickStep.SET_MARK, "x=80 y=45.5");
        ImagePlus again = reopened(image);
        perform(again, PickStep.ADD_IMAGE, "x=5 y=6");

        CatalogDraft draft = PickSession.of(again).draft();
        assertThat(draft.system("1").positions()).isEqualTo(QUAD);
        assertThat(draft.system("1").images())
                .extracting(lensed -> lensed.order().orElse(0))
                .containsExactly(2, 1, 4, 3);
        assertThat(draft.system("=1+1, \"é]\" #").positions()).containsExactly(new Point(3.125, 88), new Point(5, 6));
        assertThat(draft.mark()).contains(new Point(80, 45.5));
    }

    @Test
    void aMarkAloneIsKeptAndBecomesTheOptionInTheCatalogsFrame() {
        ImagePlus marked = Steps.picture();
        Observation.of(marked).align(Frame.ARCSEC, new Affine(10, 0, 0, 10, 80, 40));
        perform(marked, PickStep.SET_MARK, "x=100 y=35");
        ImagePlus again = reopened(marked);
        Catalog offsets = Catalog.of("offsets", Frame.ARCSEC, List.of());

        assertThat(PickedCatalog.stored(again)).isEmpty();
        assertThat(PickedCatalog.withMark(again, offsets, Settings.defaults())
                        .values()
                        .get(CenterOptions.MARK))
                .isEqualTo(new Point(2, -0.5));
        assertThat(PickedCatalog.withMark(again, offsets, Settings.defaults().with("mark", "7,8"))
                        .values()
                        .get(CenterOptions.MARK))
                .isEqualTo(new Point(7, 8));
    }

    @Test
    void aCropIsNoticedAndItsPicksCanStillBeExported() {
        image.setRoi(10, 5, 100, 80);
        ImagePlus cropped = image.crop();

        assertThatThrownBy(() -> PickedCatalog.of(cropped)).hasMessageContaining("from 160 × 90 to 100 × 80");
        assertThatThrownBy(() -> perform(cropped, PickStep.ADD_IMAGE, "x=1 y=1"))
                .hasMessageContaining("cropped");
        assertThat(PickedCatalog.forExport(cropped).positions()).isEqualTo(QUAD);
        assertThat(PickedCatalog.forExport(cropped).warnings())
                .singleElement()
                .asString()
                .contains("before");

        perform(cropped, PickStep.DELETE_ALL, "");
        perform(cropped, PickStep.ADD_IMAGE, "x=1 y=2");
        assertThat(positions(cropped)).containsExactly(new Point(1, 2));
    }

    @Test
    void picksFollowAFlipAndItsUndoingAndIgnoreAChangeOfContrast() {
        image.getProcessor().flipVertical();
        assertThat(PickSession.of(image).placement().pixels())
                .isEqualTo(QUAD.stream()
                        .map(point -> new Point(point.x(), image.getHeight() + 1 - point.y()))
                        .toList());
        image.getProcessor().flipVertical();
        image.getProcessor().sqrt();
        assertThat(positions(image)).isEqualTo(QUAD);
    }

    @Test
    void picksOfANewerReleaseAreRefusedAndLeftAsTheyAre() {
        String newer = image.getProp(StoredPicks.ABOUT).replace("version=1", "version=2");
        image.setProp(StoredPicks.ABOUT, newer);
        assertThatThrownBy(() -> perform(image, PickStep.ADD_IMAGE, "x=1 y=1")).hasMessageContaining("newer FSQ");
        assertThat(image.getProp(StoredPicks.ABOUT)).isEqualTo(newer);
    }

    @Test
    void aDuplicateHasPicksOfItsOwn() {
        ImagePlus copy = image.duplicate();
        perform(copy, PickStep.DELETE_IMAGE, "system=1 image=1");
        assertThat(positions(copy)).isEqualTo(QUAD.subList(1, 4));
        assertThat(positions(image)).isEqualTo(QUAD);
    }

    @Test
    void aClickEntersAnImportedCatalogInItsOwnFrameAndUndoTakesBackTheImport() {
        Observation.of(image).align(Frame.ARCSEC, new Affine(-10, 0, 0, 10, 80, 40));
        DrawnPicks.store(
                image,
                Catalog.of("list.txt", Frame.ARCSEC, List.of(CatalogDraft.systemAt("7", List.of(new Point(1, 2))))));
        assertThat(PickedCatalog.stored(image).orElseThrow().source()).isEqualTo("list.txt");

        perform(image, PickStep.ADD_IMAGE, "x=100 y=35");
        assertThat(positions(image)).containsExactly(new Point(1, 2), new Point(-2, -0.5));
        assertThat(PickedCatalog.stored(image).orElseThrow().source()).isEqualTo("field");

        perform(image, PickStep.UNDO, "");
        perform(image, PickStep.UNDO, "");
        assertThat(positions(image)).isEqualTo(QUAD);
    }

    @Test
    void theSelectionCountsOnlyWhereNothingIsStored() {
        image.setRoi(new PointRoi(new float[] {9, 20}, new float[] {0, 89}));
        assertThat(PickedCatalog.of(image).orElseThrow().positions()).isEqualTo(QUAD);
        perform(image, PickStep.DELETE_ALL, "");
        assertThat(PickedCatalog.of(image).orElseThrow().positions())
                .containsExactly(new Point(10, 90), new Point(21, 1));
    }

    @Test
    void anExportEndsTheQuestionOnClosingUnlessSomethingElseChanged() {
        assertThat(image.changes).isTrue();
        PickSession.of(image).exported();
        assertThat(image.changes).isFalse();

        perform(image, PickStep.ADD_IMAGE, "x=1 y=1");
        image.getProcessor().setf(17, 99);
        PickSession.of(image).exported();
        assertThat(image.changes).isTrue();

        image.changes = false;
        perform(image, PickStep.SET_MARK, "x=1 y=1");
        PickSession.of(image).exported();
        assertThat(image.changes).as("no catalog holds the mark").isTrue();
    }

    @Test
    void aRefusedStepChangesNothing() {
        assertThatThrownBy(() -> perform(image, PickStep.ADD_IMAGE, "x=161 y=5"))
                .hasMessageContaining("outside field");
        assertThatThrownBy(() -> perform(image, PickStep.ADD_IMAGE, "x=5")).hasMessageContaining("y is missing");
        assertThatThrownBy(() -> perform(image, PickStep.ADD_IMAGE, "x=5 y=5 snp=3"))
                .hasMessageContaining("\"snap\"");
        assertThatThrownBy(() -> perform(image, PickStep.ADD_SYSTEMS, "points=[2: 1,1; 3: 500,1]"))
                .hasMessageContaining("outside");
        assertThat(positions(image)).isEqualTo(QUAD);
    }

    @Test
    void aSecondClickOnOneSourceDoesNotSnapOntoTheFirst() {
        ImagePlus blend = Steps.picture();
        blend.getProcessor().setf(49, 90 - 30, 500);
        perform(blend, PickStep.ADD_IMAGE, "x=48 y=31 snap=5");
        perform(blend, PickStep.ADD_IMAGE, "x=52 y=29 snap=5");
        assertThat(positions(blend).get(0).distanceTo(new Point(50, 30))).isLessThan(0.05);
        assertThat(positions(blend).get(1)).isEqualTo(new Point(52, 29));
    }
}
