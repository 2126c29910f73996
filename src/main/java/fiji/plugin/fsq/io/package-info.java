/** Readers and writers, a class for each format. */
@Internal
package fiji.plugin.fsq.io;

import fiji.plugin.fsq.base.Internal;
