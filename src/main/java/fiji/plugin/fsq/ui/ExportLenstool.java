package fiji.plugin.fsq.ui;

import fiji.plugin.fsq.analysis.CenterOptions;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.job.feedback.FailureReporter;
import fiji.plugin.fsq.lenstool.LenstoolExport;
import fiji.plugin.fsq.option.Option;
import fiji.plugin.fsq.option.OptionTable;
import fiji.plugin.fsq.option.OptionValues;
import fiji.plugin.fsq.option.ValueType;
import fiji.plugin.fsq.ui.base.CommandForm;
import ij.IJ;
import java.nio.file.Path;

/** Plugins > FSQ > Export Lenstool Folder...: saves the halo fit as a start for a Lenstool model. */
public final class ExportLenstool extends AnalysisCommand {
    private static final String LABEL = "Export Lenstool Folder...";
    private static final Option<Path> FOLDER = Option.of(
            "folder",
            "Folder",
            "The project's files are written to this folder, which is made if need be.",
            ValueType.folder());
    private static final OptionTable COMMON = OptionTable.of(FOLDER, CenterOptions.LENS_REDSHIFT);

    public ExportLenstool() {
        super(LABEL);
    }

    @Override
    protected CommandForm form() {
        return formOf(COMMON, FITTING.and(CenterOptions.SEED), "Writes a Lenstool project")
                .explainedIn("lenstool.md#saving-a-project")
                .saving(FOLDER, LenstoolExport.FOLDER, "");
    }

    @Override
    protected void execute(OptionValues values, Progress progress) {
        Path folder = values.get(FOLDER);
        Analyzed analyzed = analyze(values, progress);
        String outcome = FailureReporter.wrapped(LenstoolExport.write(folder, analyzed.report(), progress));
        progress.update("", 1);
        if (isFromMenu()) {
            IJ.showMessage(FailureReporter.withoutDots(LABEL), outcome);
        } else {
            IJ.log(outcome);
            logWarnings(analyzed);
        }
    }
}
