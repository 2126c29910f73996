package fiji.plugin.fsq.picture.place;

/** Where a catalog's axis points on a picture. */
public enum AxisDirection {
    RIGHT,
    UP,
    LEFT,
    DOWN;

    double angleRad() {
        return ordinal() * Math.PI / 2;
    }
}
