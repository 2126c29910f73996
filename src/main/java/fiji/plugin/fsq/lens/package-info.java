/** Seeded mock clusters with known truth, and their options. Start at {@link fiji.plugin.fsq.lens.MockCluster}. */
@Internal
package fiji.plugin.fsq.lens;

import fiji.plugin.fsq.base.Internal;
