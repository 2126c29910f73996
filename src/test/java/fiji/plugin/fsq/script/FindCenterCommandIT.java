package fiji.plugin.fsq.script;

import static org.assertj.core.api.Assertions.assertThat;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.testing.SampleFiles;
import ij.measure.ResultsTable;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.jar.JarFile;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.FloatType;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scijava.Context;
import org.scijava.app.StatusService;
import org.scijava.app.event.StatusEvent;
import org.scijava.command.CommandModule;
import org.scijava.command.CommandService;
import org.scijava.display.DisplayService;
import org.scijava.event.EventHandler;
import org.scijava.event.EventService;
import org.scijava.log.LogService;

class FindCenterCommandIT {
    private static final Context CONTEXT = new Context(CommandService.class, StatusService.class);
    private static final File SAMPLE = new File("sample-images/cluster.ims");

    @AfterAll
    static void closeContext() {
        CONTEXT.dispose();
    }

    @Test
    void findsTheTrueCenterAndGivesTheMapAsAnImgLib2Image() throws Exception {
        Point center = SampleFiles.trueCenter();

        CommandModule run = run("catalog", SAMPLE, "step", 2.0, "options", "around=350,300 radius=100");

        assertThat(new Point((Double) run.getOutput("x"), (Double) run.getOutput("y")).distanceTo(center))
                .isLessThan(3);
        assertThat(run.getOutputs())
                .containsEntry("raDeg", null)
                .containsEntry("mapX", 250.0)
                .containsEntry("mapY", 200.0)
                .containsEntry("mapStep", 2.0);
        assertThat(((ResultsTable) run.getOutput("results")).getStringValue("method", 1))
                .isEqualTo("potential");
        Img<?> map = (Img<?>) run.getOutput("deltaMap");
        assertThat(map.dimensionsAsLongArray()).containsExactly(101, 101);
        FloatType atCenter =
                (FloatType) map.getAt(Math.round((center.x() - 250) / 2), Math.round((center.y() - 200) / 2));
        assertThat(atCenter.get()).isLessThan(0.05f);
    }

    @Test
    void theQuotedCenterIsTheVerdictsAndNotTheFirstMethods(@TempDir Path folder) throws Exception {
        CommandModule merger = run("catalog", new File("sample-images/merger.csv"));
        ResultsTable halos = (ResultsTable) merger.getOutput("halos");
        assertThat(merger.getOutputs())
                .containsEntry("quotedMethod", "halos")
                .containsEntry("quotedX", halos.getValue("x", 0))
                .containsEntry("quotedDecDeg", halos.getValue("dec_deg", 0))
                .containsEntry("quotedA68", halos.getValue("a68", 0));
        assertThat(merger.getOutput("quotedX")).isNotEqualTo(merger.getOutput("x"));

        CommandModule single = run("catalog", SAMPLE, "method", "potential,fsq,halos");
        assertThat(single.getOutputs())
                .containsEntry("quotedMethod", "fsq")
                .containsEntry("quotedY", ((ResultsTable) single.getOutput("results")).getValue("y", 1));

        Path quad = Files.writeString(
                folder.resolve("quad.csv"), "system,x,y\n1,436,72\n1,258,406\n1,208,266\n1,488,364\n");
        CommandModule unsafe = run("catalog", quad.toFile());
        assertThat((String) unsafe.getOutput("verdict")).contains("No center");
        assertThat(unsafe.getOutputs()).containsEntry("quotedMethod", "").containsEntry("quotedX", null);
    }

    /** With a user interface, SciJava opens a dialog for each warning that has a text. */
    @Test
    void aWrongInputCancelsTheCommandWithItsReasonAndNoDialog() throws Exception {
        Warnings warnings = new Warnings();
        CONTEXT.service(EventService.class).subscribe(warnings);

        CommandModule run = run("catalog", SAMPLE, "method", "best");

        assertThat(run.isCanceled()).isTrue();
        assertThat(run.getCancelReason()).contains("method is \"best\"");
        assertThat(run.getOutputs()).containsEntry("status", "error").containsEntry("x", null);
        // Status events are queued on another thread.
        assertThat(warnings.texts.poll(1, TimeUnit.MINUTES)).isEmpty();
        assertThat(warnings.texts).isEmpty();
    }

    private static final class Warnings {
        private final BlockingQueue<String> texts = new LinkedBlockingQueue<>();

        @EventHandler
        void hear(StatusEvent event) {
            if (event.isWarning()) {
                texts.add(event.getStatusMessage());
            }
        }
    }

    @Test
    void weAddNothingToTheSearchBarOrToOtherPeoplesScripts() {
        assertThat(CONTEXT.getPluginIndex().getAll().stream()
                        .map(plugin -> plugin.getClassName())
                        .filter(name -> name.startsWith("fiji.plugin.fsq")))
                .containsOnly(FindCenterCommand.class.getName());
        assertThat(CONTEXT.service(CommandService.class)
                        .getCommand(FindCenterCommand.class)
                        .isVisible())
                .isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"FSQ_.jar", "fsq-cli.jar"})
    void eachJarListsTheCommand(String name) throws IOException {
        try (JarFile jar = new JarFile("target/" + name)) {
            assertThat(jar.getInputStream(jar.getEntry("META-INF/json/org.scijava.plugin.Plugin")))
                    .asString(StandardCharsets.UTF_8)
                    .contains(FindCenterCommand.class.getName());
        }
    }

    private static CommandModule run(Object... inputs) throws Exception {
        CommandService commands = CONTEXT.service(CommandService.class);
        assertThat(commands.getCommand(FindCenterCommand.class).getMenuPath()).isEmpty();
        return commands.run(FindCenterCommand.class.getName(), true, inputs).get();
    }

    /** With the services that harvest inputs and show outputs, as Fiji has them. */
    @Test
    void theCatalogAloneIsEnoughAndNothingIsAskedOrShown() throws Exception {
        try (Context whole = new Context()) {
            List<String> complaints = new ArrayList<>();
            whole.service(LogService.class).addLogListener(message -> complaints.add(message.text()));
            CommandModule run = whole.service(CommandService.class)
                    .run(FindCenterCommand.class, true, "catalog", new File("sample-images/merger.csv"))
                    .get();
            assertThat(run.getOutput("verdict")).asString().startsWith("Two halos");
            assertThat(((ResultsTable) run.getOutput("halos")).size()).isEqualTo(2);
            assertThat(((ResultsTable) run.getOutput("fit")).getValue("systems", 0))
                    .isEqualTo(12);
            assertThat(((ResultsTable) run.getOutput("components")).size()).isGreaterThanOrEqualTo(2);
            assertThat(((ResultsTable) run.getOutput("predicted")).getValue("magnification_high", 0))
                    .isGreaterThan(1);
            assertThat(((ResultsTable) run.getOutput("targets")).size()).isZero();
            assertThat(run.getInputs().keySet()).allMatch(run::isInputResolved);
            assertThat(whole.service(DisplayService.class).getDisplays()).isEmpty();
            assertThat(complaints).isEmpty();
        }
    }
}
