package fiji.plugin.fsq.io.table;

import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.catalog.Unit;
import fiji.plugin.fsq.geometry.Point;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A unit that a file can state for its positions, and its size in pixels, arcsec or degrees. */
public enum FileUnit {
    PIXEL(1, "pixel pixels pix px"),
    ARCSEC(1, "arcsec arcsecs arcsecond arcseconds asec"),
    ARCMIN(60, "arcmin arcminutes"),
    MILLIARCSEC(0.001, "mas"),
    DEGREE(1, "degree degrees deg degs"),
    /** Degrees, also where they are written as 8:03:13.5. */
    DEGREE_FIELDS(1, "dms"),
    HOUR(15, "hour hours hourangle hr h"),
    RADIAN(180 / Math.PI, "radian radians rad");

    private final double size;
    private final List<String> names;

    FileUnit(double size, String names) {
        this.size = size;
        this.names = List.of(names.split(" "));
    }

    public static FileUnit of(Frame frame) {
        return frame.unit() == Unit.PIXEL ? PIXEL : ARCSEC;
    }

    static Optional<FileUnit> named(String name) {
        return Arrays.stream(values()).filter(unit -> unit.names.contains(name)).findFirst();
    }

    /** PIXEL, ARCSEC or DEGREE: what a value is in once it is multiplied by the size. */
    public FileUnit base() {
        return switch (this) {
            case PIXEL -> PIXEL;
            case ARCSEC, ARCMIN, MILLIARCSEC -> ARCSEC;
            case DEGREE, DEGREE_FIELDS, HOUR, RADIAN -> DEGREE;
        };
    }

    /** Hours are those of RA alone. */
    public Point toBase(Point position) {
        return new Point(position.x() * size, position.y() * (this == HOUR ? 1 : size));
    }

    double size() {
        return size;
    }
}
