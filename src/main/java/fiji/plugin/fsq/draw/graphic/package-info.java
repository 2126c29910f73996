/** What is drawn of a report, as graphics that an ImageJ overlay and a figure both paint. Not API. */
package fiji.plugin.fsq.draw.graphic;
