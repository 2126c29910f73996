/** Positions on the sky, and the maps between them and a plane. */
package fiji.plugin.fsq.sky;
