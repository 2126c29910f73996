/** The self-describing tables of archives and journals, which STIL reads. */
@Internal
package fiji.plugin.fsq.io.archive;

import fiji.plugin.fsq.base.Internal;
