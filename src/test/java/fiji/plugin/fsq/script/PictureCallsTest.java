package fiji.plugin.fsq.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fiji.plugin.fsq.analysis.Analysis;
import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.analysis.ResultTable;
import fiji.plugin.fsq.analysis.Settings;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.MemberGalaxy;
import fiji.plugin.fsq.catalog.edit.CatalogDraft;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.job.live.SampleCluster;
import fiji.plugin.fsq.picking.PickSession;
import fiji.plugin.fsq.picking.PickedCatalog;
import fiji.plugin.fsq.simulation.MockCluster;
import fiji.plugin.fsq.simulation.MockSource;
import fiji.plugin.fsq.testing.SampleFiles;
import ij.ImagePlus;
import ij.WindowManager;
import ij.io.FileSaver;
import ij.io.Opener;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The calls that look at the picture, on the merging sample, which opens with 8 of its 12 systems. */
class PictureCallsTest {
    private static final List<MockSource> TRUE =
            MockCluster.simulate(SampleFiles.optionsOf("merger"), 0).survey().sources();

    private final ImagePlus image = SampleCluster.merger(Progress.NONE);

    @BeforeEach
    void select() {
        WindowManager.setTempCurrentImage(image);
    }

    @AfterEach
    void deselect() {
        WindowManager.setTempCurrentImage(null);
    }

    private CatalogDraft draft() {
        return PickSession.of(image).draft();
    }

    private static boolean showsImagesOf(MockSource source, List<Point> clicks) {
        return clicks.stream()
                .allMatch(click -> source.images().stream()
                        .anyMatch(made -> made.position().distanceTo(click) < 2));
    }

    @Test
    void aModelGrowsFromThePictureOnlyByWhatIsAccepted() {
        Picks.findMembers();
        CatalogDraft before = draft();
        List<String> offered = Picks.suggest().lines().toList();
        assertThat(offered.get(0)).startsWith("suggestion,system,x,y,ra_deg,dec_deg,z_model,score");
        assertThat(offered.get(1)).startsWith("1,,").contains(",yes,pixel,");
        assertThat(draft()).isEqualTo(before);

        Picks.acceptSuggestion("suggestion=1 system=4");
        Picks.acceptSuggestion("suggestion=1");

        assertThat(draft().system("4").positions())
                .hasSize(3)
                .matches(clicks -> showsImagesOf(TRUE.get(3), List.copyOf(clicks)));
        assertThat(TRUE.subList(8, 12))
                .anyMatch(source -> showsImagesOf(source, draft().system("9").positions()));
        Picks.undo();
        Picks.undo();
        assertThat(draft()).isEqualTo(before);
    }

    @Test
    void aListsWarningReachesTheStatusForAsLongAsItsMembersAreUsed(@TempDir Path folder) throws IOException {
        List<String> rows = new ArrayList<>(Files.readAllLines(Path.of("sample-images", "merger_members.csv")));
        rows.add(rows.get(rows.size() - 1));
        Path twice = Files.write(folder.resolve("twice.csv"), rows);
        assertThat(statusOf(image)).isEqualTo("ok");

        assertThat(Picks.loadMembers("file=[" + twice + "]")).contains("would count twice");
        Picks.findMembers();
        String tiff = folder.resolve("picks.tif").toString();
        new FileSaver(image).saveAsTiff(tiff);
        assertThat(statusOf(new Opener().openImage(tiff))).isEqualTo("warning");

        Picks.loadMembers("file=sample-images/merger_members.csv");
        assertThat(draft().memberWarnings()).isEmpty();
        Picks.undo();
        assertThat(draft().memberWarnings()).singleElement().asString().contains("would count twice");
        Picks.deleteMembers();
        assertThat(draft().memberWarnings()).isEmpty();
    }

    private static String statusOf(ImagePlus picture) {
        Settings halos = Settings.defaults().with("method", "halos").with("peak_draws", "100");
        Report report = Analysis.run(PickedCatalog.stored(picture).orElseThrow(), halos);
        return ResultTable.of(report).cell(0, "status").text();
    }

    @Test
    void aListIsLoadedAndAClickTakesAMemberOutAndPutsItBack() {
        Picks.loadMembers("file=sample-images/merger_members.csv");
        assertThat(draft().members()).hasSize(30);
        MemberGalaxy bright = draft().members().stream()
                .filter(member -> member.position().distanceTo(new Point(360, 280)) < 200)
                .min(Comparator.comparingDouble(MemberGalaxy::magnitude))
                .orElseThrow();
        String click = Text.format(
                "x=%.0f y=%.0f", bright.position().x(), bright.position().y());

        Picks.toggleMember(click);
        assertThat(draft().members()).hasSize(29).doesNotContain(bright);
        Picks.toggleMember(click);

        MemberGalaxy measured = draft().members().get(29);
        assertThat(measured.position().distanceTo(bright.position())).isLessThan(1);
        assertThat(measured.magnitude()).isCloseTo(bright.magnitude(), within(0.6));
    }
}
