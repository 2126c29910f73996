package fiji.plugin.fsq.draw.picture;

/** Where a catalog's axis points on a picture. */
public enum Direction {
    RIGHT,
    UP,
    LEFT,
    DOWN;

    double angleRad() {
        return ordinal() * Math.PI / 2;
    }
}
