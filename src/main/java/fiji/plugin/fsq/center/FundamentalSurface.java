package fiji.plugin.fsq.center;

/** The fit of Woldesenbet &amp; Williams (2012) to the quads of two-fold symmetric lenses. */
public final class FundamentalSurface {
    // Cij multiplies θ12^i · θ34^j.
    static final double C00 = -5.792;
    static final double C01 = 1.784;
    static final double C02 = 0.1643;
    static final double C03 = -0.04579;
    static final double C04 = -0.0001593;
    static final double C10 = 1.783;
    static final double C11 = -0.7275;
    static final double C12 = 0.05493;
    static final double C13 = 0.01487;
    static final double C20 = 0.1648;
    static final double C21 = 0.0549;
    static final double C22 = -0.03429;
    static final double C30 = -0.04591;
    static final double C31 = 0.01487;
    static final double C40 = -0.0001486;

    private FundamentalSurface() {}

    /** All angles are in radians. */
    public static double theta23(double theta12, double theta34) {
        double power0 = C00 + theta34 * (C01 + theta34 * (C02 + theta34 * (C03 + theta34 * C04)));
        double power1 = C10 + theta34 * (C11 + theta34 * (C12 + theta34 * C13));
        double power2 = C20 + theta34 * (C21 + theta34 * C22);
        double power3 = C30 + theta34 * C31;
        return power0 + theta12 * (power1 + theta12 * (power2 + theta12 * (power3 + theta12 * C40)));
    }
}
