/** A report as ImageJ overlays, images, figures and plots. All of it works without a display. Not API. */
package fiji.plugin.fsq.draw;
