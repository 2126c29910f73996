package fiji.plugin.fsq.ui.pick;

import static fiji.plugin.fsq.testing.SampleFiles.SAMPLES;
import static org.assertj.core.api.Assertions.assertThat;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.lens.ImageType;
import fiji.plugin.fsq.simulation.MockCluster;
import fiji.plugin.fsq.simulation.MockSource;
import fiji.plugin.fsq.testing.RealImageJ;
import fiji.plugin.fsq.testing.Reference;
import fiji.plugin.fsq.testing.SampleFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PickQuadsIT {
    @TempDir
    Path home;

    @Test
    void aSessionWithTheMouseFindsTheCenterAndItsRecordingReplaysHeadless() throws IOException {
        Map<String, String> truth = SampleFiles.truth();
        RealImageJ.in(home).play(PickingScenario.class, SAMPLES.toString(), truth.get("x"), truth.get("y"));
        String clicked = Files.readString(home.resolve("clicked.csv"));
        Files.delete(home.resolve("clicked.csv"));
        String recorded = Files.readString(home.resolve("recorded.ijm"));

        assertThat(recorded).contains("Picks.addImage", "snap=5", "Picks.moveImage", "Picks.undo", "Picks.setMark");

        RealImageJ.Outcome replay = RealImageJ.in(home)
                .runHeadless("run(\"Open Observation...\", \"image=[" + SAMPLES.resolve("cluster.fits") + "]\");\n"
                        + recorded);
        assertThat(home.resolve("clicked.csv")).as(replay.output()).hasContent(clicked);
    }

    @Test
    void systemsComeFromFilesAndTheRoiManagerAndAnUnplacedListLeadsToAlignment() {
        RealImageJ.in(home)
                .play(
                        ImportScenario.class,
                        Reference.path("pictures/sdssj1004_50x50arcsec.jpg").toString(),
                        Reference.path("catalogs/sdssj1004_grale.txt").toString());
    }

    @Test
    void thePanelAndTheDialogsCanBeReadInFijisLightAndDarkThemes() {
        RealImageJ.in(home).play(ThemeScenario.class);
    }

    @Test
    void onAPlainJpegTheFsqIsInSightNothingMovesAndAScaleGivesMasses() {
        RealImageJ.in(home).play(PlainPictureScenario.class, SAMPLES.toString());
    }

    @Test
    void aPointSourceComesBackAtItsPixel() {
        RealImageJ.in(home).play(PointSourceScenario.class);
    }

    @Test
    void aPredictionLeadsToAMissingImageAndTheRecordingReplaysHeadless() throws IOException {
        Point missing = missingImageOfSystem4();
        RealImageJ.in(home)
                .play(
                        MergerScenario.class,
                        SAMPLES.toString(),
                        String.valueOf(missing.x()),
                        String.valueOf(missing.y()));
        String recorded = Files.readString(home.resolve("recorded.ijm"));
        assertThat(recorded).contains("Picks.setRedshift", "Back-Project System", "Show Mass");
        String output = RealImageJ.in(home)
                .runHeadless(
                        recorded
                                + "selectImage('merger.jpg'); run('Export Catalog...', 'file=replayed.csv'); print('images', nImages);")
                .output();
        assertThat(output).contains("images 5");
        assertThat(home.resolve("replayed.csv")).hasSameTextualContentAs(home.resolve("clicked.csv"));
    }

    @Test
    void aModelGrowsFromFiveSystemsWithThePicturesHelp() {
        Point missing = missingImageOfSystem4();
        RealImageJ.in(home)
                .play(
                        GrowingScenario.class,
                        SAMPLES.toString(),
                        String.valueOf(missing.x()),
                        String.valueOf(missing.y()));
    }

    @Test
    void ninetySystemsAreWorkedOnInOnePanel() {
        RealImageJ.in(home)
                .play(
                        WorkbenchScenario.class,
                        Reference.path("catalogs/macs0416_bergamini.cat").toString());
        assertThat(home.resolve("figure.pdf")).isNotEmptyFile();
    }

    /** From the lens that made the merging sample. */
    private static Point missingImageOfSystem4() {
        MockSource source = MockCluster.simulate(SampleFiles.optionsOf("merger"), 0)
                .survey()
                .sources()
                .get(3);
        return source.images().stream()
                .filter(image ->
                        image.type() == ImageType.MINIMUM && !source.seen().contains(image))
                .findFirst()
                .orElseThrow()
                .position();
    }

    @Test
    void allThatShowMassOpensFitsOnTheScreen(@TempDir Path home) {
        RealImageJ.in(home).play(AllOfTheMassScenario.class);
    }
}
