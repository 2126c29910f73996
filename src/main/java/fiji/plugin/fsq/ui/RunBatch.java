package fiji.plugin.fsq.ui;

import fiji.plugin.fsq.analysis.CenterOptions;
import fiji.plugin.fsq.analysis.HaloTable;
import fiji.plugin.fsq.analysis.ResultTable;
import fiji.plugin.fsq.analysis.finding.Status;
import fiji.plugin.fsq.base.Cell;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.base.Table;
import fiji.plugin.fsq.draw.ResultsWindow;
import fiji.plugin.fsq.job.batch.Batch;
import fiji.plugin.fsq.job.batch.CatalogFiles;
import fiji.plugin.fsq.job.batch.JobOptions;
import fiji.plugin.fsq.job.feedback.FailedInputs;
import fiji.plugin.fsq.option.OptionTable;
import fiji.plugin.fsq.option.OptionValues;
import fiji.plugin.fsq.picture.place.AlignOptions;
import fiji.plugin.fsq.ui.base.CommandForm;
import fiji.plugin.fsq.ui.base.MenuCommand;
import java.util.ArrayList;
import java.util.List;

/** Plugins › FSQ › Batch...: every catalog of a folder, into the Results window and an output folder. */
public final class RunBatch extends MenuCommand {
    private static final OptionTable FILES = OptionTable.of(JobOptions.INPUT, JobOptions.FILTER, JobOptions.OUT);

    public RunBatch() {
        super("Batch...");
    }

    @Override
    protected CommandForm form() {
        return CommandForm.of(
                        FILES.and(CenterOptions.METHOD, CenterOptions.SAVE),
                        FILES.and(CenterOptions.ALL)
                                .and(FindCenter.SHOW_HALOS, AlignOptions.PIXEL_SCALE, JobOptions.SETTINGS))
                .introducedBy(
                        "Finds the center of every catalog in a folder. Without an output folder, the rows go to the Results window only.")
                .explainedIn("macros.md#many-catalogs-at-once")
                .forgetting(CenterOptions.OF_ONE_CATALOG.and(AlignOptions.PIXEL_SCALE, JobOptions.SETTINGS));
    }

    @Override
    protected void execute(OptionValues values, Progress progress) {
        CatalogFiles files = CatalogFiles.in(List.of(values.get(JobOptions.INPUT)), values.find(JobOptions.FILTER));
        files.note().ifPresent(progress::log);
        List<List<Cell>> rows = new ArrayList<>();
        List<List<Cell>> halos = new ArrayList<>();

        try {
            Batch.Tally tally = Batch.run(files.catalogs(), values, progress, item -> {
                rows.addAll(item.rows().rows());
                if (isFromMenu() || values.get(FindCenter.SHOW_HALOS)) {
                    item.report()
                            .ifPresent(
                                    report -> halos.addAll(HaloTable.of(report).rows()));
                }
                if (item.status() == Status.ERROR) {
                    progress.log(item.problem());
                    FailedInputs.note();
                }
            });
            progress.log(tally.summary());
        } finally {
            // After Esc, the finished catalogs are still worth having.
            if (!rows.isEmpty()) {
                ResultsWindow.append(new Table(ResultTable.columns(), rows));
            }
            if (!halos.isEmpty()) {
                ResultsWindow.show("Halos", new Table(HaloTable.columns(), halos));
            }
        }
    }
}
