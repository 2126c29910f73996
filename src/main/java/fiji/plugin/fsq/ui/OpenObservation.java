package fiji.plugin.fsq.ui;

import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.option.Option;
import fiji.plugin.fsq.option.OptionTable;
import fiji.plugin.fsq.option.OptionValues;
import fiji.plugin.fsq.option.ValueType;
import fiji.plugin.fsq.picture.open.OpenOptions;
import fiji.plugin.fsq.picture.open.PictureOpener;
import fiji.plugin.fsq.picture.place.Observation;
import fiji.plugin.fsq.ui.base.CommandForm;
import fiji.plugin.fsq.ui.base.MenuCommand;
import fiji.plugin.fsq.ui.pick.PickQuads;
import java.nio.file.Path;

/** Plugins > FSQ > Open Observation... */
public final class OpenObservation extends MenuCommand {
    private static final Option<Path> IMAGE =
            Option.of("image", "File", "This FITS, PNG, JPEG, TIFF or .mas file is opened.", ValueType.file());

    public OpenObservation() {
        super("Open Observation...");
    }

    @Override
    protected CommandForm form() {
        return CommandForm.of(
                        OptionTable.of(
                                IMAGE, OpenOptions.GREEN, OpenOptions.BLUE, OpenOptions.EXTENSION, OpenOptions.STRETCH),
                        OptionTable.of(IMAGE).and(OpenOptions.ALL))
                .introducedBy("For a mosaic too large for memory, choose a cutout or a bin under More options.")
                .explainedIn("pictures.md")
                .forgetting(OpenOptions.FITS_ONLY)
                .previewing(values -> values.find(IMAGE)
                        .map(file -> PictureOpener.describe(file, values))
                        .orElse("Choose a FITS file (also .fz or .gz), a PNG, JPEG or TIFF, or a .mas file."));
    }

    @Override
    protected void execute(OptionValues values, Progress progress) {
        Observation observation = PictureOpener.open(values.get(IMAGE), values, progress);
        observation.image().show();
        if (isFromMenu()) {
            PickQuads.leaveRoomBeside(observation.image());
        }
        logWarnings(observation.warnings());
    }
}
