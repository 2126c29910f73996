/**
 * What the halo fit fits, in a frame of its own. A {@link fiji.plugin.fsq.halo.model.LensModel} is a list of parts, and
 * {@link fiji.plugin.fsq.halo.model.Priors} holds every prior. For a source at the reference redshift,
 *
 * <pre>
 * α(θ) = Σ components + shear + b₀ · Σ members + outskirts
 *
 * component   κ = b / (2·√(core² + q·u² + v²/q))                       u along the major axis
 * member      κ = √L/2 · (1/√(core² + r²) − 1/√(cut² + r²))            cut = MEMBER_CUT_ARCSEC · √L
 * </pre>
 *
 * where L is a member's luminosity over the reference galaxy's. With E(center, core) for the component above, one whose profile is
 * free is
 *
 * <pre>
 * (1 − cusp)·E(center, core) + cusp·E(center + cuspOffset·core, cuspCore) + envelope·E(center, envelopeCore)
 * </pre>
 */
@Internal
package fiji.plugin.fsq.halo.model;

import fiji.plugin.fsq.base.Internal;
