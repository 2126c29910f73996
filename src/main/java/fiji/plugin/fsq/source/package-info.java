/**
 * The lensed galaxy as it is: a regularized linear inversion of all of a system's images (Warren &amp; Dye 2003; Suyu et al. 2006).
 *
 * <p>The pixels d are M·s plus noise, where s is the brightness at the nodes of a grid in the source plane, and M traces the rays
 * and blurs by the PSF. The source minimizes χ² + λ·sᵀHs, in which H penalizes steps between neighboring nodes, the more where the
 * source is faint. λ and the scale of the noise maximize the evidence. The lens is given, but for a small warp of each image
 * within its errors. The sky that is left under each image is solved for with the source.
 *
 * <p>Places in the source plane are offsets from the system's source, along the catalog's axes and in its units.
 */
@Internal
package fiji.plugin.fsq.source;

import fiji.plugin.fsq.base.Internal;
