/** What scripts call: a SciJava command, and functions for ImageJ macros. */
@Internal
package fiji.plugin.fsq.script;

import fiji.plugin.fsq.base.Internal;
