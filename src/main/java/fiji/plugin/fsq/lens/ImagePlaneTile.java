package fiji.plugin.fsq.lens;

import fiji.plugin.fsq.geometry.Point;

/** A square of the image plane, with the lens's linear part there and a bound on the rest. */
final class ImagePlaneTile {
    /** The bound holds this many half-widths out: past the corners, as far as Newton's steps can stray. */
    private static final double REACH = 1.25 * Math.sqrt(2);

    private final Point middle;
    private final double halfWidth;
    private final LensField field;
    private final double curvature;
    private ImagePlaneTile[] keptQuarters;

    ImagePlaneTile(Lens lens, Point middle, double halfWidth) {
        this.middle = middle;
        this.halfWidth = halfWidth;
        field = lens.at(middle);
        curvature = lens.thirdDerivativeBound(middle.x(), middle.y(), reach());
    }

    Point middle() {
        return middle;
    }

    double halfWidth() {
        return halfWidth;
    }

    double reach() {
        return REACH * halfWidth;
    }

    LensField field() {
        return field;
    }

    /** The most by which the lens's Jacobian changes from the middle to a corner. */
    double variation(double efficiency) {
        return efficiency * curvature * Math.sqrt(2) * halfWidth;
    }

    /**
     * The tile maps to a parallelogram, give or take its curvature. A source beyond that along x, y or a side's
     * normal has no image here. At a singularity the comparisons fail, and nothing is ruled out.
     */
    boolean rulesOut(Point source, double efficiency, double rounding) {
        double slack = efficiency * curvature * halfWidth * halfWidth + rounding;
        double dx = source.x() - middle.x() + efficiency * field.deflectionX();
        double dy = source.y() - middle.y() + efficiency * field.deflectionY();
        double xx = 1 - efficiency * (field.convergence() + field.shear1());
        double yy = 1 - efficiency * (field.convergence() - field.shear1());
        double xy = -efficiency * field.shear2();
        double area = halfWidth * Math.abs(xx * yy - xy * xy);
        return Math.abs(dx) > halfWidth * (Math.abs(xx) + Math.abs(xy)) + slack
                || Math.abs(dy) > halfWidth * (Math.abs(xy) + Math.abs(yy)) + slack
                || Math.abs(xx * dy - xy * dx) > area + slack * Math.sqrt(xx * xx + xy * xy)
                || Math.abs(xy * dy - yy * dx) > area + slack * Math.sqrt(xy * xy + yy * yy);
    }

    /** Whether the lens is so nearly linear that at most one image lies in reach, and Newton's method finds it. */
    boolean isOneToOne(double efficiency) {
        double weakestEigenvalue =
                Math.abs(Math.abs(1 - efficiency * field.convergence()) - efficiency * field.shear());
        return 2 * variation(efficiency) < weakestEigenvalue;
    }

    boolean keepsQuarters() {
        return keptQuarters != null;
    }

    ImagePlaneTile[] quarters(Lens lens, boolean keep) {
        if (keptQuarters != null) {
            return keptQuarters;
        }
        double half = halfWidth / 2;
        ImagePlaneTile[] quarters = new ImagePlaneTile[4];
        for (int i = 0; i < 4; i++) {
            Point offset = new Point(i % 2 == 0 ? -half : half, i < 2 ? -half : half);
            quarters[i] = new ImagePlaneTile(lens, middle.plus(offset), half);
        }
        if (keep) {
            keptQuarters = quarters;
        }
        return quarters;
    }
}
