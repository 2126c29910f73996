package fiji.plugin.fsq.lens;

/** The potential b·√(core² + r²). With no core it is the singular isothermal sphere of Einstein radius b. */
public record IsothermalProfile(double b, double core) implements RadialProfile {
    @Override
    public double potential(double radius) {
        return b * softened(radius);
    }

    @Override
    public double meanConvergence(double radius) {
        return b / softened(radius);
    }

    @Override
    public double convergence(double radius) {
        double softened = softened(radius);
        return b * (1 + core * core / (softened * softened)) / (2 * softened);
    }

    @Override
    public double thirdDerivativeBound(double radius) {
        return 2 / Math.sqrt(3) * b / (core * core + radius * radius);
    }

    private double softened(double radius) {
        return Math.sqrt(core * core + radius * radius);
    }
}
