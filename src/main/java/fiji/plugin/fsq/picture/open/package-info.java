/** Files to ImageJ images: FITS, photographs and their tags, color bands, the stretch, and the light to measure. */
@Internal
package fiji.plugin.fsq.picture.open;

import fiji.plugin.fsq.base.Internal;
