/** A simulated cluster in ImageJ: its picture, its truth and a source to drag. */
@Internal
package fiji.plugin.fsq.draw.mock;

import fiji.plugin.fsq.base.Internal;
