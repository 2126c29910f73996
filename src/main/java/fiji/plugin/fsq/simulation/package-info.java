/** Seeded mock clusters with known truth, and their options. Start at {@link fiji.plugin.fsq.simulation.MockCluster}. */
@Internal
package fiji.plugin.fsq.simulation;

import fiji.plugin.fsq.base.Internal;
