package fiji.plugin.fsq.catalog;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.sky.SkyMapping;
import fiji.plugin.fsq.sky.SkyPosition;
import fiji.plugin.fsq.sky.TangentPlane;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What a catalog's x and y mean, and where on the sky they lie if that is known.
 *
 * @param arcsecPerPixel of pixels whose size is known, but not their place on the sky
 */
public record Frame(Unit unit, Optional<SkyMapping> sky, OptionalDouble arcsecPerPixel) {
    /** FITS pixels: the first pixel's center is (1, 1). */
    public static final Frame PIXELS = new Frame(Unit.PIXEL, Optional.empty());

    /** Offsets from an unknown point, in unknown directions. */
    public static final Frame ARCSEC = new Frame(Unit.ARCSEC, Optional.empty());

    public Frame(Unit unit, Optional<SkyMapping> sky) {
        this(unit, sky, OptionalDouble.empty());
    }

    /** Pixels of this size, with no place on the sky. */
    public static Frame pixelsOf(double arcsecPerPixel) {
        return new Frame(Unit.PIXEL, Optional.empty(), OptionalDouble.of(arcsecPerPixel));
    }

    /** Whether only the user can say how large its unit is. */
    public boolean takesScale() {
        return unit == Unit.PIXEL && sky.isEmpty();
    }

    /** Arcsec west and north of the plane's reference. */
    public static Frame onSky(TangentPlane plane) {
        return new Frame(Unit.ARCSEC, Optional.of(plane));
    }

    /** The pixels of an image with this WCS. */
    public static Frame pixelsOf(SkyMapping wcs) {
        return new Frame(Unit.PIXEL, Optional.of(wcs));
    }

    /** The point that a sky catalog's offsets are counted from. */
    public Optional<SkyPosition> reference() {
        return sky.filter(mapping -> unit == Unit.ARCSEC).map(mapping -> mapping.toSky(Point.ORIGIN));
    }

    /** The size of one unit near a point, where it is known. */
    public OptionalDouble arcsecPerUnit(Point near) {
        if (unit == Unit.ARCSEC) {
            return OptionalDouble.of(1);
        }
        return sky.map(wcs -> OptionalDouble.of(wcs.toArcsecNear(near).scale())).orElse(arcsecPerPixel);
    }
}
