package fiji.plugin.fsq.halo.posterior;

import fiji.plugin.fsq.geometry.Point;
import java.util.List;

/**
 * What the halo fit made of one system.
 *
 * @param doubtedImages the places, from 0, of those that the model cannot make, and that it therefore all but ignores
 * @param doubtedDelays the places of those whose measured arrival the other data contradict
 * @param leftOut for each image
 */
public record SystemReview(
        String name,
        List<Integer> doubtedImages,
        List<Integer> doubtedDelays,
        Redshift redshift,
        List<LeftOut> leftOut) {
    /** What became of the system's own redshift. */
    public enum Redshift {
        UNKNOWN,
        TRUSTED,
        /** The images call for another, and it is all but ignored. */
        CONTRADICTED,
        /** It puts the source in front of the cluster, or too close behind it to be lensed so. */
        NOT_BEHIND
    }

    /**
     * How a fit that had not seen an image, nor the other knots beside it, would miss it.
     *
     * @param deflection what its lens would lack there, in the catalog's frame and for a source at the reference redshift
     * @param in68 whether that lies inside the 68% ellipse of its prediction
     */
    public record LeftOut(Point deflection, boolean in68) {}

    public SystemReview {
        doubtedImages = List.copyOf(doubtedImages);
        doubtedDelays = List.copyOf(doubtedDelays);
        leftOut = List.copyOf(leftOut);
    }

    /** Whether its redshift, right or wrong, bears on the lens's mass. */
    public boolean statesRedshift() {
        return redshift == Redshift.TRUSTED || redshift == Redshift.CONTRADICTED;
    }
}
