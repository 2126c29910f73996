/** Runs that write files: batches of catalogs, simulations, and the legacy program. */
@Internal
package fiji.plugin.fsq.job.batch;

import fiji.plugin.fsq.base.Internal;
