/** Progress and failures as ImageJ shows them, for menu commands and macro functions alike. Not API. */
@Internal
package fiji.plugin.fsq.job.feedback;

import fiji.plugin.fsq.base.Internal;
