package fiji.plugin.fsq.catalog.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class HistoryTest {
    private static final History<String> ABC = History.startingAt("a").then("b").then("c");

    @Test
    void redoRetracesUndo() {
        assertThat(ABC.undo().undo().present()).isEqualTo("a");
        assertThat(ABC.undo().undo().redo().present()).isEqualTo("b");
        assertThat(ABC.undo().undo().redo().redo()).isEqualTo(ABC);
    }

    @Test
    void aNewStepEndsTheRedos() {
        assertThatThrownBy(ABC.undo().then("d")::redo).hasMessageContaining("nothing to redo");
    }

    @Test
    void aChangeThatChangesNothingIsNoStep() {
        assertThat(ABC.then("c").undo().present()).isEqualTo("b");
    }

    @Test
    void onlyTheLastThousandStepsAreKept() {
        History<Integer> history = History.startingAt(0);
        for (int step = 1; step <= 1200; step++) {
            history = history.then(step);
        }
        assertThat(history.past()).hasSize(1000).startsWith(200).endsWith(1199);
    }
}
