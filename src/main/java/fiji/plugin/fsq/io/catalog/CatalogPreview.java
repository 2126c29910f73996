package fiji.plugin.fsq.io.catalog;

import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** A catalog, with the format that it was read as. */
public record CatalogPreview(CatalogFormat format, Catalog catalog) {
    /** What was understood, a line for each point: format, frame, systems, quads, then warnings and notes. */
    public String summary() {
        List<String> lines = new ArrayList<>();
        lines.add("Format: " + format.title());
        lines.add("Frame: " + frameName());
        lines.add("Systems: " + catalog.systems().size() + ", with "
                + Text.count(catalog.positions().size(), "image"));
        long fives = catalog.systems().stream()
                .filter(system -> system.images().size() == 5)
                .count();
        lines.add("Quads: " + catalog.quadCount()
                + (fives == 0 ? "" : " (" + fives + " with a fifth, central image, which the FSQ leaves out)"));
        list(lines, "Not quads, so drawn but not used by the FSQ", system -> !system.isQuad());
        list(lines, "Switched off", system -> !system.enabled());
        catalog.warnings().forEach(warning -> lines.add("Warning: " + warning));
        catalog.notes().forEach(note -> lines.add("Note: " + note));
        return String.join("\n", lines);
    }

    private void list(List<String> lines, String heading, Predicate<ImageSystem> test) {
        List<String> names =
                catalog.systems().stream().filter(test).map(ImageSystem::name).toList();
        if (!names.isEmpty()) {
            lines.add(heading + ": " + Text.count(names.size(), "system") + " (" + Text.someOf(names, 6) + ")");
        }
    }

    private String frameName() {
        Frame frame = catalog.frame();
        if (frame.unit() == Unit.PIXEL) {
            return frame.sky().isPresent() ? "pixels of an image with a WCS" : "pixels";
        }
        return frame.reference()
                .map(reference -> Text.format(
                        "on the sky, in arcsec west and north of RA %.6f°, Dec %.6f°",
                        reference.raDeg(), reference.decDeg()))
                .orElse("arcsec, with no place on the sky");
    }
}
