package fiji.plugin.fsq.ui;

import fiji.plugin.fsq.analysis.CenterOptions;
import fiji.plugin.fsq.analysis.CenterText;
import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.base.UsageException;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.Unit;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.job.feedback.FailureReporter;
import fiji.plugin.fsq.job.live.DrawnPicks;
import fiji.plugin.fsq.option.Option;
import fiji.plugin.fsq.option.OptionTable;
import fiji.plugin.fsq.option.OptionValues;
import fiji.plugin.fsq.option.ValueType;
import fiji.plugin.fsq.picking.PickedCatalog;
import fiji.plugin.fsq.picture.ResultImages;
import fiji.plugin.fsq.picture.ScreenFrame;
import fiji.plugin.fsq.picture.ScreenPoint;
import fiji.plugin.fsq.picture.place.AlignOptions;
import fiji.plugin.fsq.picture.place.Alignment;
import fiji.plugin.fsq.picture.place.AlignmentPoint;
import fiji.plugin.fsq.picture.place.CatalogPlace;
import fiji.plugin.fsq.picture.place.Observation;
import fiji.plugin.fsq.ui.base.CommandForm;
import fiji.plugin.fsq.ui.base.MenuCommand;
import fiji.plugin.fsq.ui.pick.PickQuads;
import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** Plugins > FSQ > Align Picture... */
public final class AlignPicture extends MenuCommand {
    private static final Option<Path> CATALOG = Option.of(
            "catalog",
            "Catalog",
            "This catalog is placed on the picture. By default it is the one that the picture already has.",
            ValueType.file());
    private static final OptionTable ALL =
            OptionTable.of(CATALOG).and(AlignOptions.ALL).and(AnalysisCommand.READING);
    private static final int IMAGES_LISTED = 30;

    public AlignPicture() {
        super("Align Picture...");
    }

    @Override
    protected CommandForm form() {
        ImagePlus picture = picture();
        if (!isInteractive()) {
            return CommandForm.of(ALL);
        }
        boolean marked = AlignmentPoint.allOn(picture).size() >= Alignment.FEWEST_MARKS || AlignmentPrompt.ask(picture);
        boolean inPixels = PickedCatalog.unchecked(picture)
                .filter(own -> own.frame().unit() == Unit.PIXEL)
                .isPresent();
        OptionTable typed = inPixels ? OptionTable.of(AlignOptions.PIXEL_SCALE) : AlignOptions.TYPED;
        OptionTable common = marked ? OptionTable.of(AlignOptions.MATCH) : typed;
        CommandForm form = CommandForm.of(OptionTable.of(CATALOG).and(common), ALL)
                .introducedBy(
                        marked
                                ? "Your points, moved to the centers of their sources, are matched to the catalog's images."
                                : "Say how many arcsec a pixel spans. A catalog that is not in pixels needs its origin and axes too.")
                .explainedIn("pictures.md#aligning")
                .forgetting(AlignOptions.ALL.and(CenterOptions.OF_ONE_CATALOG))
                .previewing(values -> scaleOfPixels(picture, values)
                        .map(AlignPicture::inWords)
                        .orElseGet(() -> preview(picture, values)));

        form.preset(AlignOptions.MATCH, marked ? AlignmentPoint.text(AlignmentPoint.allOn(picture)) : "");
        return PickedCatalog.unchecked(picture).isPresent() ? form.preset(CATALOG, "") : form;
    }

    @Override
    protected void execute(OptionValues values, Progress progress) {
        ImagePlus picture = picture();
        Optional<Double> scale = scaleOfPixels(picture, values);
        if (scale.isPresent()) {
            Observation.of(picture).setPixelScale(OptionalDouble.of(scale.get()));
            if (values.isGiven(CATALOG)) {
                DrawnPicks.store(picture, catalog(picture, values));
            }
            IJ.showStatus(inWords(scale.get()));
            return;
        }
        Catalog catalog = catalog(picture, values);
        Alignment alignment = alignment(picture, values, catalog);
        Observation observation = Observation.of(picture);
        observation.align(alignment.frame(), alignment.toPixel());
        DrawnPicks.store(picture, catalog);
        if (!alignment.matches().isEmpty()) {
            AlignmentPoint.clearFrom(picture);
        }
        String outcome = "Aligned " + catalog.source() + " on " + picture.getTitle() + ". " + alignment.summary();
        if (isFromMenu()) {
            // The dialog has shown the outcome, and the panel shows the warnings.
            PickQuads.openOn(picture);
            IJ.showStatus(alignment.summary());
            alignment.warning().ifPresent(PickQuads::remark);
        } else {
            FailureReporter.log(outcome);
            logWarnings(Stream.concat(
                            alignment.warning().stream(), observation.place(catalog).catalog().warnings().stream())
                    .toList());
        }
    }

    /** Clicks, and a catalog in pixels, lie where they are and lack only a scale. */
    private static Optional<Double> scaleOfPixels(ImagePlus picture, OptionValues values) {
        return AlignOptions.scaleAlone(values)
                .filter(scale -> !values.isGiven(CATALOG)
                                && PickedCatalog.unchecked(picture).isEmpty()
                        || catalog(picture, values).frame().unit() == Unit.PIXEL);
    }

    private static String inWords(double arcsecPerPixel) {
        return "One pixel is " + Text.significant(arcsecPerPixel, 4) + "″.";
    }

    private static ImagePlus picture() {
        return Optional.ofNullable(WindowManager.getCurrentImage())
                .filter(ResultImages::isObservation)
                .orElseThrow(() -> new FsqException(
                        "No picture is in front. Click on its window, or open one with Open Observation."));
    }

    private static Catalog catalog(ImagePlus picture, OptionValues values) {
        return values.find(CATALOG)
                .map(file ->
                        ChosenImage.read(file, values, Optional.of(picture)).catalog())
                .or(() -> PickedCatalog.unchecked(picture))
                .orElseThrow(() -> new UsageException("Choose the catalog to place on " + picture.getTitle() + "."));
    }

    /** With no option that says how, the Multi-point selection does. */
    private static Alignment alignment(ImagePlus picture, OptionValues values, Catalog catalog) {
        ScreenFrame screen = ScreenFrame.of(picture);
        return Alignment.find(screen, values, catalog)
                .or(() -> Alignment.find(
                        screen,
                        values.with(AlignOptions.MATCH, AlignmentPoint.text(AlignmentPoint.allOn(picture))),
                        catalog))
                .orElseThrow(() -> new UsageException("Give pixel_scale and origin, or three or more points:"
                        + " in match, or marked with the Multi-point tool."));
    }

    private static String preview(ImagePlus picture, OptionValues values) {
        Catalog catalog = catalog(picture, values);
        List<String> lines = new ArrayList<>();
        try {
            Alignment alignment = alignment(picture, values, catalog);
            lines.add(alignment.summary());
            alignment.warning().ifPresent(lines::add);
            for (Alignment.Match match : alignment.matches()) {
                ScreenPoint place = match.mark().place();
                lines.add(Text.format(
                        "%.0f,%.0f is image %s, off by %.2f px",
                        place.pointX(), place.pointY(), match.mark().name().orElseThrow(), match.residualPx()));
            }
        } catch (FsqException e) {
            lines.add(e.getMessage());
            lines.add("The catalog's images:");
            CatalogPlace.allOf(catalog).stream()
                    .limit(IMAGES_LISTED)
                    .map(image -> Text.format(
                            "%s at %.2f, %.2f",
                            image.name(), image.position().x(), image.position().y()))
                    .forEach(lines::add);
        }
        if (catalog.frame().sky().isPresent()) {
            lines.add(1, "The catalog's (0, 0) is " + new CenterText(catalog).position(Point.ORIGIN) + ".");
        }
        if (values.isGiven(CATALOG) && PickedCatalog.unchecked(picture).isPresent()) {
            lines.add(1, "This replaces the systems on the picture; Undo in Pick Quads brings them back.");
        }
        return String.join("\n", lines);
    }
}
