package fiji.plugin.fsq.picking;

import static fiji.plugin.fsq.picking.Steps.perform;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.catalog.MemberGalaxy;
import fiji.plugin.fsq.catalog.MemberGalaxy.Origin;
import fiji.plugin.fsq.catalog.edit.CatalogDraft;
import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.picture.place.Observation;
import ij.ImagePlus;
import ij.io.FileSaver;
import ij.io.Opener;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MemberStepsTest {
    private static final MemberGalaxy LISTED = new MemberGalaxy(new Point(-20, 35), 18.5, Origin.LIST);
    private static final MemberGalaxy SEEN = new MemberGalaxy(new Point(100, 45), 21.25, Origin.PICTURE);

    private final ImagePlus image = Steps.pictureWithQuad();

    @BeforeEach
    void setMembers() {
        perform(image, PickStep.SET_MEMBERS, "galaxies=[-20,35,18.5,list 100,45,21.25,picture]");
    }

    private static List<MemberGalaxy> members(ImagePlus image) {
        return PickSession.of(image).draft().members();
    }

    @Test
    void eachChangeOfTheMembersIsOneStepToUndo() {
        perform(image, PickStep.ADD_MEMBER, "x=7 y=8 mag=20");
        perform(image, PickStep.DELETE_MEMBER, "x=102 y=44");
        assertThat(members(image)).containsExactly(LISTED, new MemberGalaxy(new Point(7, 8), 20, Origin.PICTURE));
        perform(image, PickStep.DELETE_MEMBERS, "");
        assertThat(members(image)).isEmpty();

        for (int step = 0; step < 3; step++) {
            perform(image, PickStep.UNDO, "");
        }
        assertThat(members(image)).containsExactly(LISTED, SEEN);
    }

    @Test
    void aTiffKeepsMembersEvenWithoutSystems(@TempDir Path folder) {
        perform(image, PickStep.DELETE_SYSTEM, "system=1");
        String path = folder.resolve("picks.tif").toString();
        new FileSaver(image).saveAsTiff(path);

        assertThat(members(new Opener().openImage(path))).containsExactly(LISTED, SEEN);
    }

    @Test
    void aTiffKeepsThatAllMembersWereRemovedAndUndoTakesItBack(@TempDir Path folder) {
        perform(image, PickStep.DELETE_MEMBERS, "");
        String path = folder.resolve("picks.tif").toString();
        new FileSaver(image).saveAsTiff(path);
        perform(image, PickStep.UNDO, "");
        perform(image, PickStep.UNDO, "");

        assertThat(PickSession.of(new Opener().openImage(path))
                        .placement()
                        .catalog()
                        .cluster()
                        .membersDeclined())
                .isTrue();
        assertThat(members(image)).isEmpty();
        assertThat(PickSession.of(image).draft().membersDeclined()).isFalse();
    }

    @Test
    void aTiffKeepsWhatTheCatalogsReaderWarnedOf(@TempDir Path folder) {
        Catalog read = Catalog.of("arcs.dat", Frame.PIXELS, List.of(CatalogDraft.systemAt("1", List.of(Point.ORIGIN))));
        PickedCatalog.store(
                image, read.withWarning("Two images lie 0.1″ apart.").withWarning("A row is cut short."));
        String path = folder.resolve("picks.tif").toString();
        new FileSaver(image).saveAsTiff(path);

        assertThat(PickSession.of(new Opener().openImage(path))
                        .draft()
                        .catalog()
                        .warnings())
                .containsExactly("Two images lie 0.1″ apart.", "A row is cut short.");
    }

    @Test
    void membersStayOnTheirPixelsWhenACatalogInAnotherFrameIsImported() {
        Observation.of(image).align(Frame.ARCSEC, new Affine(10, 0, 0, 10, 80, 40));
        PickedCatalog.store(
                image, Catalog.of("offsets", Frame.ARCSEC, List.of(CatalogDraft.systemAt("1", List.of(Point.ORIGIN)))));

        assertThat(members(image).get(1).position().distanceTo(new Point(2, 0.5)))
                .isLessThan(1e-9);
    }

    @Test
    void aPlaceWithNoMemberAndABrokenListAreRefused() {
        assertThatThrownBy(() -> perform(image, PickStep.DELETE_MEMBER, "x=50 y=50"))
                .hasMessageContaining("No member galaxy lies within 10 pixels of (50, 50)");
        assertThatThrownBy(() -> perform(image, PickStep.SET_MEMBERS, "galaxies=[1,2,3]"))
                .hasMessageContaining("10,20,18.5,list");
        assertThat(members(image)).containsExactly(LISTED, SEEN);
    }
}
