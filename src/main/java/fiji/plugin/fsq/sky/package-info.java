/** Positions on the sky, and the maps between them and a plane. */
@Internal
package fiji.plugin.fsq.sky;

import fiji.plugin.fsq.base.Internal;
