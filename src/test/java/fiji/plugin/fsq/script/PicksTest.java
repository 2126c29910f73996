package fiji.plugin.fsq.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.picking.PickStep;
import ij.IJ;
import ij.WindowManager;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PicksTest {
    @ParameterizedTest
    @EnumSource(PickStep.class)
    void everyStepThatIsRecordedCanBeCalledAndIsInTheManual(PickStep step) throws IOException {
        assertThat(Picks.class.getMethods()).extracting(Method::getName).contains(step.method());
        assertThat(Files.readString(Path.of("docs", "macros.md"))).contains("`" + step.method() + "`");
    }

    @Test
    void aScriptCanCatchAFailedCall() {
        WindowManager.setTempCurrentImage(IJ.createImage("field", 8, 8, 1, 8));
        try {
            assertThatThrownBy(() -> Picks.deleteSystem("system=4"))
                    .isInstanceOf(FsqException.class)
                    .hasMessageContaining("no system");
        } finally {
            WindowManager.setTempCurrentImage(null);
        }
    }
}
