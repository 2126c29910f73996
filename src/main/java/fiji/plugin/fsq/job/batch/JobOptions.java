package fiji.plugin.fsq.job.batch;

import fiji.plugin.fsq.option.Option;
import fiji.plugin.fsq.option.ValueType;
import java.nio.file.Path;

/** The options that say where a job reads and writes. */
public final class JobOptions {
    public static final Option<Path> INPUT = Option.of(
            "input",
            "Catalog folder",
            "A folder of catalogs, read with its subfolders; or one catalog.",
            ValueType.folder());

    public static final Option<String> FILTER = Option.of(
            "filter",
            "File names",
            "Takes only the files of a folder whose names match a pattern such as *.ims*; by default all but pictures and results.",
            ValueType.text());

    public static final Option<Path> OUT =
            Option.of("out", "Output folder", "The folder that the files are written to.", ValueType.folder());

    public static final Option<Path> IMAGE = Option.of(
            "image",
            "Image",
            "A FITS, PNG, JPEG, TIFF or .mas file to draw on, whose WCS puts the center on the sky.",
            ValueType.file());

    private JobOptions() {}
}
