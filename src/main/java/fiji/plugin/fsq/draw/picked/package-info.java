/** The catalog that an image carries: how it is kept there, changed by the tool or a macro, and drawn. */
@Internal
package fiji.plugin.fsq.draw.picked;

import fiji.plugin.fsq.base.Internal;
