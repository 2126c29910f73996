/** What every menu command shares: its dialog, its macro line and its help. Not API. */
@Internal
package fiji.plugin.fsq.ui.base;

import fiji.plugin.fsq.base.Internal;
