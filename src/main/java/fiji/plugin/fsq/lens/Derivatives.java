package fiji.plugin.fsq.lens;

/** A running sum of the first and second derivatives of potentials, or of smoothed convergences. */
public final class Derivatives {

    private double x;
    private double y;
    private double xx;
    private double xy;
    private double yy;

    public double x() {
        return x;
    }

    public double y() {
        return y;
    }

    public double xx() {
        return xx;
    }

    public double xy() {
        return xy;
    }

    public double yy() {
        return yy;
    }

    public void add(double alongX, double alongY, double twiceX, double mixed, double twiceY) {
        x += alongX;
        y += alongY;
        xx += twiceX;
        xy += mixed;
        yy += twiceY;
    }

    /** Adds derivatives taken along a shape's own axes: u the major, v the minor. */
    void addTurned(EllipticalShape shape, double u, double v, double uu, double uv, double vv) {
        double cos = shape.majorAxis().x();
        double sin = shape.majorAxis().y();
        double twist = 2 * cos * sin * uv;
        add(
                cos * u - sin * v,
                sin * u + cos * v,
                cos * cos * uu - twist + sin * sin * vv,
                cos * sin * (uu - vv) + (cos * cos - sin * sin) * uv,
                sin * sin * uu + twist + cos * cos * vv);
    }

    /** Into an array that holds the five numbers of a {@link LensField} for each node. */
    void addFieldTo(float[] fields, int node) {
        int at = SampledLens.FIELDS * node;
        fields[at] += (float) x;
        fields[at + 1] += (float) y;
        fields[at + 2] += (float) ((xx + yy) / 2);
        fields[at + 3] += (float) ((xx - yy) / 2);
        fields[at + 4] += (float) xy;
    }

    LensField toField() {
        return new LensField(x, y, (xx + yy) / 2, (xx - yy) / 2, xy);
    }
}
