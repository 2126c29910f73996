/** The catalog that an image carries: how it is kept there, and changed by the tool or a macro. */
@Internal
package fiji.plugin.fsq.picking;

import fiji.plugin.fsq.base.Internal;
