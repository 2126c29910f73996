/** What is measured on a fitted lens: peaks, masses, images and maps. Start at {@link fiji.plugin.fsq.halo.posterior.MassModel}. */
@Internal
package fiji.plugin.fsq.halo.posterior;

import fiji.plugin.fsq.base.Internal;
