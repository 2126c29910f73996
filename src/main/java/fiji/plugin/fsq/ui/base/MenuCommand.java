package fiji.plugin.fsq.ui.base;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.job.feedback.FailureReporter;
import fiji.plugin.fsq.job.feedback.RunningMacro;
import fiji.plugin.fsq.job.feedback.StatusBarProgress;
import fiji.plugin.fsq.option.OptionTable;
import fiji.plugin.fsq.option.OptionValues;
import ij.IJ;
import ij.Macro;
import ij.plugin.PlugIn;
import ij.plugin.frame.Recorder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** A menu entry that takes its options from a macro or from a dialog, and records itself as one macro line. */
public abstract class MenuCommand implements PlugIn {
    private final String label;
    private final List<Runnable> recordedAlso = new ArrayList<>();
    private boolean interactive;

    /** The label is the one in plugins.config, such as "Find Center...". */
    protected MenuCommand(String label) {
        this.label = label;
    }

    /** Asked for once a run, before any dialog; it may refuse with an {@link FsqException}. With no options there is no dialog. */
    protected CommandForm form() {
        return CommandForm.of(OptionTable.of());
    }

    /** Does the work. After an {@link FsqException}, the dialog comes back with the message and what was typed. */
    protected abstract void execute(OptionValues values, Progress progress);

    /** Whether a person, not a macro, gave the options, and can be asked more. */
    protected final boolean isInteractive() {
        return interactive;
    }

    /** Whether a person ran it from a menu. A macro that opens the dialog goes on afterwards, and must find what it always did. */
    protected final boolean isFromMenu() {
        return interactive && !IJ.isMacro();
    }

    /** Records another command after this one, which did its work too. */
    protected final void recordAlso(String otherLabel, Map<String, String> texts) {
        recordedAlso.add(() -> MacroRecorder.run(otherLabel, texts));
    }

    protected static void logWarnings(List<String> warnings) {
        warnings.forEach(warning -> FailureReporter.log("Warning: " + warning));
    }

    @Override
    public final void run(String argument) {
        String macroOptions = Macro.getOptions();
        interactive = macroOptions == null && FailureReporter.canBeSeen();
        try {
            FailureReporter.guard(label, () -> {
                if (interactive) {
                    runFromDialog(form());
                } else {
                    Map<String, String> texts = RunningMacro.parse(Objects.requireNonNullElse(macroOptions, ""));
                    executeWithProgress(form().options().parse(texts));
                }
            });
        } finally {
            // Not earlier: while it waits for this command, the recorder ignores the windows that open.
            Recorder.disableCommandRecording();
        }
    }

    private void runFromDialog(CommandForm form) {
        if (form.options().options().isEmpty()) {
            executeWithProgress(OptionValues.NONE);
            MacroRecorder.run(label, Map.of());
            return;
        }

        Optional<OptionValues> answer = OptionDialog.ask(label, form, form.recall(label), "");
        while (answer.isPresent()) {
            OptionValues values = answer.get();
            form.remember(label, values);
            recordedAlso.clear();
            try {
                executeWithProgress(values);
                MacroRecorder.run(label, form.worthRecording(values));
                recordedAlso.forEach(Runnable::run);
                return;
            } catch (FsqException e) {
                answer = OptionDialog.ask(label, form, values.given(), e.getMessage());
            }
        }
        form.trial().ifPresent(trial -> trial.show().accept(trial.before()));
        // As Cancel does in ImageJ's own dialogs, this stops a macro that opened the dialog.
        Macro.abort();
    }

    private void executeWithProgress(OptionValues values) {
        StatusBarProgress progress = new StatusBarProgress();
        NewWindows windows = new NewWindows();
        try {
            execute(values, progress);
        } finally {
            progress.end();
            if (isFromMenu()) {
                windows.arrangeAll();
            } else {
                windows.arrangeTextWindows();
            }
        }
    }
}
