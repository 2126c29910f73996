package fiji.plugin.fsq.lens;

import fiji.plugin.fsq.geometry.Point;

/** What a lens does at one point. The shear components are γ1 = (ψxx − ψyy)/2 and γ2 = ψxy. */
public record LensField(double deflectionX, double deflectionY, double convergence, double shear1, double shear2) {
    public Point deflection() {
        return new Point(deflectionX, deflectionY);
    }

    public double shear() {
        return Math.sqrt(shear1 * shear1 + shear2 * shear2);
    }

    /** Negative where images are mirrored. */
    public double magnification() {
        return 1 / inverseMagnification();
    }

    /** Zero on critical curves. */
    public double inverseMagnification() {
        return inverseMagnification(convergence, shear1, shear2);
    }

    /** For maps, which have too many nodes to make a field of each. */
    public static double inverseMagnification(double convergence, double shear1, double shear2) {
        return (1 - convergence) * (1 - convergence) - shear1 * shear1 - shear2 * shear2;
    }

    /** The field for a source at another distance; see {@link LensPlane#efficiency}. */
    public LensField times(double efficiency) {
        return new LensField(
                efficiency * deflectionX,
                efficiency * deflectionY,
                efficiency * convergence,
                efficiency * shear1,
                efficiency * shear2);
    }

    public LensField plus(LensField other) {
        return new LensField(
                deflectionX + other.deflectionX,
                deflectionY + other.deflectionY,
                convergence + other.convergence,
                shear1 + other.shear1,
                shear2 + other.shear2);
    }

    /** The lens equation: where the ray through this field's point comes from. */
    public Point sourceOf(Point image) {
        return new Point(image.x() - deflectionX, image.y() - deflectionY);
    }

    /** How far an image moves when its source moves a little. */
    public Point imageShift(Point sourceShift) {
        double focus = 1 - convergence;
        return new Point(
                        (focus + shear1) * sourceShift.x() + shear2 * sourceShift.y(),
                        shear2 * sourceShift.x() + (focus - shear1) * sourceShift.y())
                .times(magnification());
    }
}
