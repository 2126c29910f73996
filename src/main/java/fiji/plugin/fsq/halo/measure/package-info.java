/**
 * What is measured on a {@link fiji.plugin.fsq.halo.posterior.Posterior}: peaks, masses, images, delays and maps. A value is that
 * of the best lens, and its error is the spread of the same measurement over the drawn ones. Start at
 * {@link fiji.plugin.fsq.halo.measure.MassModel}.
 */
@Internal
package fiji.plugin.fsq.halo.measure;

import fiji.plugin.fsq.base.Internal;
