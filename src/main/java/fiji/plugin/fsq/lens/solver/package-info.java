/** The lens equation: a source's images, and the curves where their number changes. */
@Internal
package fiji.plugin.fsq.lens.solver;

import fiji.plugin.fsq.base.Internal;
