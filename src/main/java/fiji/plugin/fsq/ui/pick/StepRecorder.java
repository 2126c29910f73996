package fiji.plugin.fsq.ui.pick;

import fiji.plugin.fsq.option.MacroOptions;
import fiji.plugin.fsq.picking.PickStep;
import ij.plugin.frame.Recorder;
import java.util.Map;

/** Writes a step to ImageJ's recorder, if it is open. */
final class StepRecorder {
    /** By name, as one door must not depend on another. */
    private static final String CALLED_CLASS = "fiji.plugin.fsq.script.Picks";

    private StepRecorder() {}

    static void record(PickStep step, Map<String, String> texts) {
        String options = texts.isEmpty() ? "" : ", " + quoted(MacroOptions.write(texts));
        String call = "call(" + quoted(CALLED_CLASS + "." + step.method()) + options + ");";
        // The script languages differ in how they name a class, but all can run a macro.
        Recorder.recordString((Recorder.scriptMode() ? "IJ.runMacro(" + quoted(call) + ");" : call) + "\n");
    }

    private static String quoted(String text) {
        return "\"" + Recorder.fixString(text) + "\"";
    }
}
