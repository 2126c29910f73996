package fiji.plugin.fsq.ui;

import fiji.plugin.fsq.analysis.CenterOptions;
import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.io.catalog.CatalogPreview;
import fiji.plugin.fsq.job.live.DrawnPicks;
import fiji.plugin.fsq.option.Option;
import fiji.plugin.fsq.option.OptionTable;
import fiji.plugin.fsq.option.OptionValues;
import fiji.plugin.fsq.option.ValueType;
import fiji.plugin.fsq.picking.PickSession;
import fiji.plugin.fsq.picking.PickedCatalog;
import fiji.plugin.fsq.picture.place.BlankSky;
import fiji.plugin.fsq.picture.place.Observation;
import fiji.plugin.fsq.picture.place.Placement;
import fiji.plugin.fsq.ui.base.CommandForm;
import fiji.plugin.fsq.ui.base.MenuCommand;
import fiji.plugin.fsq.ui.pick.PickQuads;
import ij.IJ;
import ij.ImagePlus;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;

/** Plugins > FSQ > Import Catalog...: puts a catalog on the current image, or on a blank one if there is none. */
public final class ImportCatalog extends MenuCommand {

    private static final Option<Path> CATALOG = Option.of(
            "catalog",
            "Catalog",
            "The systems are read from this file, which may be in any format that FSQ knows.",
            ValueType.file());

    private static final Option<String> IMAGE = Option.of(
                    "image",
                    "On image",
                    "They are put on the open image with this title. Give current for the front one, or none for a blank"
                            + " picture.",
                    ValueType.text())
            .withDefault(ChosenImage.CURRENT);
    private static final OptionTable OPTIONS = OptionTable.of(CATALOG).and(AnalysisCommand.READING);

    public ImportCatalog() {
        super("Import Catalog...");
    }

    @Override
    protected CommandForm form() {
        Optional<ImagePlus> image = target(OptionValues.NONE);
        return CommandForm.of(OPTIONS, OptionTable.of(IMAGE))
                .preset(IMAGE, "")
                .suggesting(IMAGE, ChosenImage.choices())
                .introducedBy(
                        image.map(found -> "Puts a catalog on " + found.getTitle() + ", where Pick Quads can edit it.")
                                .orElse("No observation is in front, so the catalog gets a blank picture of its own."))
                .explainedIn("formats.md")
                .forgetting(CenterOptions.OF_ONE_CATALOG)
                .previewing(values -> preview(target(values), values));
    }

    @Override
    protected void execute(OptionValues values, Progress progress) {
        Optional<ImagePlus> current = target(values);
        Catalog catalog = read(current, values).catalog();
        current.ifPresent(this::confirmReplacing);
        ImagePlus image = current.orElseGet(() -> BlankSky.around(catalog));
        if (current.isEmpty()) {
            image.show();
        }
        DrawnPicks.store(image, catalog);
        IJ.showStatus("Imported " + Text.count(catalog.systems().size(), "system") + ", with "
                + Text.count(catalog.quadCount(), "quad") + ".");
        Landing landing = Landing.of(image, catalog);
        if (!isInteractive()) {
            logWarnings(landing.warnings);
        } else if (!landing.lands) {
            IJ.doCommand("Align Picture...");
        } else if (isFromMenu()) {
            PickQuads.openOn(image);
        }
    }

    private void confirmReplacing(ImagePlus image) {
        if (isInteractive()
                && PickSession.of(image).isUnsaved()
                && !IJ.showMessageWithCancel(
                        "Unsaved Clicks", "The clicks on " + image.getTitle() + " are not saved. Replace them?")) {
            throw new CancellationException();
        }
    }

    private static Optional<ImagePlus> target(OptionValues values) {
        return ChosenImage.of(values.get(IMAGE)).image();
    }

    private static CatalogPreview read(Optional<ImagePlus> image, OptionValues values) {
        return ChosenImage.read(values.get(CATALOG).toAbsolutePath(), values, image);
    }

    private static String preview(Optional<ImagePlus> image, OptionValues values) {
        if (!values.isGiven(CATALOG)) {
            return "Choose a file to see what FSQ makes of it.";
        }
        CatalogPreview preview = read(image, values);
        List<String> lines = new ArrayList<>();
        image.ifPresent(found -> {
            Landing landing = Landing.of(found, preview.catalog());
            if (!landing.lands) {
                lines.add("Nothing says yet where it lies on " + found.getTitle() + ", so Align Picture comes next.");
            }
            landing.warnings.stream()
                    .filter(warning ->
                            landing.lands && !preview.catalog().warnings().contains(warning))
                    .forEach(warning -> lines.add("Warning: " + warning));
            PickedCatalog.unchecked(found)
                    .ifPresent(old -> lines.add("It replaces the image's "
                            + Text.count(old.systems().size(), "system") + "."));
        });
        lines.add(preview.summary());
        return String.join("\n", lines);
    }

    /** Whether any of a catalog comes to lie on an image, and what the user should know of that. */
    private record Landing(boolean lands, List<String> warnings) {
        static Landing of(ImagePlus image, Catalog catalog) {
            Observation observation = Observation.of(image);
            try {
                Placement placement = observation.place(catalog);
                return new Landing(
                        placement.countOn(observation.screen()) > 0,
                        placement.catalog().warnings());
            } catch (FsqException unplaced) {
                return new Landing(
                        false, catalog.withWarning(unplaced.getMessage()).warnings());
            }
        }
    }
}
