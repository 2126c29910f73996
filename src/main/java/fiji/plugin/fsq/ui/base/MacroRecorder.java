package fiji.plugin.fsq.ui.base;

import fiji.plugin.fsq.option.MacroOptions;
import fiji.plugin.fsq.picking.PickStep;
import ij.plugin.frame.Recorder;
import java.util.Map;

/** Writes to ImageJ's recorder, if it is open. */
public final class MacroRecorder {
    /** By name, as one door must not depend on another. */
    private static final String PICKS = "fiji.plugin.fsq.script.Picks";

    private MacroRecorder() {}

    static void run(String command, Map<String, String> texts) {
        // ImageJ takes an empty string for no options, and would show the dialog.
        String options = texts.isEmpty() ? " " : MacroOptions.write(texts);
        String call = "run(" + quoted(command) + ", " + quoted(options) + ");";
        Recorder.recordString((Recorder.scriptMode() ? "IJ." : "") + call + "\n");
    }

    public static void call(PickStep step, Map<String, String> texts) {
        String options = texts.isEmpty() ? "" : ", " + quoted(MacroOptions.write(texts));
        String call = "call(" + quoted(PICKS + "." + step.method()) + options + ");";
        // The script languages differ in how they name a class, but all can run a macro.
        Recorder.recordString((Recorder.scriptMode() ? "IJ.runMacro(" + quoted(call) + ");" : call) + "\n");
    }

    private static String quoted(String text) {
        return "\"" + Recorder.fixString(text) + "\"";
    }
}
