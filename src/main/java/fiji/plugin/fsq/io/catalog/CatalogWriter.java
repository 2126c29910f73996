package fiji.plugin.fsq.io.catalog;

import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.LensedImage;
import fiji.plugin.fsq.catalog.Unit;
import fiji.plugin.fsq.io.SafeFile;
import fiji.plugin.fsq.io.text.NameEscapes;
import fiji.plugin.fsq.io.text.Numbers;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Saves a catalog for this plugin, for Lenstool or for DS9. */
public final class CatalogWriter {
    private static final String RESERVED_IN_LENSTOOL = " #,;|&\"'";

    private CatalogWriter() {}

    public static void write(Path file, Catalog catalog, ExportFormat format) {
        SafeFile.writeText(
                file,
                switch (format) {
                    case CSV -> CatalogCsv.toText(catalog);
                    case LENSTOOL -> lenstool(catalog);
                    case DS9 -> ds9(catalog);
                });
    }

    private static String lenstool(Catalog catalog) {
        Frame frame = catalog.frame();
        StringBuilder text = new StringBuilder("#REFERENCE " + lenstoolReference(frame) + "\n");
        if (frame.sky().isEmpty() && frame.unit() == Unit.ARCSEC) {
            text.append("# These offsets have no place on the sky: the reference above only fills the line.\n");
        }
        text.append("# The sizes a and b, theta and mag are placeholders, and z is 0 where it is unknown.\n");
        for (ImageSystem system : catalog.systems()) {
            List<String> labels = labels(system, RESERVED_IN_LENSTOOL);
            for (int i = 0; i < labels.size(); i++) {
                text.append(system.enabled() ? "" : LenstoolReader.OFF)
                        .append(labels.get(i))
                        .append(' ')
                        .append(RegionText.position(
                                frame, system.images().get(i).position(), " "))
                        .append(" 0.1 0.1 0.0 ")
                        .append(Numbers.exact(system.redshift().orElse(0)))
                        .append(" 0.0\n");
            }
        }
        return text.toString();
    }

    private static String lenstoolReference(Frame frame) {
        if (frame.sky().isEmpty()) {
            return frame.unit() == Unit.PIXEL ? "2 0 0" : "3 0 0";
        }
        return FrameLines.reference(frame).map(degrees -> "0 " + degrees).orElse("0");
    }

    private static String ds9(Catalog catalog) {
        RegionText text = new RegionText(catalog.frame(), List.of());
        for (ImageSystem system : catalog.systems()) {
            List<String> labels = labels(system, RegionText.RESERVED);
            for (int i = 0; i < labels.size(); i++) {
                String look = system.enabled() ? "" : " color=white tag={" + Ds9Reader.OFF + "}";
                text.point(system.images().get(i).position(), "point=circle text={" + labels.get(i) + "}" + look);
            }
        }
        return text.toString();
    }

    /** Labels system.image, with the images numbered anew where their ids would not split back. */
    private static List<String> labels(ImageSystem system, String reserved) {
        String name = NameEscapes.encode(system.name(), reserved);
        List<String> ids = system.images().stream().map(LensedImage::id).toList();
        boolean usable = Set.copyOf(ids).size() == ids.size()
                && ids.stream().allMatch(id -> id.matches("0|[1-9]\\d{0,3}|[A-Za-z]\\w*"));
        return IntStream.range(0, ids.size())
                .mapToObj(i -> name + "." + (usable ? ids.get(i) : Integer.toString(i + 1)))
                .toList();
    }
}
