/** What every layer needs: errors for the user, progress, and text that no locale changes. */
@Internal
package fiji.plugin.fsq.base;
