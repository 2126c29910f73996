/** Lensed images, the systems they form, quads and their arrival order. */
package fiji.plugin.fsq.catalog;
