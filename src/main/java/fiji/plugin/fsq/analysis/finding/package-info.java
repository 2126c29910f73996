/** Warnings, notes and states as values, with their wording. */
@Internal
package fiji.plugin.fsq.analysis.finding;

import fiji.plugin.fsq.base.Internal;
