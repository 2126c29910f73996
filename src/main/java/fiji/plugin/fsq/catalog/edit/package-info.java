/** Changes to a catalog as a user makes them by clicking, with undo and redo. */
@Internal
package fiji.plugin.fsq.catalog.edit;

import fiji.plugin.fsq.base.Internal;
