/** Where a catalog lies on an image, and how that is found, stored and checked against the pixels. */
@Internal
package fiji.plugin.fsq.picture.place;

import fiji.plugin.fsq.base.Internal;
