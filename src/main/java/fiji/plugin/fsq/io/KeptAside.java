package fiji.plugin.fsq.io;

import fiji.plugin.fsq.base.FsqException;
import java.io.IOException;
import java.nio.file.Path;

/** Finished results could not take their place, as when Excel holds the earlier file, and were kept under another name. */
public final class KeptAside extends FsqException {
    private static final long serialVersionUID = 1L;

    public KeptAside(Path blocked, Path kept, IOException cause) {
        super(
                blocked + " cannot be replaced: " + SafeFile.reason(cause).replaceFirst("[.\\s]+$", "")
                        + ". Close it in the program that has it open. The new results are in " + kept + ".",
                cause);
    }
}
