/** What every door shares on the way from a catalog to its report. */
@Internal
package fiji.plugin.fsq.job;

import fiji.plugin.fsq.base.Internal;
