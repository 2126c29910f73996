package fiji.plugin.fsq.io.catalog;

import fiji.plugin.fsq.geometry.Affine;

/**
 * What some formats must know of the picture that their positions were measured on.
 *
 * @param height puts an ImageJ Results table the right way up
 * @param fromPhysical takes IRAF's physical coordinates to the file's pixels, by LTM and LTV
 */
public record PictureFacts(int height, Affine fromPhysical) {}
