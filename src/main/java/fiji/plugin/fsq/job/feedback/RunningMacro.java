package fiji.plugin.fsq.job.feedback;

import fiji.plugin.fsq.option.MacroOptions;
import ij.macro.Interpreter;
import java.util.Map;
import java.util.Optional;

/** The macro that called a command. */
public final class RunningMacro {
    private RunningMacro() {}

    /** Reads options in which {@code key=&name} stands for one of its variables. */
    public static Map<String, String> parse(String options) {
        return MacroOptions.parse(
                options,
                name -> Optional.ofNullable(Interpreter.getInstance()).map(macro -> macro.getVariableAsString(name)));
    }
}
