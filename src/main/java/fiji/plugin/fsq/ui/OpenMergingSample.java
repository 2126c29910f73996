package fiji.plugin.fsq.ui;

import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.job.live.SampleCluster;
import fiji.plugin.fsq.option.OptionValues;
import fiji.plugin.fsq.ui.base.MenuCommand;
import fiji.plugin.fsq.ui.pick.PickQuads;
import ij.IJ;
import ij.ImagePlus;

/** Plugins > FSQ > Open Merging Sample */
public final class OpenMergingSample extends MenuCommand {
    public OpenMergingSample() {
        super("Open Merging Sample");
    }

    @Override
    protected void execute(OptionValues values, Progress progress) {
        ImagePlus image = SampleCluster.merger(progress);
        image.show();
        if (isFromMenu()) {
            PickQuads.leaveRoomBeside(image);
            PickQuads.openOn(image);
        }
        progress.update("", 1);
        IJ.showStatus("Select a system to see where its other images lie.");
    }
}
