package fiji.plugin.fsq.picture.open;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.picture.ScreenFrame;
import fiji.plugin.fsq.picture.place.Registration;
import fiji.plugin.fsq.sky.HeaderValues;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** One set of a press picture's Astronomy Visualization Metadata, and the WCS that it gives. */
record AvmTags(Map<String, String> tags) {
    /** Published copies are rounded to whole pixels. */
    private static final double SAME_SHAPE_PX = 1.5;

    /** Whether the tags are meant to place the picture, even if they fail to. */
    boolean speakOfTheSky() {
        return tags.keySet().stream()
                .anyMatch(name -> name.matches("(Reference(Value|Pixel)|Scale|CDMatrix|FITSheader).*"));
    }

    /** The same without its scale and rotation, if a matrix states those again. */
    Optional<AvmTags> byMatrix() {
        if (!tags.containsKey("Scale[1]") || !tags.containsKey("CDMatrix[4]")) {
            return Optional.empty();
        }
        Map<String, String> others = new HashMap<>(tags);
        others.keySet().removeIf(name -> name.startsWith("Scale") || name.startsWith("Rotation"));
        return Optional.of(new AvmTags(others));
    }

    /** Without a WCS, and with a warning, if the tags cannot be used. */
    Registration registration(String title, ScreenFrame screen) {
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
            Point lift = new Point(0, screen.height() * (1 - wider / taller) / 2);
            Registration read = Registration.of(
                    title, cards(numbers), Affine.resizing(wider, wider).then(Affine.shift(lift)));
            Registration placed =
                    new Registration(read.wcs(), Affine.IDENTITY, Optional.empty(), Affine.IDENTITY, read.warnings());
            return numbers.number("Scale[1]", -1) * numbers.number("Scale[2]", 1) < 0
                    ? placed
                    : placed.withWarning(
                            title
                                    + ": its AVM scale would mirror the sky, which was taken for a slip. Check that marks lie on their images.");
        } catch (FsqException e) {
            return Registration.PLAIN.withWarning(title + ": its AVM tags are not used: "
                    + e.getMessage().replace("its header lacks", "they lack") + ". Use Align Picture.");
        }
    }

    private HeaderValues cards(HeaderValues numbers) {

        String projection = tags.getOrDefault("CoordsystemProjection", "TAN");
        Map<String, String> cards =
                new HashMap<>(Map.of("CTYPE1", "RA---" + projection, "CTYPE2", "DEC--" + projection));
        cards.put("RADESYS", tags.getOrDefault("CoordinateFrame", "ICRS"));
        cards.put("EQUINOX", tags.getOrDefault("Equinox", ""));
        cards.put("CROTA2", tags.getOrDefault("Rotation", "0"));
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
