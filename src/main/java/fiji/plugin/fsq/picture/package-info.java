/** Observations as ImageJ images: their pixel frame, and the centroid of a source. */
@Internal
package fiji.plugin.fsq.picture;

import fiji.plugin.fsq.base.Internal;
