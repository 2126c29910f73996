/** Points, ellipses and affine maps, in a plane whose x points right and whose y points up. */
package fiji.plugin.fsq.geometry;
