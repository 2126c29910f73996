package fiji.plugin.fsq.ui;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.base.UsageException;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.io.catalog.CatalogWriter;
import fiji.plugin.fsq.io.catalog.ExportFormat;
import fiji.plugin.fsq.option.Option;
import fiji.plugin.fsq.option.OptionTable;
import fiji.plugin.fsq.option.OptionValues;
import fiji.plugin.fsq.option.ValueType;
import fiji.plugin.fsq.picking.PickSession;
import fiji.plugin.fsq.picking.PickedCatalog;
import fiji.plugin.fsq.ui.base.CommandForm;
import fiji.plugin.fsq.ui.base.MenuCommand;
import ij.IJ;
import ij.ImagePlus;
import java.io.File;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Plugins > FSQ > Export Catalog...: writes the current image's systems to a file. */
public final class ExportCatalog extends MenuCommand {
    private static final String LABEL = "Export Catalog...";
    private static final Option<Path> FILE =
            Option.of("file", "File", "The systems are written to this file.", ValueType.file());
    private static final String AUTO = "auto";
    private static final ValueType<ExportFormat> FORMATS = ValueType.choice(ExportFormat.class);
    private static final Option<Optional<ExportFormat>> FORMAT = Option.of(
                    "format",
                    "Format",
                    "They are written as FSQ's own CSV, for Lenstool, or as DS9 regions. With auto, a .cat file is for"
                            + " Lenstool, a .reg file is for DS9, and any other is a CSV.",
                    FORMATS.orAuto("auto, or " + FORMATS.expected()))
            .withDefault(AUTO);
    private static final Option<Boolean> OVERWRITE = Option.flag(
            "overwrite",
            "Replace without asking",
            "A macro may replace the file that the catalog was imported from.",
            false);

    private static final OptionTable OPTIONS = OptionTable.of(FILE, FORMAT, OVERWRITE);

    public ExportCatalog() {
        super(LABEL);
    }

    @Override
    protected CommandForm form() {
        ImagePlus image = image();
        Catalog catalog = PickedCatalog.forExport(image);

        return CommandForm.of(OptionTable.of(FILE, FORMAT), OPTIONS)
                .introducedBy(
                        "Saves the " + Text.count(catalog.systems().size(), "system") + " on " + image.getTitle() + ".")
                .explainedIn("formats.md#the-fsq-catalog")
                .preset(FORMAT, AUTO)
                .preset(OVERWRITE, "false")
                .saving(FILE, image.getShortTitle(), "_quads.csv")
                .previewing(values -> preview(catalog, values));
    }

    @Override
    protected void execute(OptionValues values, Progress progress) {
        ImagePlus image = image();
        Catalog catalog = PickedCatalog.forExport(image);
        Path file = values.get(FILE);
        OverwritePrompt.refuseTheImageItself(file, image);
        if (!values.get(OVERWRITE)) {
            checkReplaceable(file, image);
        }
        CatalogWriter.write(file, catalog, format(values));
        PickSession.of(image).exported();
        IJ.showStatus("Saved " + file);
        if (!isInteractive()) {
            logWarnings(catalog.warnings());
        }
    }

    private void checkReplaceable(Path file, ImagePlus image) {
        if (isInteractive()) {
            OverwritePrompt.askIfItExists(LABEL, file);
        } else if (PickSession.of(image)
                .origin()
                .map(File::new)
                // A TIFF keeps only the name, so any file of that name may be the one.
                .map(origin ->
                        origin.getParent() == null ? new File(file.toFile().getParent(), origin.getName()) : origin)
                .filter(origin -> OverwritePrompt.isSameFile(file, origin))
                .isPresent()) {
            throw new UsageException(file
                    + " is the file that this catalog was imported from. Give another name, or add overwrite=true.");
        }
    }

    private static ExportFormat format(OptionValues values) {
        String name = values.get(FILE).toString().toLowerCase(Locale.ROOT);
        return values.get(FORMAT)
                .or(() -> Stream.of(ExportFormat.values())
                        .filter(format -> name.endsWith("." + format.extension()))
                        .findFirst())
                .orElse(ExportFormat.CSV);
    }

    private static String preview(Catalog catalog, OptionValues values) {
        String kind =
                switch (format(values)) {
                    case CSV -> "FSQ's own CSV, which Import Catalog reads back exactly.";
                    case LENSTOOL -> "A Lenstool catalog. It holds no arrival order and no delays.";
                    case DS9 -> "DS9 regions. They hold no arrival order, delays or redshifts.";
                };
        String frame =
                catalog.frame().sky().isPresent() ? "Positions are on the sky." : "Positions have no RA and Dec.";
        return Stream.concat(Stream.of(kind, frame), catalog.warnings().stream().map(warning -> "Warning: " + warning))
                .collect(Collectors.joining("\n"));
    }

    private static ImagePlus image() {
        return ChosenImage.current()
                .orElseThrow(() -> new FsqException("No image is open. Open the one that holds the systems."));
    }
}
