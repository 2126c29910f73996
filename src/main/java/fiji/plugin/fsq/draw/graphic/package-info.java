/** What is drawn of a report, as graphics that an ImageJ overlay and a figure both paint. Not API. */
@Internal
package fiji.plugin.fsq.draw.graphic;

import fiji.plugin.fsq.base.Internal;
