/** One term for each kind of data. */
@Internal
package fiji.plugin.fsq.halo.likelihood;

import fiji.plugin.fsq.base.Internal;
