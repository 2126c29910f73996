package fiji.plugin.fsq.cli;

import fiji.plugin.fsq.analysis.CenterOptions;
import fiji.plugin.fsq.analysis.FigureOptions;
import fiji.plugin.fsq.analysis.SourceOptions;
import fiji.plugin.fsq.analysis.finding.Status;
import fiji.plugin.fsq.base.UsageException;
import fiji.plugin.fsq.job.batch.Batch;
import fiji.plugin.fsq.job.batch.CatalogFiles;
import fiji.plugin.fsq.job.batch.EarlierRun;
import fiji.plugin.fsq.job.batch.JobOptions;
import fiji.plugin.fsq.option.Option;
import fiji.plugin.fsq.option.OptionTable;
import fiji.plugin.fsq.option.OptionValues;
import fiji.plugin.fsq.picture.open.OpenOptions;
import fiji.plugin.fsq.picture.place.AlignOptions;
import java.nio.file.Path;
import java.util.List;

/** {@code fsq center}: one catalog, many, or folders of them. */
final class CenterCommand implements Subcommand {
    private static final Option<Path> OUT = JobOptions.OUT.withDefault("fsq-results");

    @Override
    public Usage usage() {
        return new Usage(
                "center",
                "Find the center of each catalog, and write tables, the δ map and figures.",
                "CATALOG...",
                "Catalog files, or folders of them. With none, the catalog of --settings, or the systems that were clicked on --image.",
                OptionTable.of(OUT, JobOptions.IMAGE, JobOptions.SETTINGS)
                        .and(CenterOptions.ALL)
                        .and(JobOptions.FILTER)
                        .and(JobOptions.PICTURE));
    }

    @Override
    public List<Task> tasks() {
        return List.of(
                new Task(
                        "Reading catalogs",
                        OptionTable.of(
                                JobOptions.SETTINGS,
                                CenterOptions.FORMAT,
                                CenterOptions.COLUMNS,
                                CenterOptions.CLUSTER,
                                JobOptions.FILTER,
                                CenterOptions.ORDER,
                                CenterOptions.EXCLUDE)),
                new Task(
                        "Finding the center",
                        OptionTable.of(
                                CenterOptions.METHOD,
                                CenterOptions.ERRORS,
                                CenterOptions.MARK,
                                CenterOptions.MARK_SKY,
                                CenterOptions.SEED)),
                new Task(
                        "The halo fit and its mass model",
                        OptionTable.of(
                                CenterOptions.LENS_REDSHIFT,
                                CenterOptions.MEMBERS,
                                CenterOptions.SUGGEST,
                                CenterOptions.HALO_COUNT,
                                CenterOptions.PARTS,
                                CenterOptions.HUBBLE,
                                CenterOptions.OMEGA_M,
                                CenterOptions.SMOOTHING_KPC,
                                CenterOptions.SOURCE_REDSHIFT,
                                CenterOptions.MEMBER_COLUMNS,
                                CenterOptions.TARGETS,
                                CenterOptions.TARGET_COLUMNS,
                                CenterOptions.PART_COLUMNS,
                                CenterOptions.SAMPLE_COUNT)),
                new Task("Reconstructing sources", SourceOptions.ALL),
                new Task(
                        "Writing results and figures",
                        OptionTable.of(OUT, CenterOptions.SAVE, CenterOptions.VERBOSE)
                                .and(FigureOptions.ALL)),
                new Task("Opening a picture", OptionTable.of(JobOptions.IMAGE).and(OpenOptions.ALL)),
                new Task("Placing the catalog on a picture that has no WCS", AlignOptions.ALL),
                new Task(
                        "Tuning the search, the δ map and the subsets",
                        OptionTable.of(
                                CenterOptions.RADIUS,
                                CenterOptions.AROUND,
                                CenterOptions.STEP,
                                CenterOptions.ACCURACY,
                                CenterOptions.SUBSET_COUNT,
                                CenterOptions.SUBSET_SIZE)));
    }

    @Override
    public int run(List<String> arguments, OptionValues given, Console console) {
        List<Path> inputs = arguments.isEmpty()
                ? List.of(unnamedCatalog(given))
                : arguments.stream().map(JobOptions.INPUT::parse).toList();
        OptionValues values = EarlierRun.completed(given, inputs.get(0));
        requireImageForItsOptions(values);
        CatalogFiles files = CatalogFiles.in(inputs, values.find(JobOptions.FILTER));
        files.note().ifPresent(console::log);
        Path out = values.get(OUT);
        boolean brief = files.catalogs().size() > 1;
        Batch.Tally tally = Batch.run(files.catalogs(), values.with(OUT, out.toString()), console, item -> {
            if (item.status() == Status.ERROR) {
                console.log("fsq: " + item.problem());
            } else {
                ReportText text = new ReportText(item.report().orElseThrow());
                console.print(brief ? text.oneLine() : text.inFull(values.get(CenterOptions.VERBOSE)));
            }
        });
        if (brief) {
            console.print(tally.summary());
        }
        if (tally.anyCenter()) {
            console.print("The results are in " + out + ".");
        }
        return tally.failed() > 0 ? FAILED : OK;
    }

    private static Path unnamedCatalog(OptionValues given) {
        return EarlierRun.in(given)
                .filter(run -> !run.wasClicked() || !given.isGiven(JobOptions.IMAGE))
                .map(EarlierRun::catalog)
                .or(() -> given.find(JobOptions.IMAGE))
                .orElseThrow(() -> new UsageException("Name a catalog, as in: fsq center cluster.ims"));
    }

    private static void requireImageForItsOptions(OptionValues values) {
        for (Option<?> option : JobOptions.PICTURE.options()) {
            if (option != AlignOptions.PIXEL_SCALE && values.isGiven(option) && !values.isGiven(JobOptions.IMAGE)) {
                throw new UsageException(option.flag() + " needs --image.");
            }
        }
    }
}
