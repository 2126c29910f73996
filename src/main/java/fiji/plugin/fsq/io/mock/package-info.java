/** The files of a simulated cluster. */
@Internal
package fiji.plugin.fsq.io.mock;

import fiji.plugin.fsq.base.Internal;
