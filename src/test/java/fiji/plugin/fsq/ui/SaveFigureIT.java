package fiji.plugin.fsq.ui;

import static org.assertj.core.api.Assertions.assertThat;

import fiji.plugin.fsq.testing.RealImageJ;
import fiji.plugin.fsq.testing.Scenario;
import fiji.plugin.fsq.testing.User;
import ij.IJ;
import java.awt.Window;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Save Figure in real ImageJ, and through it what all menu commands share. */
class SaveFigureIT {
    private static final String NEW_IMAGE = "newImage('ramp', '8-bit ramp', 300, 200, 1);\n";
    private static final String AWKWARD_NAME = "a}; b] \"c\" \\ 'd'.png";

    @TempDir
    Path home;

    @Test
    void theDialogKeepsWhatWasTypedAndItsRecordedLineReplaysHeadless() throws IOException {
        RealImageJ imageJ = RealImageJ.in(home);
        imageJ.play(ThroughTheDialog.class);
        Path figure = home.resolve(AWKWARD_NAME);
        byte[] fromDialog = Files.readAllBytes(figure);
        Files.delete(figure);

        String output = imageJ.runHeadless(NEW_IMAGE
                        + Files.readString(home.resolve("recorded.ijm"))
                        + "run('Save Figure...', 'file=x widht=500'); print('went on');")
                .output();

        assertThat(figure).as(output).hasBinaryContent(fromDialog);
        assertThat(output).contains("Did you mean \"width\"?").doesNotContain("went on", "\tat ");
    }

    @Test
    void aFailureUnderBatchEndsTheMacroWithoutADialog() {
        String output = RealImageJ.in(home)
                .withJvmOptions("-Xmx64m")
                .runBatch(NEW_IMAGE + "name = 'my figure'; run('Save Figure...', 'file=&name');"
                        + "run('Save Figure...', 'file=huge width=9000'); print('went on');")
                .output();

        assertThat(home.resolve("my figure.png")).as(output).exists();
        assertThat(output).contains("MB of memory").doesNotContain("went on", "\tat ");
    }

    /** Mistypes, corrects, saves, and looks at the dialog again. */
    public static final class ThroughTheDialog implements Scenario {
        @Override
        public void play(User user, List<String> arguments) throws IOException {
            IJ.runMacro(NEW_IMAGE);
            user.startRecording();
            user.choose("Save Figure...");
            Window dialog = user.window("Save Figure");
            user.set(dialog, "file", AWKWARD_NAME);
            user.set(dialog, "width", "wide");
            user.press(dialog, "OK");
            user.waitUntil("the complaint", () -> user.read(dialog, "problem").contains("must be a whole number"));
            user.screenshot("save-figure-wrong-value", dialog);
            assertThat(user.read(dialog, "file")).isEqualTo(AWKWARD_NAME);
            user.set(dialog, "width", "450");
            user.press(dialog, "OK");
            user.waitForEndOf("Save Figure...");
            user.saveTheRecordedRun("recorded.ijm");

            IJ.run("Save Figure...", "file=default");
            assertThat(ImageIO.read(Path.of("default.png").toFile()).getWidth()).isEqualTo(1200);
            user.choose("Save Figure...");
            Window again = user.window("Save Figure");
            assertThat(user.read(again, "width")).isEqualTo("450");
            user.raise(again);
            user.keys(KeyEvent.VK_ESCAPE);
            user.waitForEndOf("Save Figure...");
            user.saveTheRecordedRun("recorded.ijm");
        }
    }
}
