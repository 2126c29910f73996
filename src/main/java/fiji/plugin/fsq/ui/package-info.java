/** The entries of the FSQ menu. Their labels and options are a contract; their classes are not API. */
@Internal
package fiji.plugin.fsq.ui;

import fiji.plugin.fsq.base.Internal;
