package fiji.plugin.fsq.job.feedback;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Text;
import ij.IJ;
import ij.Macro;
import ij.macro.Interpreter;
import java.awt.GraphicsEnvironment;
import java.util.concurrent.CancellationException;

/** Tells the user of failures in plain words, and never waits for a click where nobody can give one. */
public final class FailureReporter {
    private static final int LINE_LENGTH = 80;

    private FailureReporter() {}

    /** False when headless, and under {@code -batch}. */
    public static boolean canBeSeen() {
        return !GraphicsEnvironment.isHeadless() && IJ.getInstance() != null;
    }

    public static String lackOfMemory() {
        return "This needs more than the " + (Runtime.getRuntime().maxMemory() >> 20) + " MB of memory that ImageJ has."
                + " Close some images, ask for a smaller image or map,"
                + " or raise the limit in Edit > Options > Memory & Threads.";
    }

    /** Runs the work. Its failure becomes a message under this title, and ends the macro that asked for it. */
    public static void guard(String title, Runnable work) {
        try {
            work.run();
        } catch (FsqException e) {
            fail(title, e.getMessage());
        } catch (CancellationException e) {
            IJ.showStatus(withoutDots(title) + " was canceled.");
            Macro.abort();
        } catch (OutOfMemoryError e) {
            fail(title, lackOfMemory());
        } catch (RuntimeException e) {
            if (canBeSeen() || Macro.MACRO_CANCELED.equals(e.getMessage())) {
                throw e;
            }
            // ImageJ would let the macro go on, as if all were well.
            IJ.handleException(e);
            fail(title, FsqException.fault(e));
        }
    }

    private static void fail(String title, String message) {
        IJ.showStatus("");
        if (canBeSeen()) {
            IJ.error(withoutDots(title), wrapped(message));
        } else {
            stopMacro(title, message);
        }
    }

    /** Shows the message, and leaves it as the error of the running macro, which ends. This method returns. */
    public static void stopMacro(String title, String message) {
        Interpreter macro = Interpreter.getInstance();
        if (macro == null) {
            IJ.error(withoutDots(title), message);
            return;
        }
        if (canBeSeen()) {
            IJ.showMessage(withoutDots(title), wrapped(message));
        } else {
            System.err.println(withoutDots(title) + ", in line " + macro.getLineNumber() + " of the macro: " + message);
        }
        // Left to itself, the interpreter opens a dialog even under -batch.
        macro.setIgnoreErrors(true);
        macro.abort(message);
    }

    /** Broken into lines, which ImageJ's message boxes and its Log do not do themselves. */
    public static String wrapped(String text) {
        return Text.wrapped(text, LINE_LENGTH);
    }

    public static void log(String text) {
        IJ.log(wrapped(text));
    }

    /** A menu label as a window's title. */
    public static String withoutDots(String label) {
        return label.replace("...", "");
    }
}
