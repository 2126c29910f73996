/** Physics alone: mass models, distances and the lens equation. Angles may be in any one unit. */
@Internal
package fiji.plugin.fsq.lens;

import fiji.plugin.fsq.base.Internal;
