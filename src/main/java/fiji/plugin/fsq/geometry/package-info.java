/** Points, ellipses and affine maps, in a plane whose x points right and whose y points up. */
@Internal
package fiji.plugin.fsq.geometry;

import fiji.plugin.fsq.base.Internal;
