/**
 * How well a model explains the data: one {@link fiji.plugin.fsq.halo.likelihood.Term} for each kind of them, stacked in a
 * {@link fiji.plugin.fsq.halo.likelihood.Likelihood}. Names in capitals are constants of {@link fiji.plugin.fsq.halo.model.Priors}.
 *
 * <p>A system's distance ratio t is D_ls/D_s at the reference redshift over its own, so its images θ share one value of
 * t·θ − α(θ). Subtracting its first image θ₁ from its others removes the source, and leaves the rows
 *
 * <pre>
 * r = (t·(θ − θ₁) − (α(θ) − α(θ₁))) / g                                {@code Positions}, {@code Residuals}
 * g = (geometric mean over the images of √2·‖t·I − ∇α‖)^(1 + 0.2/doubt) {@code JacobianScale}
 * r ~ Normal(0, σ²·C)                                                  σ is the scatter
 * </pre>
 *
 * C, the covariance of a {@code RowNoise}, is that of the same differences of four independent deflections:
 *
 * <pre>
 * substructure    Σ_ℓ ℓ/SUBSTRUCTURE_UNIT_SCALE · exp(−ρ²/2ℓ²) · (I − ρρᵀ/ℓ²)   images ρ apart; ℓ in SUBSTRUCTURE_SCALES
 * members         MEMBER_SCATTER² · Σ α_member α_memberᵀ
 * an image's own  OWN_VARIANCE · knots · inflation · I
 * a system's t    inflation · (sigma of t / σg)² · θθᵀ                          within the system
 * </pre>
 *
 * With members, the narrowest ℓ has FINE_SHARE_WITH_MEMBERS of that variance. The last two are not Gaussian: each round stands a
 * Gaussian in for their {@code ErrorLaw}.
 */
@Internal
package fiji.plugin.fsq.halo.likelihood;

import fiji.plugin.fsq.base.Internal;
