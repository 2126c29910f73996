/** A simulated cluster in ImageJ: its picture, its truth and a source to drag. */
package fiji.plugin.fsq.draw.mock;
