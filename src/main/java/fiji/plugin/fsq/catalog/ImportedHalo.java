package fiji.plugin.fsq.catalog;

import fiji.plugin.fsq.geometry.Point;

/** The center of a large halo in somebody else's model, to compare ours with. No fit uses it. */
public record ImportedHalo(String name, Point center) {
    ImportedHalo movedTo(Point newCenter) {
        return new ImportedHalo(name, newCenter);
    }
}
