package fiji.plugin.fsq.picture.open;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.picture.ScreenFrame;
import fiji.plugin.fsq.picture.place.Registration;
import fiji.plugin.fsq.sky.HeaderValues;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The WCS of a press picture, from its Astronomy Visualization Metadata. */
final class AvmTags {
    private static final String PREFIX = ":Spatial.";

    /** Published copies are rounded to whole pixels. */
    private static final double SAME_SHAPE_PX = 1.5;

    private final Map<String, String> tags = new HashMap<>();

    /** The properties of the picture's XMP. */
    AvmTags(Map<String, String> xmp) {
        xmp.forEach((key, value) -> {
            if (key.contains(PREFIX)) {
                tags.put(key.substring(key.indexOf(PREFIX) + PREFIX.length()), value.strip());
            }
        });
    }

    /** Empty if the tags say nothing of the sky. */
    Optional<Registration> registration(String title, ScreenFrame screen) {
        if (!tags.containsKey("ReferenceValue[1]")) {
            return Optional.empty();
        }
        try {
            HeaderValues numbers = new HeaderValues(tags);
            double wider = screen.width() / numbers.number("ReferenceDimension[1]");
            double taller = screen.height() / numbers.number("ReferenceDimension[2]");
            if ("Position".equalsIgnoreCase(tags.get("Quality"))) {
                throw new FsqException("they give only a rough position");
            }
            if (!(Math.abs(wider / taller - 1) * Math.min(screen.width(), screen.height()) < SAME_SHAPE_PX)) {
                throw new FsqException("they are for a picture of another shape, so this one was cropped");
            }
            // The tags' pixels are those of the largest copy, but a catalog's are this one's.
            Registration read = Registration.of(
                    title,
                    cards(numbers),
                    new Affine(
                            wider,
                            0,
                            0,
                            wider,
                            (1 - wider) / 2,
                            (1 - wider + screen.height() * (1 - wider / taller)) / 2));
            Registration placed =
                    new Registration(read.wcs(), Affine.IDENTITY, Optional.empty(), Affine.IDENTITY, read.warnings());
            return Optional.of(
                    numbers.number("Scale[1]", -1) * numbers.number("Scale[2]", 1) < 0
                            ? placed
                            : placed.withWarning(
                                    title
                                            + ": its AVM scale would mirror the sky, which was taken for a slip. Check that marks lie on their images."));
        } catch (FsqException e) {
            return Optional.of(Registration.PLAIN.withWarning(title + ": its AVM tags are not used: "
                    + e.getMessage().replace("its header lacks", "they lack") + ". Use Align Picture."));
        }
    }

    private HeaderValues cards(HeaderValues numbers) {
        String frame = tags.getOrDefault("CoordinateFrame", "ICRS");
        String projection = tags.getOrDefault("CoordsystemProjection", "TAN");
        Map<String, String> cards = new HashMap<>(Map.of(
                "CTYPE1",
                "RA---" + projection,
                "CTYPE2",
                "DEC--" + projection,
                "RADESYS",
                frame,
                "EQUINOX",
                tags.getOrDefault("Equinox", ""),
                "CROTA2",
                tags.getOrDefault("Rotation", "0")));
        boolean scaled = tags.containsKey("Scale[1]") || !tags.containsKey("CDMatrix[4]");
        for (int axis = 1; axis <= 2; axis++) {
            cards.put("CRVAL" + axis, Double.toString(numbers.number("ReferenceValue[" + axis + "]")));
            cards.put("CRPIX" + axis, Double.toString(numbers.number("ReferencePixel[" + axis + "]")));
            if (scaled) {
                double scale = numbers.number("Scale[" + axis + "]");
                cards.put(
                        "CDELT" + axis,
                        Double.toString(axis == 1 ? Math.copySign(scale, -numbers.number("Scale[2]")) : scale));
            } else {
                cards.put("CD" + axis + "_1", tags.get("CDMatrix[" + (2 * axis - 1) + "]"));
                cards.put("CD" + axis + "_2", tags.get("CDMatrix[" + 2 * axis + "]"));
            }
        }
        return new HeaderValues(cards);
    }
}
