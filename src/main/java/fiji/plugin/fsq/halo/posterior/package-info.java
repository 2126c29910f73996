/**
 * Whole lenses drawn from the halo fit's posterior, and what is measured on them: peaks, masses, images and maps. A value is
 * that of the best lens, and its error is the spread of the same measurement over the drawn ones. Start at
 * {@link fiji.plugin.fsq.halo.posterior.MassModel}.
 */
@Internal
package fiji.plugin.fsq.halo.posterior;

import fiji.plugin.fsq.base.Internal;
