package fiji.plugin.fsq.simulation;

import fiji.plugin.fsq.geometry.Point;

/** The picture in which every mock cluster lies, in FITS pixels. */
public final class MockField {
    public static final int WIDTH = 720;
    public static final int HEIGHT = 560;
    public static final Point MIDDLE = new Point((WIDTH + 1) / 2.0, (HEIGHT + 1) / 2.0);

    private MockField() {}

    static boolean contains(Point point) {
        return point.x() >= 1 && point.x() <= WIDTH && point.y() >= 1 && point.y() <= HEIGHT;
    }
}
