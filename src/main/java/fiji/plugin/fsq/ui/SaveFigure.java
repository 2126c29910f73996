package fiji.plugin.fsq.ui;

import fiji.plugin.fsq.analysis.CenterOptions;
import fiji.plugin.fsq.analysis.FigureOptions;
import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.base.UsageException;
import fiji.plugin.fsq.draw.FlatImage;
import fiji.plugin.fsq.job.live.OverlayKeeper;
import fiji.plugin.fsq.option.Option;
import fiji.plugin.fsq.option.OptionTable;
import fiji.plugin.fsq.option.OptionValues;
import fiji.plugin.fsq.option.ValueType;
import fiji.plugin.fsq.picking.PickSession;
import fiji.plugin.fsq.ui.base.CommandForm;
import fiji.plugin.fsq.ui.base.MenuCommand;
import fiji.plugin.fsq.ui.pick.PickQuads;
import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.Roi;
import java.awt.Rectangle;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;

/** Plugins > FSQ > Save Figure...: the current image with its overlay, a scale bar and a compass, as a PNG or a PDF. */
public final class SaveFigure extends MenuCommand {
    private static final Option<Path> FILE = Option.of(
            "file",
            "PNG or PDF file",
            "The figure is written to this file. If its name ends in .pdf, the marks and the text are vectors.",
            ValueType.file());
    private static final Option<Integer> WIDTH = Option.of(
            "width",
            "Width (pixels)",
            "A PNG is this many pixels wide. By default it keeps the image's size, but its longer side gets from 1200"
                    + " to 4000 pixels.",
            ValueType.whole(100, 20_000));
    private static final Option<Boolean> SCALE_BAR = Option.flag(
            "scale_bar", "Scale bar", "A scale bar is drawn, in arcsec where the size of a pixel is known.", true);
    private static final Option<Boolean> COMPASS =
            Option.flag("compass", "Compass", "Arrows to the north and east are drawn, if the image has a WCS.", true);

    private static final Option<Optional<Boolean>> AXES = Option.of(
                    "axes",
                    "Axes",
                    "The edges are numbered in RA and Dec, or else in pixels. With auto they are in a PDF and in the plain"
                            + " style.",
                    ValueType.flag().orAuto("auto, true or false"))
            .withDefault("auto");
    private static final OptionTable OPTIONS = OptionTable.of(
            FILE,
            WIDTH,
            FigureOptions.STYLE,
            AXES,
            SCALE_BAR,
            FigureOptions.SCALE_UNIT,
            CenterOptions.LENS_REDSHIFT,
            COMPASS);

    public SaveFigure() {
        super("Save Figure...");
    }

    @Override
    protected CommandForm form() {
        ImagePlus image = currentImage();

        return CommandForm.of(OPTIONS)
                .introducedBy(
                        "Saves " + image.getTitle()
                                + " as it is displayed, with its overlay. With a rectangular selection, only that part is saved.")
                .explainedIn("figures.md")
                .suggesting(AXES, List.of("auto", "true", "false"))
                .preset(
                        CenterOptions.LENS_REDSHIFT,
                        PickQuads.optionsFor(image)
                                .text(CenterOptions.LENS_REDSHIFT)
                                .orElse(""))
                .saving(FILE, image.getTitle(), "_figure.png");
    }

    @Override
    protected void execute(OptionValues values, Progress progress) {
        ImagePlus image = currentImage();
        Path file = values.get(FILE);
        boolean pdf = file.toString().toLowerCase(Locale.ROOT).endsWith(".pdf");
        if (!pdf && !file.toString().toLowerCase(Locale.ROOT).endsWith(".png")) {
            file = Path.of(file + ".png");
        }
        OverwritePrompt.refuseTheImageItself(file, image);
        if (isInteractive()) {
            OverwritePrompt.askIfItExists("Save Figure...", file);
        }
        OverlayKeeper.refresh(image);
        FigureOptions.Style style = values.get(FigureOptions.STYLE);
        FlatImage.Trimmings trimmings = new FlatImage.Trimmings(
                values.get(SCALE_BAR),
                values.get(COMPASS),
                values.get(AXES).orElse(pdf || style == FigureOptions.Style.PLAIN),
                style,
                redshiftForKpc(image, values));
        new FlatImage(image, region(image), values.find(WIDTH), trimmings).write(file);
        IJ.showStatus("Saved " + file);
    }

    private static OptionalDouble redshiftForKpc(ImagePlus image, OptionValues values) {
        if (values.get(FigureOptions.SCALE_UNIT) != FigureOptions.ScaleUnit.KPC) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(values.find(CenterOptions.LENS_REDSHIFT)
                .orElseGet(() -> PickSession.of(image)
                        .draft()
                        .catalog()
                        .cluster()
                        .redshift()
                        .orElseThrow(() -> new UsageException(
                                "A scale bar in kpc needs the cluster's redshift. Give lens_redshift."))));
    }

    private static Rectangle region(ImagePlus image) {
        Rectangle whole = new Rectangle(image.getWidth(), image.getHeight());
        return Optional.ofNullable(image.getRoi())
                .filter(roi -> roi.getType() == Roi.RECTANGLE)
                .map(roi -> roi.getBounds().intersection(whole))
                .filter(part -> !part.isEmpty())
                .orElse(whole);
    }

    private static ImagePlus currentImage() {
        return Optional.ofNullable(WindowManager.getCurrentImage())
                .orElseThrow(
                        () -> new FsqException("No image is open. Open an observation, or run Find Center first."));
    }
}
