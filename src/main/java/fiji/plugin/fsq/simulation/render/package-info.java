/** A mock cluster as a telescope would see it, and its files. Brightness is in units of the sky noise of one pixel in one band. */
@Internal
package fiji.plugin.fsq.simulation.render;

import fiji.plugin.fsq.base.Internal;
