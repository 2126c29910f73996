/** A report as ImageJ overlays, images, figures and plots. All of it works without a display. Not API. */
@Internal
package fiji.plugin.fsq.draw;

import fiji.plugin.fsq.base.Internal;
