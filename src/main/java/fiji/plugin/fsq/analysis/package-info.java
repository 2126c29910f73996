/** From a catalog and settings to a report: the one path that every door takes. */
package fiji.plugin.fsq.analysis;
