package fiji.plugin.fsq.script;

import fiji.plugin.fsq.analysis.CenterOptions;
import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.analysis.ResultTable;
import fiji.plugin.fsq.analysis.Settings;
import fiji.plugin.fsq.base.Api;
import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.UsageException;
import fiji.plugin.fsq.job.batch.CenterJob;
import fiji.plugin.fsq.job.batch.EarlierRun;
import fiji.plugin.fsq.job.batch.JobOptions;
import fiji.plugin.fsq.job.batch.OutputFolder;
import fiji.plugin.fsq.option.MacroOptions;
import fiji.plugin.fsq.option.Option;
import fiji.plugin.fsq.option.OptionValues;
import java.io.File;
import java.util.Map;
import java.util.Objects;
import org.scijava.app.StatusService;
import org.scijava.command.Command;
import org.scijava.event.EventHandler;
import org.scijava.module.Module;
import org.scijava.module.event.ModuleCanceledEvent;
import org.scijava.module.event.ModuleStartedEvent;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/**
 * Find Center for ImageJ2 scripts. An input that is left out has its option's default. If no center is found, the command is canceled
 * with the reason, which {@code message} holds too.
 *
 * <p>It shows nothing, so it stays out of the menus and the search bar.
 */
@Api
@Plugin(type = Command.class, name = "fsq.findCenter", label = "FSQ Find Center", headless = true, visible = false)
public final class FindCenterCommand extends FindCenterOutputs {
    @Parameter(required = false)
    private StatusService statusBar;

    @Parameter(persist = false)
    private File catalog;

    @Parameter(required = false, persist = false)
    private String method;

    @Parameter(required = false, persist = false)
    private String errors;

    @Parameter(required = false, persist = false)
    private String order;

    @Parameter(required = false, persist = false)
    private String exclude;

    // SciJava turns a number that is left out into 0.
    @Parameter(required = false, persist = false, description = "0 takes it from the images' spread")
    private double radius;

    @Parameter(required = false, persist = false, description = "0 takes it from the radius")
    private double step;

    @Parameter(required = false, persist = false, description = "Any other options, as a macro writes them")
    private String options;

    @Override
    public void run() {
        forget();
        try {
            CenterJob job = CenterJob.of(EarlierRun.completed(values(), catalog.toPath()), this::showProgress);
            Report report = job.analyze(catalog.toPath(), catalog.getName(), this::showProgress);
            job.values()
                    .find(JobOptions.OUT)
                    .ifPresent(out ->
                            OutputFolder.write(out, catalog.getPath(), report, job.picture(), this::showProgress));
            keep(report, this::showProgress);
        } catch (FsqException e) {
            keep(ResultTable.ofFailure(catalog.getName(), Settings.defaults(), e.getMessage()), 0);
        }
        if (x() == null) {
            // SciJava shows any reason that it finds now in a dialog, which would halt a script at each bad catalog.
            cancel("");
        }
    }

    /** SciJava would ask in a dialog for the inputs that may be left out, and try to show each output. */
    @EventHandler
    private void keepQuiet(ModuleStartedEvent event) {
        Module module = event.getModule();
        if (module.getDelegateObject() == this) {
            module.getOutputs().keySet().forEach(module::resolveOutput);
            if (module.isInputResolved("catalog")) {
                module.getInputs().keySet().forEach(module::resolveInput);
            }
        }
    }

    /** From here on, only the script asks for the reason. */
    @EventHandler
    private void giveReason(ModuleCanceledEvent event) {
        if (event.getModule().getDelegateObject() == this && message() != null) {
            cancel(message());
        }
    }

    private OptionValues values() {
        Map<String, String> texts = MacroOptions.parse(Objects.toString(options, ""));
        put(texts, CenterOptions.METHOD, method);
        put(texts, CenterOptions.ERRORS, errors);
        put(texts, CenterOptions.ORDER, order);
        put(texts, CenterOptions.EXCLUDE, exclude);
        put(texts, CenterOptions.RADIUS, radius == 0 ? "" : Double.toString(radius));
        put(texts, CenterOptions.STEP, step == 0 ? "" : Double.toString(step));
        return JobOptions.OF_A_RUN.parse(texts);
    }

    private static void put(Map<String, String> texts, Option<?> option, String text) {
        if (text != null && !text.isBlank() && texts.put(option.name(), text) != null) {
            throw new UsageException(option.name() + " is given both as an input and in options. Keep one of the two.");
        }
    }

    private void showProgress(String stage, double fraction) {
        if (isCanceled()) {
            throw new FsqException("Find Center was canceled.");
        }
        if (statusBar != null) {
            statusBar.showStatus((int) (100 * fraction), 100, stage);
        }
    }
}
