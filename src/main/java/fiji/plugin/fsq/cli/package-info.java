/** The command line. */
@Internal
package fiji.plugin.fsq.cli;

import fiji.plugin.fsq.base.Internal;
