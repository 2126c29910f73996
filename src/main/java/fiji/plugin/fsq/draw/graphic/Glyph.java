package fiji.plugin.fsq.draw.graphic;

import fiji.plugin.fsq.geometry.Point;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;

/** Symbols about the origin. All are open in the middle, so that what they mark stays in sight. */
public enum Glyph {
    CIRCLE,
    SQUARE,
    TRIANGLE_UP,
    DIAMOND,
    TRIANGLE_DOWN,
    STAR,
    PLUS,
    CROSS,
    TRIPOD,
    TARGET,
    HEXAGON,
    LENS,
    BRACKETS;

    /** About as large to the eye as a circle of this radius. */
    public Shape shape(double radius) {
        return switch (this) {
            case CIRCLE -> new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius);
            case SQUARE -> polygon(4, 45, 1.25 * radius, 1.25 * radius);
            case TRIANGLE_UP -> polygon(3, -90, 1.4 * radius, 1.4 * radius);
            case DIAMOND -> polygon(4, 0, 1.25 * radius, 1.25 * radius);
            case TRIANGLE_DOWN -> polygon(3, 90, 1.4 * radius, 1.4 * radius);
            case STAR -> polygon(10, -90, 1.45 * radius, 0.75 * radius);
            case PLUS -> rays(4, 0, radius);
            case CROSS -> rays(4, 45, radius);
            case TRIPOD -> rays(3, 90, radius);
            case TARGET -> target(radius);
            case HEXAGON -> polygon(6, 0, 1.1 * radius, 1.1 * radius);
            case LENS -> polygon(4, 0, 1.5 * radius, 0.9 * radius);
            case BRACKETS -> brackets(radius);
        };
    }

    private static Shape polygon(int corners, double firstDeg, double evenRadius, double oddRadius) {
        Path2D path = new Path2D.Double();
        Point first = Point.polar(evenRadius, Math.toRadians(firstDeg));
        path.moveTo(first.x(), first.y());
        for (int i = 1; i < corners; i++) {
            Point corner =
                    Point.polar(i % 2 == 0 ? evenRadius : oddRadius, Math.toRadians(firstDeg + 360.0 * i / corners));
            path.lineTo(corner.x(), corner.y());
        }
        path.closePath();
        return path;
    }

    private static Shape rays(int count, double firstDeg, double radius) {
        Path2D path = new Path2D.Double();
        for (int i = 0; i < count; i++) {
            Point tip = Point.polar(radius, Math.toRadians(firstDeg + 360.0 * i / count));
            path.moveTo(0.35 * tip.x(), 0.35 * tip.y());
            path.lineTo(tip.x(), tip.y());
        }
        return path;
    }

    private static Shape target(double radius) {
        Path2D path = new Path2D.Double(rays(4, 0, radius));
        path.append(DIAMOND.shape(0.3 * radius), false);
        return path;
    }

    private static Shape brackets(double radius) {
        Path2D path = new Path2D.Double();
        for (int corner = 0; corner < 4; corner++) {
            double x = corner % 2 == 0 ? radius : -radius;
            double y = corner < 2 ? radius : -radius;
            path.moveTo(x, y / 2);
            path.lineTo(x, y);
            path.lineTo(x / 2, y);
        }
        return path;
    }
}
