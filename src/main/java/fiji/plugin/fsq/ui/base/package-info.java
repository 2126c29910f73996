/** What every menu command shares: its dialog, its macro line and its help. Not API. */
package fiji.plugin.fsq.ui.base;
