/** Whole pieces of work that more than one door offers: read, compute, write. */
@Internal
package fiji.plugin.fsq.job;

import fiji.plugin.fsq.base.Internal;
