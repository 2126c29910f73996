/** From a table's cells to systems: headers, the roles of columns, ids and frames. */
@Internal
package fiji.plugin.fsq.io.table;

import fiji.plugin.fsq.base.Internal;
