package fiji.plugin.fsq.draw.picture;

/**
 * A place on an ImageJ image, y down, in both of ImageJ's conventions. For area ROIs, shapes, text and
 * {@code offScreenXD} an integer is a pixel's corner; for {@code PointRoi}, {@code Line} and the status bar, its center.
 */
public record ScreenPoint(double areaX, double areaY) {
    public static ScreenPoint ofArea(double x, double y) {
        return new ScreenPoint(x, y);
    }

    public static ScreenPoint ofPoint(double x, double y) {
        return new ScreenPoint(x + 0.5, y + 0.5);
    }

    public double pointX() {
        return areaX - 0.5;
    }

    public double pointY() {
        return areaY - 0.5;
    }
}
