package fiji.plugin.fsq.photometry;

import fiji.plugin.fsq.geometry.Point;

/**
 * A peak of light that could be a lensed image, as the filter that finds such peaks measures it.
 *
 * @param position in the catalog's frame
 * @param logFlux ln of the peak's height in units of the noise
 * @param logBrightness ln of the surface brightness at the peak above that of its surroundings, in units of the noise
 * @param width the share of that brightness that is left a little way out: 0 for a point or a thin arc
 * @param color see {@link BinnedLight#colorOf}
 * @param elongation a vector at twice the angle of the long axis, from length 0 for a round peak to 1 for a line
 * @param distinct whether it is a source of its own: no ripple on a brighter one, and no piece of a spike
 * @param island see {@link SourceField#islands}
 */
record CompactSource(
        Point position,
        double logFlux,
        double logBrightness,
        double width,
        double widthVariance,
        Point color,
        double colorVariance,
        Point elongation,
        boolean distinct,
        int island) {
    boolean touches(CompactSource other) {
        return island != 0 && island == other.island;
    }

    /** How well its position is fixed, as ln of how fast it falls off along its length. */
    double logSharpness() {
        return logFlux + Math.log(Math.max(0.05, 1 - elongation.length()));
    }
}
