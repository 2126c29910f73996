package fiji.plugin.fsq.io.catalog;

import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.catalog.Unit;
import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Axes;
import fiji.plugin.fsq.geometry.Ellipse;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.io.lenstool.LenstoolWriter;
import fiji.plugin.fsq.io.text.NameEscapes;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Builds a DS9 region file from shapes in a catalog's frame: on the sky where the frame has one. */
final class RegionText {
    private final Frame frame;
    private final StringBuilder text = new StringBuilder("# Region file format: DS9 version 4.1\n");

    RegionText(Frame frame, List<String> comments) {
        this.frame = frame;
        comments.forEach(comment -> text.append("# ")
                .append(NameEscapes.encode(comment, NameEscapes.reserving(";")))
                .append('\n'));
        if (frame.sky().isPresent()) {
            text.append("icrs\n");
        } else if (frame.unit() == Unit.PIXEL) {
            text.append("image\n");
        } else {
            text.append("# These are the catalog's own x and y in arcsec, which have no place on the sky.\n")
                    .append("# They fit only an image whose linear WCS is in the same units.\n")
                    .append("linear\n");
        }
    }

    private String position(Point point) {
        return LenstoolWriter.position(frame, point, ",");
    }

    void point(Point point, String properties) {
        add("point", position(point), properties);
    }

    void line(Point from, Point to, String properties) {
        add("line", position(from) + "," + position(to), properties);
    }

    void curve(List<Point> points, boolean closed, String properties) {
        if (closed) {
            add("polygon", points.stream().map(this::position).collect(Collectors.joining(",")), properties);
        } else {
            IntStream.range(1, points.size())
                    .forEach(i -> line(points.get(i - 1), points.get(i), "line=0 0 " + properties));
        }
    }

    /** On the sky DS9 counts an angle from west through north, which is how the tangent plane's axes lie. */
    void ellipse(Ellipse ellipse, String properties) {
        Ellipse drawn = frame.sky()
                .map(sky -> mapped(ellipse, sky.toArcsecNear(ellipse.center())))
                .orElse(ellipse);
        String unit = frame.sky().isPresent() ? "\"" : "";
        String arguments = String.join(
                ",",
                position(ellipse.center()),
                Text.significant(drawn.a(), 7) + unit,
                Text.significant(drawn.b(), 7) + unit,
                Text.format("%.4f", Math.toDegrees(drawn.angleRad())));
        add("ellipse", arguments, properties);
    }

    @Override
    public String toString() {
        return text.toString();
    }

    private void add(String shape, String arguments, String properties) {
        text.append(shape + "(" + arguments + ") # " + properties + "\n");
    }

    /** The axes of the mapped ellipse, which differ from the mapped axes where pixels are not square. */
    private static Ellipse mapped(Ellipse ellipse, Affine map) {
        Point major = map.applyToOffset(Point.polar(ellipse.a(), ellipse.angleRad()));
        Point minor = map.applyToOffset(Point.polar(ellipse.b(), ellipse.angleRad() + Math.PI / 2));
        double turn = Math.atan2(2 * major.dot(minor), major.dot(major) - minor.dot(minor)) / 2;
        Point longest = major.times(Math.cos(turn)).plus(minor.times(Math.sin(turn)));
        Point shortest = minor.times(Math.cos(turn)).minus(major.times(Math.sin(turn)));
        return new Ellipse(ellipse.center(), longest.length(), shortest.length(), Axes.normalized(longest.angleRad()));
    }
}
