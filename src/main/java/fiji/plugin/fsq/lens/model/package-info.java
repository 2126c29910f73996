/** Mass models and distances. Angles may be in any one unit; a potential is in its square. */
@Internal
package fiji.plugin.fsq.lens.model;

import fiji.plugin.fsq.base.Internal;
