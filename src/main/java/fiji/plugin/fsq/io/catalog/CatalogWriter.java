package fiji.plugin.fsq.io.catalog;

import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.LensedImage;
import fiji.plugin.fsq.io.SafeFile;
import fiji.plugin.fsq.io.lenstool.LenstoolWriter;
import fiji.plugin.fsq.io.text.NameEscapes;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Saves a catalog for this plugin, for Lenstool or for DS9. */
public final class CatalogWriter {

    /** What would end a text or a region, in DS9 or in other programs that read its files. */
    private static final Pattern RESERVED_BY_DS9 = NameEscapes.reserving("[{};\\\\'\" =]");

    private CatalogWriter() {}

    public static void write(Path file, Catalog catalog, ExportFormat format) {
        SafeFile.writeText(
                file,
                switch (format) {
                    case CSV -> CatalogCsv.toText(catalog);
                    case LENSTOOL -> LenstoolWriter.toText(catalog);
                    case DS9 -> ds9(catalog);
                });
    }

    private static String ds9(Catalog catalog) {
        RegionText text = new RegionText(catalog.frame(), List.of());
        for (ImageSystem system : catalog.systems()) {
            List<String> labels = labels(system);
            for (int i = 0; i < labels.size(); i++) {
                String look = system.enabled() ? "" : " color=white tag={" + Ds9Table.OFF + "}";
                text.point(system.images().get(i).position(), "point=circle text={" + labels.get(i) + "}" + look);
            }
        }
        return text.toString();
    }

    /** Labels system.image, with the images numbered anew where their ids would not split back. */
    private static List<String> labels(ImageSystem system) {
        String name = NameEscapes.encode(system.name(), RESERVED_BY_DS9);
        List<String> ids = system.images().stream().map(LensedImage::id).toList();
        boolean usable = Set.copyOf(ids).size() == ids.size()
                && ids.stream().allMatch(id -> id.matches("0|[1-9]\\d{0,3}|[A-Za-z]\\w*"));
        return IntStream.range(0, ids.size())
                .mapToObj(i -> name + "." + (usable ? ids.get(i) : Integer.toString(i + 1)))
                .toList();
    }
}
