/**
 * The halo fit: its likelihood, its optimizer and its search. Start at {@link fiji.plugin.fsq.halo.fit.HaloFitter}.
 * Names in capitals are constants of {@link fiji.plugin.fsq.halo.model.Priors}, and a cost is −2 ln(probability).
 *
 * <h2>The model</h2>
 *
 * For a source at the reference redshift, the {@code Parameters} p give the deflection
 *
 * <pre>
 * α(θ) = Σ components + shear + exp(logMemberB) · Σ members
 *
 * component   κ = b / (2·√(core² + q·u² + v²/q))                       u along the major axis
 * member      κ = √L/2 · (1/√(core² + r²) − 1/√(cut² + r²))            cut = MEMBER_CUT_ARCSEC · √L
 * </pre>
 *
 * where L is a member's luminosity over the reference galaxy's. A system's {@code distanceRatio} t is D_ls/D_s at the
 * reference redshift over its own, so its images θ share one value of t·θ − α(θ).
 *
 * <h2>The likelihood</h2>
 *
 * Subtracting each system's first image θ₁ from its others removes the sources, and leaves the rows
 *
 * <pre>
 * r = (t·(θ − θ₁) − (α(θ) − α(θ₁))) / g                                {@code SourceResiduals}
 * g = (geometric mean over the images of √2·‖t·I − ∇α‖)^1.2            {@code jacobianScale}
 * r ~ Normal(0, σ²·C)                                                  σ is the {@code scatter}
 * </pre>
 *
 * Without g, a uniform sheet that maps all images to one point would fit best. C, the {@code NoiseModel}'s covariance, is
 * that of the same differences of four independent deflections:
 *
 * <pre>
 * substructure    Σ_ℓ ℓ/SUBSTRUCTURE_UNIT_SCALE · exp(−ρ²/2ℓ²) · (I − ρρᵀ/ℓ²)   images ρ apart; ℓ in SUBSTRUCTURE_SCALES
 * members         MEMBER_SCATTER² · Σ α_member α_memberᵀ
 * an image's own  OWN_VARIANCE · imageInflation · I
 * a system's t    redshiftInflation · (sigma of t / σg)² · θθᵀ                  within the system
 * </pre>
 *
 * With members, the narrowest ℓ has FINE_SHARE_WITH_MEMBERS of that variance.
 *
 * <h2>The priors</h2>
 *
 * <pre>
 * center      0 ± CENTER_SIGMA          ln b       ln B ± LOG_B_SIGMA
 * ellipticity 0 ± ELLIPTICITY_SIGMA     ln core    ln CORE ± LOG_CORE_SIGMA
 * shear       0 ± SHEAR_SIGMA           logMemberB ln MEMBER_B_ARCSEC ± LOG_MEMBER_B_SIGMA
 * ln g        ln JACOBIAN_SCALE ± LOG_JACOBIAN_SCALE_SIGMA
 * t           see {@code DistanceRatioPrior}
 * σ           cost = SCATTER_ROWS · (ln σ² + TYPICAL_SCATTER²/σ²)
 * inflation w cost = TAIL_DEGREES · (ln w + 1/w − 1), at most WRONG_IMAGE_COST or WRONG_REDSHIFT_COST
 * </pre>
 *
 * <h2>The fit</h2>
 *
 * A round holds C fixed, and a {@code Descent} minimizes the {@code Objective}
 *
 * <pre>
 * cost = freedom · ln(rᵀC⁻¹r + SCATTER_ROWS·TYPICAL_SCATTER²) + priorCost
 * </pre>
 *
 * from which σ has been eliminated. The {@code Mode} that it reaches updates σ and the inflations for the next round. With
 * n rows, and H the {@code parameterPrecision} in units of the priors' sigmas, Laplace's approximation gives
 *
 * <pre>
 * evidenceCost = n·ln σ² + ln det C + rᵀC⁻¹r/σ² + priorCost + ln det H + the costs of σ and of the inflations
 * </pre>
 *
 * {@code ModelSearch} adds components while that falls, and {@code HaloCensus} tells which of them are halos.
 *
 * <h2>The profiles</h2>
 *
 * Before lenses are drawn, {@code Mode.withFreeProfiles} fits the best model and its rivals once more, with σ taken from the median
 * miss of left-out images. With E(center, core) for the component above, each then becomes
 *
 * <pre>
 * (1 − cusp)·E(center, core) + cusp·E(center + cuspOffset·core, CUSP_CORE·core) + envelope·E(center, ENVELOPE_CORE·core)
 *
 * logCusp  ln CUSP ± LOG_CUSP_SIGMA      cuspOffset  0 ± CUSP_OFFSET_SIGMA      envelope  0 ± ENVELOPE_SIGMA
 * </pre>
 *
 * A member that this fit puts below LEAST_MEMBER_SHARE of its scaling is held there, with no scatter, and the fit is repeated.
 */
@Internal
package fiji.plugin.fsq.halo.fit;

import fiji.plugin.fsq.base.Internal;
