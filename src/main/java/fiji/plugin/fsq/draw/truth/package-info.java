/** A simulated cluster's truth on its picture, and a source to drag. */
@Internal
package fiji.plugin.fsq.draw.truth;

import fiji.plugin.fsq.base.Internal;
