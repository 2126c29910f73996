/** The Fundamental Surface of Quads, the δ map, the estimators of the center, and their errors. */
@Internal
package fiji.plugin.fsq.center;

import fiji.plugin.fsq.base.Internal;
