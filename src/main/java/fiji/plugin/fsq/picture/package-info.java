/** Observations as ImageJ images: opening them, their frames, and where a catalog lies on them. */
@Internal
package fiji.plugin.fsq.picture;

import fiji.plugin.fsq.base.Internal;
