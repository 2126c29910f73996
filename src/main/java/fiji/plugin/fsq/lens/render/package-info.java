/** A mock cluster as a telescope would see it. Brightness is in units of the sky noise of one pixel in one band. */
package fiji.plugin.fsq.lens.render;
