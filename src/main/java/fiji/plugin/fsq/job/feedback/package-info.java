/** Progress and failures as ImageJ shows them, for menu commands and macro functions alike. Not API. */
package fiji.plugin.fsq.job.feedback;
