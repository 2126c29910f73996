package fiji.plugin.fsq.io.table;

import fiji.plugin.fsq.catalog.LensedImage;
import fiji.plugin.fsq.catalog.Parity;
import fiji.plugin.fsq.geometry.Point;
import java.util.OptionalDouble;

/**
 * One image as its file has it: not yet in a system or a frame. A name that the file lacks is empty.
 *
 * @param label a name for both system and image, such as 1.2
 * @param redshift NaN if there is none
 * @param block counts the blank lines above it
 */
public record ImageRow(String system, String label, LensedImage image, double redshift, boolean enabled, int block) {
    public int line() {
        return image.line();
    }

    public Point position() {
        return image.position();
    }

    public ImageRow named(String newSystem, String id) {
        LensedImage renamed =
                new LensedImage(id, position(), image.order(), image.delay(), image.parity(), image.line());
        return new ImageRow(newSystem, "", renamed, redshift, enabled, block);
    }

    public ImageRow movedTo(Point position) {
        return new ImageRow(system, label, image.movedTo(position), redshift, enabled, block);
    }

    public ImageRow switchedOff() {
        return new ImageRow(system, label, image, redshift, false, block);
    }

    public ImageRow withTiming(OptionalDouble delay, Parity parity) {
        LensedImage timed = new LensedImage(image.id(), position(), image.order(), delay, parity, image.line());
        return new ImageRow(system, label, timed, redshift, enabled, block);
    }
}
