package fiji.plugin.fsq.ui;

import fiji.plugin.fsq.base.UsageException;
import fiji.plugin.fsq.io.SafeFile;
import fiji.plugin.fsq.job.feedback.FailureReporter;
import ij.IJ;
import ij.ImagePlus;
import ij.io.FileInfo;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Checks before a command writes over a file. */
final class OverwritePrompt {
    private OverwritePrompt() {}

    static void refuseTheImageItself(Path file, ImagePlus image) {
        FileInfo opened = image.getOriginalFileInfo();
        if (opened != null
                && opened.directory != null
                && isSameFile(file, new File(opened.directory, opened.fileName))) {
            throw new UsageException(file + " is the image itself, and would be lost. Give another name.");
        }
    }

    static void askIfItExists(String label, Path file) {
        if (Files.exists(file)
                && !IJ.showMessageWithCancel(FailureReporter.withoutDots(label), file + " exists. Replace it?")) {
            throw new UsageException(file + " exists. Give another name.");
        }
    }

    /** Also through links. */
    static boolean isSameFile(Path file, File other) {
        try {
            return Files.exists(file) && other.exists() && Files.isSameFile(file, other.toPath());
        } catch (IOException e) {
            throw SafeFile.unreadable(file, e);
        }
    }
}
