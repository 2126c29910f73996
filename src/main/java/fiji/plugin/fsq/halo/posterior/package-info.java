/** What the halo fit hands on, as a plain value that knows no optimizer. Start at {@link fiji.plugin.fsq.halo.posterior.Posterior}. */
@Internal
package fiji.plugin.fsq.halo.posterior;

import fiji.plugin.fsq.base.Internal;
