package fiji.plugin.fsq.picture.open;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.option.ValueType;
import fiji.plugin.fsq.sky.SkyPosition;
import fiji.plugin.fsq.sky.Wcs;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The part of a FITS image that a user asks for. */
@FunctionalInterface
public interface Cutout {
    /** Its lower left and upper right pixel, which may lie outside the image. */
    List<Point> corners(Optional<Wcs> wcs);

    /** As CFITSIO and IRAF write a section, with or without the brackets. */
    public static Cutout ofPixels(String text) {
        Matcher parts = Pattern.compile("\\[?(\\d+):(\\d+),(\\d+):(\\d+)]?").matcher(text.replace(" ", ""));
        if (!parts.matches()) {
            throw new IllegalArgumentException();
        }
        Point first = new Point(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(3)));
        Point last = new Point(Integer.parseInt(parts.group(2)), Integer.parseInt(parts.group(4)));
        if (first.x() > last.x() || first.y() > last.y()) {
            throw new IllegalArgumentException();
        }
        return wcs -> List.of(first, last);
    }

    /** From "ra,dec,width", in degrees and arcsec. */
    public static Cutout onSky(String text) {
        int comma = text.lastIndexOf(',');
        Point degrees = ValueType.point().parser().apply(text.substring(0, Math.max(0, comma)));
        double widthArcsec = ValueType.positive().parser().apply(text.substring(comma + 1));
        if (Math.abs(degrees.y()) > 90) {
            throw new IllegalArgumentException();
        }
        return known -> {
            Wcs wcs = known.orElseThrow(() -> new FsqException("it has no usable WCS. Give cutout in pixels"));
            Point middle = wcs.fromSky(new SkyPosition(degrees.x(), degrees.y()));
            double side =
                    Math.max(1, Math.rint(widthArcsec / wcs.toArcsecNear(middle).scale()));
            Point first = new Point(Math.rint(middle.x() - (side - 1) / 2), Math.rint(middle.y() - (side - 1) / 2));
            return List.of(first, first.plus(new Point(side - 1, side - 1)));
        };
    }
}
