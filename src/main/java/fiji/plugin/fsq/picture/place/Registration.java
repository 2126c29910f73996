package fiji.plugin.fsq.picture.place;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.catalog.Unit;
import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.sky.HeaderValues;
import fiji.plugin.fsq.sky.Wcs;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What is known of where an image's pixels lie.
 *
 * @param wcs of the image's own FITS pixels
 * @param fromPixels takes a pixel catalog onto the image: not the identity for a cutout, binning or an alignment
 * @param fromArcsec takes an arcsec catalog that has no place on the sky onto the image
 * @param fromPhysical takes IRAF's physical coordinates to those of a pixel catalog
 */
public record Registration(
        Optional<Wcs> wcs, Affine fromPixels, Optional<Affine> fromArcsec, Affine fromPhysical, List<String> warnings) {
    public static final Registration PLAIN =
            new Registration(Optional.empty(), Affine.IDENTITY, Optional.empty(), Affine.IDENTITY, List.of());

    public Registration {
        warnings = List.copyOf(warnings);
    }

    /** Of a raster cut from the image that the header describes. */
    public static Registration of(String title, HeaderValues header, Affine fileToPixel) {
        Optional<Wcs> wcs = Optional.empty();
        List<String> warnings = new ArrayList<>();
        try {
            wcs = Wcs.fromCards(header.values()).map(whole -> whole.resampled(fileToPixel));
            if (wcs.isPresent()) {
                Wcs.omissions(header.values()).forEach(clause -> warnings.add(title + ": " + clause + "."));
            }
        } catch (FsqException unsupported) {
            warnings.add(title + " has pixel positions only, with no RA and Dec: " + unsupported.getMessage()
                    + ". Reproject it, or use Align Picture.");
        }
        return new Registration(wcs, fileToPixel, Optional.empty(), fromPhysical(header, title, warnings), warnings);
    }

    private static Affine fromPhysical(HeaderValues header, String title, List<String> warnings) {
        try {
            return new Affine(
                    header.number("LTM1_1", 1),
                    header.number("LTM1_2", 0),
                    header.number("LTM2_1", 0),
                    header.number("LTM2_2", 1),
                    header.number("LTV1", 0),
                    header.number("LTV2", 0));
        } catch (FsqException damaged) {
            warnings.add(title + ": " + damaged.getMessage() + ", so physical coordinates are taken as pixels.");
            return Affine.IDENTITY;
        }
    }

    /** After the image's pixels were moved by this map. */
    public Registration moved(Affine change) {
        return change.equals(Affine.IDENTITY)
                ? this
                : new Registration(
                        wcs.map(known -> known.resampled(change)),
                        fromPixels.then(change),
                        fromArcsec.map(map -> map.then(change)),
                        fromPhysical,
                        warnings);
    }

    public Registration withWarning(String warning) {
        return new Registration(
                wcs,
                fromPixels,
                fromArcsec,
                fromPhysical,
                Stream.concat(warnings.stream(), Stream.of(warning)).toList());
    }

    public Registration aligned(Frame frame, Affine toPixel) {
        boolean onSky = frame.sky().isPresent();
        return new Registration(
                frame.sky().map(sky -> Wcs.ofRaster(sky, toPixel)).or(() -> wcs),
                frame.unit() == Unit.PIXEL ? toPixel : fromPixels,
                frame.unit() == Unit.ARCSEC && !onSky ? Optional.of(toPixel) : fromArcsec,
                fromPhysical,
                onSky || wcs.isEmpty() ? List.of() : warnings);
    }
}
