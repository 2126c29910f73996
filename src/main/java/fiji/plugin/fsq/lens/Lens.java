package fiji.plugin.fsq.lens;

import fiji.plugin.fsq.geometry.Point;

/** A thin lens, as it acts on a source at one distance. */
public interface Lens {
    double potential(Point at);

    /** Adds this lens's deflection and its gradient at (x, y). It allocates nothing, so long sums are quick. */
    void addTo(Derivatives sum, double x, double y);

    /**
     * A number that no third derivative of the potential exceeds, in any direction, anywhere in a disc; infinite if
     * the disc holds a singularity. With it the solver can prove that a region holds no image, or only one.
     */
    double thirdDerivativeBound(double x, double y, double radius);

    default LensField at(Point point) {
        Derivatives sum = new Derivatives();
        addTo(sum, point.x(), point.y());
        return sum.toField();
    }
}
