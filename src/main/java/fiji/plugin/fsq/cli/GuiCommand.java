package fiji.plugin.fsq.cli;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.job.batch.CatalogFiles;
import fiji.plugin.fsq.job.batch.JobOptions;
import fiji.plugin.fsq.option.MacroOptions;
import fiji.plugin.fsq.option.OptionTable;
import fiji.plugin.fsq.option.OptionValues;
import fiji.plugin.fsq.picking.PickedCatalog;
import fiji.plugin.fsq.picture.place.Observation;
import ij.IJ;
import ij.ImageJ;
import ij.WindowManager;
import ij.io.OpenDialog;
import java.awt.AWTError;
import java.awt.GraphicsEnvironment;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;

/** {@code fsq gui}: plain ImageJ with the plugin, for a machine without Fiji. */
final class GuiCommand implements Subcommand {
    static final String NAME = "gui";

    @Override
    public Usage usage() {
        return new Usage(
                NAME,
                "Start ImageJ with the plugin.",
                "[FILE...]",
                "Pictures to open, and catalogs to put on the picture before them.",
                OptionTable.of());
    }

    @Override
    public int run(List<String> arguments, OptionValues values, Console console) {
        PluginsFolder.install();
        start();
        OpenDialog.setDefaultDirectory(Path.of("").toAbsolutePath().toString());
        for (String argument : arguments) {
            Path file = JobOptions.INPUT.parse(argument).toAbsolutePath();
            if (CatalogFiles.isNamedAsPicture(file)) {
                IJ.run("Open Observation...", MacroOptions.write(Map.of("image", file.toString())));
            } else {
                IJ.run("Import Catalog...", MacroOptions.write(Map.of("catalog", file.toString())));
                openPanel();
            }
        }
        try {
            // ImageJ ends the process when the user quits.
            new CountDownLatch(1).await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return OK;
    }

    /** A catalog that has no place on its picture goes through Align Picture first. */
    private static void openPanel() {
        try {
            Optional.ofNullable(WindowManager.getCurrentImage())
                    .ifPresent(image -> PickedCatalog.unchecked(image).ifPresent(Observation.of(image)::locate));
            IJ.run("Pick Quads");
        } catch (FsqException unplaced) {
            IJ.doCommand("Align Picture...");
        }
    }

    private static void start() {
        String noDisplay = "There is no display for ImageJ's windows. fsq center and fsq macro need none.";
        if (GraphicsEnvironment.isHeadless()) {
            throw new FsqException(noDisplay);
        }
        try {
            new ImageJ(null, ImageJ.STANDALONE).exitWhenQuitting(true);
        } catch (AWTError e) {
            throw new FsqException(noDisplay, e);
        }
    }
}
