/** Lensed images, the systems they form, quads and their arrival order. */
@Internal
package fiji.plugin.fsq.catalog;

import fiji.plugin.fsq.base.Internal;
