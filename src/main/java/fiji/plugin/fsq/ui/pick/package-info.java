/** Pick Quads: the toolbar tool, its panel and its live view. All of it runs on the event thread, unless it says otherwise. */
@Internal
package fiji.plugin.fsq.ui.pick;

import fiji.plugin.fsq.base.Internal;
