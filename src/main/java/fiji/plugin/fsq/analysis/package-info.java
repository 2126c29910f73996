/** From a catalog and settings to a report: the one path that every door takes. */
@Internal
package fiji.plugin.fsq.analysis;

import fiji.plugin.fsq.base.Internal;
