package fiji.plugin.fsq.picking;

import fiji.plugin.fsq.catalog.edit.CatalogDraft;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.measure.Interval;
import java.util.List;
import java.util.Optional;

/**
 * A missing image or a new system, as it is offered on an image.
 *
 * @param system the one that it would complete; empty for a new system
 * @param place which of that system's missing images it would be, from 0
 * @param pixels in the image's FITS pixels
 */
public record Proposal(
        Optional<String> system,
        int place,
        List<Point> pixels,
        Optional<Interval> redshift,
        double score,
        boolean convincing) {
    public Proposal {
        pixels = List.copyOf(pixels);
    }

    /** The model's redshift is no measurement, so it stays out of the catalog. */
    public PickEdit accept() {
        if (system.isEmpty()) {
            // A name that is taken becomes the next free number.
            return new PickEdit(
                    PickStep.ADD_SYSTEMS, List.of(PickOptions.points(List.of(CatalogDraft.systemAt("1", pixels)))));
        }
        Point pixel = pixels.get(0);
        return new PickEdit(
                PickStep.ADD_IMAGE,
                List.of(PickOptions.coordinate(pixel.x()), PickOptions.coordinate(pixel.y()), "0", system.get()));
    }
}
