/**
 * What a picture shows: the cluster's galaxies, and the lensed images that nobody has listed. It works on ImgLib2 images
 * and knows no ImageJ.
 *
 * <p>A {@link fiji.plugin.fsq.photometry.Picture} is binned around the listed images into linear light. {@link
 * fiji.plugin.fsq.photometry.MemberFinder} measures its galaxies and keeps those on the red sequence. {@link
 * fiji.plugin.fsq.photometry.ImageMatcher} traces its compact sources through lenses drawn from the halo fit, and ranks
 * those that meet in the source plane and look alike.
 */
@Internal
package fiji.plugin.fsq.photometry;

import fiji.plugin.fsq.base.Internal;
