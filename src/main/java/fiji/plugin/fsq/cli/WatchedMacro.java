package fiji.plugin.fsq.cli;

import fiji.plugin.fsq.base.FsqException;
import ij.IJ;
import ij.Macro;
import ij.macro.Interpreter;
import java.awt.HeadlessException;
import java.util.Optional;
import java.util.regex.Pattern;

/** Runs a macro and throws if it fails, which ImageJ itself would only print, or not even that. */
final class WatchedMacro {
    private static final Pattern EXIT_WITH_MESSAGE = Pattern.compile("\\bexit\\s*\\(\\s*[^)\\s]");

    private final String file;
    private final String macro;
    private final Interpreter interpreter = new Interpreter();
    private Optional<String> crash = Optional.empty();

    WatchedMacro(String file, String macro) {
        this.file = file;
        this.macro = macro;
    }

    void run(String argument) {
        // Only on a thread of such a name does an error in a command end the macro.
        Thread.currentThread().setName("Run$_Macro$");
        IJ.setExceptionHandler(this::stop);
        boolean endedEarly = false;
        try {
            interpreter.run(macro, argument);
        } catch (RuntimeException e) {
            endedEarly = true;
            stop(e);
        }
        int line = interpreter.getLineNumber();
        boolean gaveUp = endedEarly
                && macro.lines().skip(Math.max(0, line - 1)).limit(1).anyMatch(EXIT_WITH_MESSAGE.asPredicate());
        // All but a crash have been printed already.
        if (crash.isPresent() || interpreter.getErrorMessage() != null || IJ.getErrorMessage() != null || gaveUp) {
            throw FsqException.at(file, 0, crash.orElse("the macro failed."));
        }
    }

    private void stop(Throwable failure) {
        if (!Macro.MACRO_CANCELED.equals(failure.getMessage())) {
            crash = crash.or(() -> Optional.of(
                    failure instanceof HeadlessException
                            ? "it opens a window or a dialog, but fsq macro has no display."
                            : "a command failed: " + failure));
            interpreter.abortMacro();
        }
    }
}
