package fiji.plugin.fsq.job.batch;

import fiji.plugin.fsq.analysis.CenterOptions;
import fiji.plugin.fsq.option.Option;
import fiji.plugin.fsq.option.OptionTable;
import fiji.plugin.fsq.option.ValueType;
import fiji.plugin.fsq.picture.open.OpenOptions;
import fiji.plugin.fsq.picture.place.AlignOptions;
import java.nio.file.Path;

/** The options that say where a job reads and writes. */
public final class JobOptions {
    public static final Option<Path> INPUT = Option.of(
            "input",
            "Catalog folder",
            "Every catalog in this folder and its subfolders is analyzed. A single catalog will do too.",
            ValueType.folder());

    public static final Option<String> FILTER = Option.of(
            "filter",
            "File names",
            "Only the files of a folder whose names match this pattern, such as *.ims*, are read. By default all are"
                    + " read but pictures and results.",
            ValueType.text());

    public static final Option<Path> OUT =
            Option.of("out", "Output folder", "The files are written to this folder.", ValueType.folder());

    public static final Option<Path> IMAGE = Option.of(
            "image",
            "Image",
            "The results are drawn on this FITS, PNG, JPEG, TIFF or .mas file. Its WCS puts the center on the sky.",
            ValueType.file());

    public static final Option<Path> SETTINGS = Option.of(
            "settings",
            "Repeat a run",
            "The run that wrote this settings.txt is repeated. Options that are given beside it overrule it.",
            ValueType.file());

    /** They apply to {@link #IMAGE}. */
    public static final OptionTable PICTURE = OpenOptions.ALL.and(AlignOptions.ALL);

    /** All that a script can say of one run, beside its catalog. */
    public static final OptionTable OF_A_RUN =
            CenterOptions.ALL.and(OUT, IMAGE, SETTINGS).and(PICTURE);

    private JobOptions() {}
}
