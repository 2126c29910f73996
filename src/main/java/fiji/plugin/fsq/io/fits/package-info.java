/** FITS images: read a row at a time, so that a mosaic never has to fit in memory, and written whole. */
@Internal
package fiji.plugin.fsq.io.fits;

import fiji.plugin.fsq.base.Internal;
