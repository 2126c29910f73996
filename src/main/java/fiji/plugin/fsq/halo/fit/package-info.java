/**
 * The halo fit's optimizer and its search. Start at {@link fiji.plugin.fsq.halo.fit.HaloFitter}. A cost is −2 ln(probability).
 *
 * <p>A round holds the rows' covariance C fixed, and a {@code Descent} minimizes the {@code Objective}
 *
 * <pre>
 * cost = freedom · ln(rᵀC⁻¹r + scatterRows·typicalScatter²) + Σ deviates² + (ln(g/JACOBIAN_SCALE) / LOG_JACOBIAN_SCALE_SIGMA)²
 * </pre>
 *
 * from which the scatter σ has been eliminated. The {@code Mode} that it reaches updates σ and the trust in each datum for the next
 * round. With n independent rows, and H the deviates' precision, Laplace's approximation gives
 *
 * <pre>
 * evidenceCost = n·ln σ² + ln det C + rᵀC⁻¹r/σ² + priorCost + ln det H + the costs of σ and of the trust
 * </pre>
 *
 * {@code ModelSearch} adds components while that falls, {@code Ties} removes those on bright galaxies that the images speak against,
 * and {@code HaloCensus} tells which are halos. {@code Finishing} frees their profiles, and a {@code LensSampler} then draws the
 * lenses of the posterior.
 */
@Internal
package fiji.plugin.fsq.halo.fit;

import fiji.plugin.fsq.base.Internal;
