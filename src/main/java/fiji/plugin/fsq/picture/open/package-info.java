/** Files to ImageJ images: FITS, photographs and their tags, color bands and the stretch. */
@Internal
package fiji.plugin.fsq.picture.open;

import fiji.plugin.fsq.base.Internal;
