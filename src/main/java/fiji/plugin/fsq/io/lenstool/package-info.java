/** Lenstool's parameter files: their syntax, and what their potentials mean. */
@Internal
package fiji.plugin.fsq.io.lenstool;

import fiji.plugin.fsq.base.Internal;
