package fiji.plugin.fsq.io.catalog;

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
record Row(String system, String label, LensedImage image, double redshift, boolean enabled, int block) {
    int line() {
        return image.line();
    }

    Point position() {
        return image.position();
    }

    Row named(String newSystem, String id) {
        LensedImage renamed =
                new LensedImage(id, position(), image.order(), image.delay(), image.parity(), image.line());
        return new Row(newSystem, "", renamed, redshift, enabled, block);
    }

    Row movedTo(Point position) {
        return new Row(system, label, image.movedTo(position), redshift, enabled, block);
    }

    Row switchedOff() {
        return new Row(system, label, image, redshift, false, block);
    }

    Row withTiming(OptionalDouble delay, Parity parity) {
        LensedImage timed = new LensedImage(image.id(), position(), image.order(), delay, parity, image.line());
        return new Row(system, label, timed, redshift, enabled, block);
    }
}
