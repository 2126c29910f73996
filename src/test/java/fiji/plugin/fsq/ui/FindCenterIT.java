package fiji.plugin.fsq.ui;

import static fiji.plugin.fsq.testing.SampleFiles.SAMPLES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.io.SafeFile;
import fiji.plugin.fsq.io.catalog.CatalogCsv;
import fiji.plugin.fsq.option.OptionValues;
import fiji.plugin.fsq.picture.open.PictureOpener;
import fiji.plugin.fsq.simulation.MockCluster;
import fiji.plugin.fsq.simulation.SimulationOptions;
import fiji.plugin.fsq.sky.SkyPosition;
import fiji.plugin.fsq.testing.RealImageJ;
import fiji.plugin.fsq.testing.Reference;
import fiji.plugin.fsq.testing.SampleFiles;
import fiji.plugin.fsq.testing.Scenario;
import fiji.plugin.fsq.testing.User;
import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.Roi;
import ij.measure.ResultsTable;
import ij.plugin.frame.Recorder;
import java.awt.Window;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Find Center in real ImageJ, on the sample cluster, whose true center is known. */
class FindCenterIT {
    private static final String PRINT_ROW =
            "print('row', getResultString('status', nResults - 2), getResultString('ra_deg', nResults - 2) + '|');\n";

    @TempDir
    Path home;

    @Test
    void theMenuFindsTheCenterAndTheRecordedLineGivesTheSameHeadless() throws IOException {
        Files.copy(SAMPLES.resolve("cluster_sky.csv"), home.resolve("a}; b].csv"));
        RealImageJ imageJ = RealImageJ.in(home);
        imageJ.play(ThroughTheMenu.class, SAMPLES.toString(), "a}; b].csv");
        Map<String, String> row =
                Reference.rows(home.resolve("out/results.csv")).get(0);
        assertThat(skyOf(row).arcsecTo(skyOf(SampleFiles.truth()))).isLessThan(0.3);
        Path first = Files.move(home.resolve("out"), home.resolve("first"));

        String output = imageJ.runHeadless(Files.readString(home.resolve("recorded.ijm")) + "print('images', nImages);")
                .output();

        assertThat(output).contains("images 5");
        assertThat(home.resolve("out/results.csv")).hasSameTextualContentAs(first.resolve("results.csv"));
    }

    @Test
    void anImageThatMerelyHappensToBeOpenNeitherBreaksARunNorLendsItsSkyUnsaid() throws IOException {
        for (String file : List.of("cluster.ims", "cluster_sky.csv", "cluster.fits")) {
            Files.copy(SAMPLES.resolve(file), home.resolve(file));
        }
        Files.write(
                home.resolve("one.ims"),
                Files.readAllLines(SAMPLES.resolve("cluster.ims")).subList(0, 5));
        String find = "run('Find Center...', 'step=4 peak_draws=100 catalog=";

        String output = RealImageJ.in(home)
                .runHeadless("newImage('other', '8-bit black', 50, 50, 1);"
                        + find + "cluster_sky.csv');" + PRINT_ROW
                        + find + "cluster.ims');" + PRINT_ROW
                        + "selectImage('other'); print('overlay', Overlay.size); open('cluster.fits');"
                        + find + "cluster.ims');" + PRINT_ROW
                        + find + "cluster.ims image=cluster.fits');" + PRINT_ROW
                        + find + "cluster.ims image=none');" + PRINT_ROW
                        + find + "one.ims method=fsq'); print('went on');")
                .output();

        assertThat(output.lines().filter(line -> line.startsWith("row")).map(line -> line.replaceAll("\\.\\d+", "")))
                .as(output)
                .containsExactly("row ok 108|", "row ok |", "row warning 108|", "row ok 108|", "row ok |");
        assertThat(output.replace('\n', ' '))
                .contains(
                        "Nothing was drawn on the current image",
                        "overlay 0",
                        "RA and Dec come from cluster.fits",
                        "one.ims: no center was found")
                .doesNotContain("went on", "\tat ");
    }

    private static SkyPosition skyOf(Map<String, String> row) {
        return new SkyPosition(Reference.number(row, "ra_deg"), Reference.number(row, "dec_deg"));
    }

    /** Gets a path wrong, reads the help, finds the center, runs it again, and cancels a long run. */
    public static final class ThroughTheMenu implements Scenario {
        private static final String COMMAND = "Find Center...";

        @Override
        public void play(User user, List<String> arguments) throws IOException {
            user.startRecording();
            user.choose(COMMAND);
            Window dialog = user.window("Find Center");
            user.screenshot("find-center-dialog", dialog);
            user.press(dialog, "Help");
            Window help = user.window("FSQ Help");
            user.screenshot("find-center-help", help);
            help.dispose();
            user.set(dialog, "catalog", "missing.ims");
            user.set(dialog, "show_plots", "true");
            user.set(dialog, "out", "out");
            user.press(dialog, "More options");
            user.set(dialog, "subset_size", "5");
            user.set(dialog, "exclude", "1");
            user.set(dialog, "mark", "1,2");
            user.press(dialog, "OK");
            user.waitUntil("the dialog to close", () -> !dialog.isShowing());

            Window again = user.window("Find Center");
            user.screenshot("find-center-missing-file", again);
            assertThat(user.read(again, "problem")).contains("missing.ims");
            assertThat(user.find(again, "subset_size").isShowing()).isTrue();
            user.set(again, "catalog", arguments.get(1));
            user.press(again, "OK");
            user.waitForEndOf(COMMAND);
            Files.write(
                    Path.of("recorded.ijm"),
                    Recorder.getInstance()
                            .getText()
                            .lines()
                            .filter(line -> line.startsWith("run("))
                            .toList());
            assertThat(user.isShowing("Results") || user.isShowing("Log")).isFalse();
            ImagePlus map = WindowManager.getImage("Delta map of " + arguments.get(1));
            user.raise(map.getWindow());
            user.moveTo(user.onScreen(map, 250, 250));
            // The map may be shown small, so the status bar says which pixel the cursor is on.
            MatchResult status = user.waitFor(
                    "δ under the cursor",
                    () -> Pattern.compile("\\((2\\d\\d)\\).*\\((2\\d\\d)\\), value=(\\S+)")
                            .matcher(user.status())
                            .results()
                            .findFirst());
            assertThat(Float.parseFloat(status.group(3)))
                    .isCloseTo(
                            map.getProcessor()
                                    .getf(Integer.parseInt(status.group(1)), Integer.parseInt(status.group(2))),
                            within(1e-6f));
            user.screenshot("find-center-map");

            IJ.run("Close All");
            onTheObservation(user, arguments.get(0));
            cancel(user);
            user.choose("Help");
            user.screenshot("help", user.window("FSQ Help"));
        }

        private static void onTheObservation(User user, String samples) throws IOException {
            ImagePlus picture = PictureOpener.open(Path.of(samples, "cluster.fits"), OptionValues.NONE, Progress.NONE)
                    .image();
            picture.show();
            picture.getWindow().setLocation(20, 200);
            user.choose(COMMAND);
            Window dialog = user.window("Find Center");
            assertThat(user.read(dialog, "subset_size")).isEqualTo("5");
            assertThat(user.read(dialog, "exclude")).as("the last catalog's").isEmpty();
            assertThat(user.read(dialog, "mark")).as("the last catalog's").isEmpty();
            user.press(dialog, "Reset");
            user.set(dialog, "catalog", Path.of(samples, "cluster.ims").toString());
            user.set(dialog, "map_on_image", "true");
            user.press(dialog, "OK");
            user.waitForEndOf(COMMAND);
            Window panel = user.window("Pick Quads");
            user.waitUntil(
                    "the warning",
                    () -> user.read(panel, "result").contains("only because it was the current image")
                            && !user.read(panel, "state").contains("updating"));
            Window map = WindowManager.getImage("Delta map of cluster.ims").getWindow();
            user.waitUntil(
                    "the map to lie clear of the picture",
                    () -> !map.getBounds().intersects(picture.getWindow().getBounds()));
            user.screenshot("find-center-observation");

            assertThat(picture.getOverlay().get("δ map")).isNotNull();

            IJ.run(picture, "Set... ", "zoom=1200 x=377 y=288");
            user.screenshot("find-center-zoomed", picture.getWindow());

            // With the map in front, "current" still means the observation.
            IJ.selectWindow("Delta map of cluster.ims");
            IJ.run(
                    COMMAND,
                    "catalog=[" + Path.of(samples, "cluster.ims") + "] layers=center method=fsq show_map=false");
            assertThat(picture.getOverlay().toArray()).extracting(Roi::getName).containsExactly("FSQ center");
            user.waitUntil(
                    "the boxes to say what the macro drew",
                    () -> "false".equals(user.read(panel, "FSQ's δ map and ellipse")));
        }

        private static void cancel(User user) {
            int rows = ResultsTable.getResultsTable().size();
            MockCluster cluster = MockCluster.simulate(SimulationOptions.ALL.parse(Map.of("quads", "300")), 0);
            SafeFile.writeText(Path.of("large.csv"), CatalogCsv.toText(cluster.catalog()));
            user.choose(COMMAND);
            Window dialog = user.window("Find Center");
            Map.of("catalog", "large.csv", "image", "none", "subset_count", "10000", "subset_size", "290")
                    .forEach((option, text) -> user.set(dialog, option, text));
            user.press(dialog, "OK");
            user.waitUntil("progress", () -> user.status().contains("Esc cancels"));
            user.raise(IJ.getInstance());
            user.keys(KeyEvent.VK_ESCAPE);
            user.waitForEndOf(COMMAND);
            assertThat(user.status()).isEqualTo("Find Center was canceled.");
            assertThat(ResultsTable.getResultsTable().size()).isEqualTo(rows);
        }
    }
}
