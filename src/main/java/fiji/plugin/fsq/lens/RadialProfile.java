package fiji.plugin.fsq.lens;

/** A round lens, as a function of the distance from its center. {@link EllipticalPotential} places and flattens it. */
public interface RadialProfile {
    double potential(double radius);

    /** The mean convergence within the radius, which is the deflection over the radius. */
    double meanConvergence(double radius);

    double convergence(double radius);

    /** As {@link Lens#thirdDerivativeBound}, for all points at this radius or beyond. */
    double thirdDerivativeBound(double radius);
}
