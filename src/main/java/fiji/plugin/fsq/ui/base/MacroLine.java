package fiji.plugin.fsq.ui.base;

import fiji.plugin.fsq.option.MacroOptions;
import ij.plugin.frame.Recorder;
import java.util.Map;

/** Writes to ImageJ's recorder, if it is open. */
final class MacroLine {
    private MacroLine() {}

    /** Records a run of a menu command with these texts by option name. */
    static void record(String label, Map<String, String> texts) {
        // ImageJ takes an empty string for no options, and would show the dialog.
        String options = texts.isEmpty() ? " " : MacroOptions.write(texts);
        Recorder.recordString((Recorder.scriptMode() ? "IJ." : "") + "run(\"" + label + "\", \""
                + Recorder.fixString(options) + "\");\n");
    }
}
