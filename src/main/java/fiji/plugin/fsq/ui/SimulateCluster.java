package fiji.plugin.fsq.ui;

import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.base.UsageException;
import fiji.plugin.fsq.job.batch.SimulateJob;
import fiji.plugin.fsq.job.feedback.FailureReporter;
import fiji.plugin.fsq.job.live.MockPicture;
import fiji.plugin.fsq.option.Option;
import fiji.plugin.fsq.option.OptionTable;
import fiji.plugin.fsq.option.OptionValues;
import fiji.plugin.fsq.option.ValueType;
import fiji.plugin.fsq.simulation.MockCluster;
import fiji.plugin.fsq.simulation.MockPictureOptions;
import fiji.plugin.fsq.simulation.SimulationOptions;
import fiji.plugin.fsq.ui.base.CommandForm;
import fiji.plugin.fsq.ui.base.MenuCommand;
import fiji.plugin.fsq.ui.base.Widgets;
import ij.IJ;
import ij.ImagePlus;
import java.nio.file.Path;
import java.util.Optional;

/** Plugins > FSQ > Simulate Cluster... */
public final class SimulateCluster extends MenuCommand {
    private static final Option<Path> OUT = Option.of(
            "out",
            "Write to folder",
            "The files are written to this folder. Without it none are written.",
            ValueType.folder());
    private static final Option<Boolean> SHOW =
            Option.flag("show", "Show the first cluster", "The first cluster opens as a color picture.", true);
    private static final OptionTable OWN = OptionTable.of(OUT, SHOW);

    public SimulateCluster() {
        super("Simulate Cluster...");
    }

    @Override
    protected CommandForm form() {
        return CommandForm.of(
                        SimulationOptions.COMMON.and(OWN),
                        SimulationOptions.ALL.and(OWN).and(MockPictureOptions.ALL))
                .introducedBy(
                        "Makes clusters whose true center is known. Their shape and place are drawn from the seed, or chosen under More options.")
                .explainedIn("simulation.md");
    }

    @Override
    protected void execute(OptionValues values, Progress progress) {
        boolean onlyForFiles =
                !values.get(SHOW) || values.get(SimulationOptions.IMAGES) || values.get(SimulationOptions.COUNT) > 1;
        if (onlyForFiles && !values.isGiven(OUT)) {
            throw new UsageException(
                    "More than one cluster, written pictures and show=false need a folder to write to. Give one as out.");
        }
        Optional<MockCluster> first =
                values.get(SHOW) ? Optional.of(MockCluster.simulate(values, 0, progress)) : Optional.empty();
        // Before any file is written, since its options can be wrong.
        Optional<ImagePlus> picture = first.map(cluster -> MockPicture.imageOf(cluster, values, progress));
        values.find(OUT)
                .map(folder -> SimulateJob.run(values, folder, progress))
                .ifPresent(FailureReporter::log);
        first.ifPresent(cluster -> IJ.log(MockPicture.truthOf(cluster)));
        picture.ifPresent(ImagePlus::show);
        if (picture.isPresent() && values.get(MockPictureOptions.OVERLAY) && FailureReporter.canBeSeen()) {
            Widgets.runOnEventThread(DragSourceTool::select);
        }
    }
}
