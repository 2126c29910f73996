package fiji.plugin.fsq.draw.graphic;

import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.catalog.Unit;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.sky.SkyPosition;
import fiji.plugin.fsq.sky.TangentPlane;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The numbered lower and left edges of a box. Sizes are in points. */
public final class AxisTicks {
    /** The room that they take outside the box. */
    public static final double MARGIN = 42;

    private static final double TICK = 4;
    private static final double POINTS_APART = 105;
    private static final int SAMPLES = 100;
    private static final Lettering NUMBERS = Lettering.PLAIN.sized(11.5);
    private static final List<Double> SECONDS = List.of(
            0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1.0, 2.0, 5.0, 10.0, 20.0, 30.0, 60.0, 120.0, 300.0,
            600.0, 1200.0, 1800.0, 3600.0, 7200.0, 18_000.0);

    /** A number at each place of the canvas; the step is chosen from the least that leaves room for the texts. */
    private record Coordinate(
            String title,
            ToDoubleFunction<Point> value,
            DoubleUnaryOperator step,
            BiFunction<Double, Double, String> text) {}

    private final Rectangle2D box;
    private final Coordinate lower;
    private final Coordinate left;

    private AxisTicks(Rectangle2D box, Coordinate lower, Coordinate left) {
        this.box = box;
        this.lower = lower;
        this.left = left;
    }

    /** On the sky where the frame has one, and else in its x and y. */
    public static AxisTicks inFrame(Rectangle2D box, Frame frame, UnaryOperator<Point> fromCanvas) {
        String unit = frame.unit() == Unit.PIXEL ? " (FITS pixels)" : " from the catalog's origin (arcsec)";
        return frame.sky()
                .map(sky -> onSky(box, fromCanvas.andThen(sky::toSky)))
                .orElseGet(() -> linear(box, "x" + unit, "y" + unit, fromCanvas));
    }

    /** In the plain numbers of a plane, which may have a scale for each axis. */
    public static AxisTicks linear(Rectangle2D box, String xTitle, String yTitle, UnaryOperator<Point> fromCanvas) {
        DoubleUnaryOperator step = Ticks::roundedDown;
        BiFunction<Double, Double, String> text = (value, any) -> Lettering.number(value, 9);
        return new AxisTicks(
                box,
                new Coordinate(xTitle, place -> fromCanvas.apply(place).x(), step, text),
                new Coordinate(yTitle, place -> fromCanvas.apply(place).y(), step, text));
    }

    /** On a turned picture, each edge gets the coordinate that changes most along it. */
    static AxisTicks onSky(Rectangle2D box, Function<Point, SkyPosition> toSky) {
        Point middle = new Point(box.getCenterX(), box.getCenterY());
        SkyPosition center = toSky.apply(middle);
        DoubleUnaryOperator step = least -> SECONDS.stream()
                .filter(seconds -> seconds >= 0.75 * least)
                .findFirst()
                .orElse(36_000.0);
        Coordinate ra = new Coordinate(
                "right ascension",
                place -> 240
                        * (center.raDeg()
                                + Math.IEEEremainder(toSky.apply(place).raDeg() - center.raDeg(), 360)),
                step,
                (seconds, apart) -> sexagesimal((seconds + 86_400) % 86_400, apart));
        Coordinate dec = new Coordinate(
                "declination",
                place -> 3600 * toSky.apply(place).decDeg(),
                step,
                (seconds, apart) -> (seconds < 0 ? "−" : "+") + sexagesimal(Math.abs(seconds), apart));
        Point rightward = new TangentPlane(center).fromSky(toSky.apply(middle.plus(new Point(1, 0))));
        return Math.abs(rightward.x()) >= Math.abs(rightward.y())
                ? new AxisTicks(box, ra, dec)
                : new AxisTicks(box, dec, ra);
    }

    public void paint(Graphics2D graphics) {
        paintEdge(graphics, lower, new Point(1, 0), box.getWidth());
        paintEdge(graphics, left, new Point(0, -1), box.getHeight());
        Ink.line(Color.BLACK, 0.8).paint(graphics, box, 1);
    }

    private void paintEdge(Graphics2D graphics, Coordinate coordinate, Point along, double length) {
        Point corner = new Point(box.getMinX(), box.getMaxY());
        Graphics2D turned = (Graphics2D) graphics.create();
        turned.translate(corner.x(), corner.y());
        turned.rotate(along.angleRad());
        double outward = along.x() > 0 ? 1 : -1;
        double[] values = IntStream.rangeClosed(0, SAMPLES)
                .mapToDouble(i -> coordinate.value.applyAsDouble(corner.plus(along.times(length * i / SAMPLES))))
                .toArray();
        double step = coordinate.step.applyAsDouble(Math.abs(values[SAMPLES] - values[0]) * POINTS_APART / length);
        for (int i = 0; i < SAMPLES; i++) {
            double tick = step * Math.floor(Math.max(values[i], values[i + 1]) / step);
            if (tick > Math.min(values[i], values[i + 1])) {
                double at = length * (i + (tick - values[i]) / (values[i + 1] - values[i])) / SAMPLES;
                Point place = corner.plus(along.times(at));
                // A tick follows its coordinate's line, which slants on a turned picture.
                double slant = (tick - coordinate.value.applyAsDouble(place.plus(new Point(-along.y(), along.x()))))
                        / (values[i + 1] - values[i])
                        * length
                        / SAMPLES;
                Ink.line(Color.BLACK, 0.8)
                        .paint(turned, new Line2D.Double(at, 0, at + outward * TICK * slant, outward * TICK), 1);
                String text = coordinate.text.apply(tick, step);
                if (at + NUMBERS.width(text) / 2 < length + 8 && at - NUMBERS.width(text) / 2 > -12) {
                    NUMBERS.write(turned, Color.BLACK, text, at, outward * 13, 0.5);
                }
            }
        }
        Lettering.PLAIN.write(turned, Color.BLACK, coordinate.title, length / 2, outward * 31, 0.5);
        turned.dispose();
    }

    private static String sexagesimal(double seconds, double step) {
        int places = (int) Math.max(0, Math.ceil(-Math.log10(step) - 1e-9));
        long thousandths = Math.round(1000 * seconds);
        return Text.format(
                "%02d:%02d:%0" + (places == 0 ? 2 : 3 + places) + "." + places + "f",
                thousandths / 3_600_000,
                thousandths / 60_000 % 60,
                thousandths % 60_000 / 1000.0);
    }
}
