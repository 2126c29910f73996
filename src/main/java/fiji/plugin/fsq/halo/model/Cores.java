package fiji.plugin.fsq.halo.model;

/**
 * What is expected of a component's cores.
 *
 * @param usual its own, with {@code logSigma} as the σ of its logarithm
 * @param cusp that of its cusp, over its own
 * @param cuspOffsetSigma how far the cusp lies from its center, in units of its own
 * @param envelope that of its envelope, over its own
 */
public record Cores(double usual, double logSigma, double cusp, double cuspOffsetSigma, double envelope) {
    static Cores beside(MemberLenses members) {
        return members.spheres().isEmpty() ? Priors.CORES : Priors.CORES_WITH_MEMBERS;
    }
}
