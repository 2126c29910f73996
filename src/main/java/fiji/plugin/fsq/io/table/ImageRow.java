package fiji.plugin.fsq.io.table;

import fiji.plugin.fsq.catalog.LensedImage;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.geometry.Spread;
import java.util.List;

/**
 * One image as its file has it: not yet in a system or a frame. A name that the file lacks is empty.
 *
 * @param label a name for both system and image, such as 1.2
 * @param block counts the blank lines above it
 */
public record ImageRow(
        String system, String label, LensedImage image, StatedRedshift redshift, boolean enabled, int block) {
    public static Spread spreadOf(List<ImageRow> rows) {
        return Spread.of(rows.stream().map(ImageRow::position).toList());
    }

    public int line() {
        return image.line();
    }

    public Point position() {
        return image.position();
    }

    public ImageRow named(String newSystem, String id) {
        return new ImageRow(newSystem, "", image.withId(id), redshift, enabled, block);
    }

    public ImageRow inSystem(String newSystem) {
        return new ImageRow(newSystem, label, image, redshift, enabled, block);
    }

    public ImageRow movedTo(Point position) {
        return withImage(image.movedTo(position));
    }

    public ImageRow withImage(LensedImage newImage) {
        return new ImageRow(system, label, newImage, redshift, enabled, block);
    }

    public ImageRow switchedOff() {
        return new ImageRow(system, label, image, redshift, false, block);
    }
}
