/** The work behind the panel: the analysis of the clicks, and what is drawn on their image. */
@Internal
package fiji.plugin.fsq.job.live;

import fiji.plugin.fsq.base.Internal;
