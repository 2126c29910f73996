/** The tables of a report, each declared as a {@link fiji.plugin.fsq.analysis.TableLayout}, and its maps. */
@Internal
package fiji.plugin.fsq.analysis.table;

import fiji.plugin.fsq.base.Internal;
