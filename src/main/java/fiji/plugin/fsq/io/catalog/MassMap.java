package fiji.plugin.fsq.io.catalog;

import fiji.plugin.fsq.geometry.Affine;

/**
 * Surface density on a grid.
 *
 * @param values row by row from the lowest y, as in FITS
 * @param toPixel from catalog units to this raster's FITS pixels, where the first node is (1, 1)
 */
public record MassMap(int width, int height, float[] values, Affine toPixel) {}
