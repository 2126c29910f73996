package fiji.plugin.fsq.io.catalog;

import fiji.plugin.fsq.analysis.CenterOptions;
import fiji.plugin.fsq.analysis.Settings;
import fiji.plugin.fsq.base.Api;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.io.archive.CdsReadMe;
import fiji.plugin.fsq.io.table.ColumnOption;
import fiji.plugin.fsq.io.table.Subject;
import fiji.plugin.fsq.io.text.FileBytes;
import fiji.plugin.fsq.option.OptionValues;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;

/** Reads a catalog in any format, which it tells from the content unless the option {@code format} says. */
public final class CatalogReader {
    private CatalogReader() {}

    @Api
    public static Catalog read(Path file) {
        return read(file, Settings.defaults());
    }

    /** With the member galaxies, the targets and the parts, if the settings name their files. */
    @Api
    public static Catalog read(Path file, Settings settings) {
        return ClusterLists.addTo(preview(file, settings).catalog(), settings);
    }

    public static CatalogPreview preview(Path file, Settings settings) {
        return preview(file, settings, Optional.empty());
    }

    /** Without those lists, which may need the picture's WCS. */
    public static CatalogPreview preview(Path file, Settings settings, Optional<PictureFacts> picture) {
        return preview(() -> CdsReadMe.joinedTo(file, FileBytes.read(file, "a catalog")), settings, picture);
    }

    /** A wrong option is told before a wrong file. */
    static CatalogPreview preview(Supplier<FileBytes> bytes, Settings settings, Optional<PictureFacts> picture) {
        OptionValues values = settings.values();
        Optional<CatalogFormat> stated = CatalogFormat.named(values.get(CenterOptions.FORMAT));
        ColumnOption option = ColumnOption.parse(
                Subject.IMAGES, values.find(CenterOptions.COLUMNS).orElse(""));
        CatalogInput input = CatalogInput.of(bytes.get(), option, picture, values.find(CenterOptions.CLUSTER));
        CatalogFormat format = stated.orElseGet(() -> CatalogFormat.of(input));
        if (option.placesColumns() && format.ignoresColumns()) {
            input.draft().note("This format says what its values are, so the option columns was not used.");
        } else if (option.placesColumns()) {
            format = CatalogFormat.TABLE;
        }
        if (input.cluster().isPresent() && format != CatalogFormat.TABLE) {
            throw input.error("only a table can hold several clusters. Leave the option cluster out.");
        }
        Catalog catalog = format.reader().read(input);
        return new CatalogPreview(
                format,
                catalog.withSource(catalog.source()
                        + input.cluster().map(CatalogReader::suffix).orElse("")));
    }

    /** What follows the file's name, in the source of one of its clusters. */
    public static String suffix(String cluster) {
        return "[" + cluster.replaceAll("[/\\\\]", " ") + "]";
    }
}
