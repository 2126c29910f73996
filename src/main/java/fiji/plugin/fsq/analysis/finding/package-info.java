/** The checks on a result, the verdict, and their wording. */
@Internal
package fiji.plugin.fsq.analysis.finding;

import fiji.plugin.fsq.base.Internal;
