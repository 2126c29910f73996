package fiji.plugin.fsq.ui;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.option.OptionValues;
import fiji.plugin.fsq.picture.open.ColorBands;
import fiji.plugin.fsq.picture.open.OpenOptions;
import fiji.plugin.fsq.ui.base.CommandForm;
import fiji.plugin.fsq.ui.base.MenuCommand;
import ij.ImagePlus;

/** Plugins > FSQ > Adjust Color...: stretches the bands of a color picture anew, live while its dialog is open. */
public final class AdjustColor extends MenuCommand {

    public AdjustColor() {
        super("Adjust Color...");
    }

    @Override
    protected CommandForm form() {
        if (!isInteractive()) {
            return CommandForm.of(OpenOptions.COLOR);
        }
        ImagePlus image = image();
        OptionValues kept = bandsOf(image).stretch();
        CommandForm form = CommandForm.of(OpenOptions.COLOR)
                .introducedBy(
                        "Drag the sliders: a smaller range shows fainter arcs, and a larger Q keeps the cores of galaxies.")
                .explainedIn("pictures.md#color-pictures-and-large-mosaics")
                .sliding(OpenOptions.COLOR_RANGE, 1, 1000)
                .sliding(OpenOptions.COLOR_Q, 0.1, 100)
                .tryingOut(values -> bandsOf(image).restretch(image, values), kept);
        OpenOptions.COLOR
                .options()
                .forEach(option -> form.preset(option, kept.text(option).orElse("")));
        return form;
    }

    @Override
    protected void execute(OptionValues values, Progress progress) {
        bandsOf(image()).restretch(image(), values);
    }

    private static ImagePlus image() {
        return ChosenImage.current()
                .orElseThrow(() -> new FsqException("No picture is open. Open bands with Open Observation."));
    }

    private static ColorBands bandsOf(ImagePlus image) {
        return ColorBands.of(image)
                .orElseThrow(
                        () -> new FsqException(
                                image.getTitle()
                                        + " was not made from FITS bands. Give Open Observation green or blue, or use Image > Adjust > Brightness/Contrast."));
    }
}
