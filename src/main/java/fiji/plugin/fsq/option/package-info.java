/** Options that are declared once, and become a dialog field, a macro key, a flag and a line of help. */
@Internal
package fiji.plugin.fsq.option;

import fiji.plugin.fsq.base.Internal;
