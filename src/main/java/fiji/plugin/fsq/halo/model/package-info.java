/** What the halo fit fits: components, members and substructure, in a frame of its own. {@link fiji.plugin.fsq.halo.model.Priors} holds every prior. */
@Internal
package fiji.plugin.fsq.halo.model;

import fiji.plugin.fsq.base.Internal;
