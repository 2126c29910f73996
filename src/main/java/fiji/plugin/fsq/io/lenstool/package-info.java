/** Lenstool's files, read and written: its projects, its lists of images and of galaxies, and what their numbers mean. */
@Internal
package fiji.plugin.fsq.io.lenstool;

import fiji.plugin.fsq.base.Internal;
