/** The mass model of a cluster with several halos, and what follows from it. Start at {@link fiji.plugin.fsq.halo.HaloFitter}. */
@Internal
package fiji.plugin.fsq.halo;

import fiji.plugin.fsq.base.Internal;
