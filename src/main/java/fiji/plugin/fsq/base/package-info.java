/** What every layer needs: errors for the user, progress, text that no locale changes, and small numerical tools. */
@Internal
package fiji.plugin.fsq.base;
