package fiji.plugin.fsq.ui;

import static org.assertj.core.api.Assertions.assertThat;

import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.draw.truth.LiveSource;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.job.batch.SimulateJob;
import fiji.plugin.fsq.picking.PickedCatalog;
import fiji.plugin.fsq.picture.place.Observation;
import fiji.plugin.fsq.simulation.MockCluster;
import fiji.plugin.fsq.testing.RealImageJ;
import fiji.plugin.fsq.testing.Scenario;
import fiji.plugin.fsq.testing.Simulated;
import fiji.plugin.fsq.testing.User;
import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.Roi;
import ij.plugin.frame.Recorder;
import java.awt.Window;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The simulator and the sample, in real ImageJ with the built jar. */
public class SimulateClusterIT {
    @TempDir
    private Path home;

    @Test
    void aPersonSimulatesAClusterDragsItsSourceAndOpensTheSample() {
        RealImageJ.in(home).play(Session.class);
    }

    @Test
    void aHeadlessMacroWritesWhatTheJobWritesAndOpensTheSample() {
        Path byMacro = home.resolve("by macro");
        String output = RealImageJ.in(home)
                .runHeadless(String.join(
                        "\n",
                        "run('Simulate Cluster...', 'quads=6 seed=7 out=[" + byMacro + "]');",
                        "print(getTitle() + ' ' + getWidth());",
                        "run('Find Center...', 'method=fsq');",
                        "print('found from ' + getResult('quads', 0) + ' quads');",
                        "run('Close All');",
                        "run('Open Sample');",
                        "print(getTitle() + ' ' + bitDepth() + ' of ' + nImages);",
                        "run('Simulate Cluster...', 'count=2');",
                        "print('went on');"))
                .output();
        assertThat(output)
                .contains("Simulated cluster, seed 7 720", "found from 6 quads", "cluster.png 24 of 2", "need a folder")
                .doesNotContain("went on");
        SimulateJob.run(Simulated.options("quads=6 seed=7"), home.resolve("direct"), Progress.NONE);
        assertThat(byMacro.resolve("cluster.ims")).hasSameBinaryContentAs(home.resolve("direct/cluster.ims"));
    }

    /** From the menu to a dragged source. */
    public static final class Session implements Scenario {
        @Override
        public void play(User user, List<String> arguments) throws IOException {
            Recorder recorder = user.startRecording();
            user.choose("Simulate Cluster...");
            Window dialog = user.window("Simulate Cluster");
            user.set(dialog, "quads", "6");
            user.set(dialog, "seed", "3");
            user.press(dialog, "More options");
            user.screenshot("simulate-dialog", dialog);
            assertThat(dialog.getHeight()).as("it must fit a laptop's screen").isLessThan(750);
            user.press(dialog, "OK");
            user.waitForEndOf("Simulate Cluster...");
            assertThat(recorder.getText()).contains("run(\"Simulate Cluster...\", \"quads=6 ", "seed=3");
            ImagePlus image = IJ.getImage();
            user.raise(image.getWindow());

            MockCluster cluster = Simulated.cluster("quads=6 seed=3");
            assertThat(PickedCatalog.of(image).orElseThrow().quadCount()).isEqualTo(6);
            Point center = cluster.truth().center();
            assertThat(middleOf(image, "true center").distanceTo(new Point(center.x() - 0.5, 560.5 - center.y())))
                    .isLessThan(0.6);

            user.drag(user.onScreen(image, 360, 280), user.onScreen(image, 90, 470));
            Point lone = cluster.solver()
                    .solve(new Point(90.5, 90.5), 1)
                    .images()
                    .get(0)
                    .position();
            user.waitUntil(
                    "one image",
                    () -> middleOf(image, "minima and saddles").distanceTo(new Point(lone.x() - 0.5, 560.5 - lone.y()))
                            < 1.5);
            Point inside = cluster.survey().sources().get(0).source();
            user.drag(user.onScreen(image, 90, 470), user.onScreen(image, inside.x(), 560 - inside.y()));
            user.screenshot("simulate-dragged", image.getWindow());
            assertThat(LiveSource.of(image).orElseThrow().moveTo(inside))
                    .matches("\\d images; days after the first: .*");
            image.getProcessor().flipHorizontal();
            assertThat(LiveSource.of(image)).isEmpty();
            image.hide();

            user.choose("Open Sample");
            user.window("cluster.png");
            user.waitForEndOf("Open Sample");
            user.screenshot("open-sample");
            ImagePlus fits = WindowManager.getImage("cluster.fits");
            assertThat(IJ.getImage().getTitle()).isEqualTo("cluster.png");
            assertThat(Observation.of(IJ.getImage()).wcs())
                    .isPresent()
                    .isEqualTo(Observation.of(fits).wcs());
            assertThat(PickedCatalog.of(fits).orElseThrow().quadCount()).isEqualTo(8);
        }

        private static Point middleOf(ImagePlus image, String name) {
            Roi roi = Stream.of(image.getOverlay().toArray())
                    .filter(part -> name.equals(part.getName()))
                    .findFirst()
                    .orElseThrow();
            Rectangle2D bounds = roi.getFloatBounds();
            return new Point(bounds.getCenterX(), bounds.getCenterY());
        }
    }
}
