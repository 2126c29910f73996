package fiji.plugin.fsq.source;

import fiji.plugin.fsq.photometry.ArcLight;
import fiji.plugin.fsq.photometry.Psf;

/**
 * The picture that sources are reconstructed from.
 *
 * @param linear whether its values are known to be in proportion to flux
 */
public record SourceData(ArcLight light, Psf psf, boolean linear) {}
