package fiji.plugin.fsq.photometry;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.lens.EllipticalShape;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What shines in the cluster and in front of it, and could be taken for lensed images.
 *
 * @param sequence empty on a gray picture
 * @param samePx see {@link MemberFinder#samePx}
 */
record Foreground(
        List<MeasuredSource> stars, List<MeasuredSource> members, Optional<RedSequence> sequence, double samePx) {
    /** Of the faint sources with just the members' color, this share are the cluster's dwarfs and globular clusters. */
    private static final double IN_THE_CLUSTER = 0.9;

    /** Whether a peak is the middle of a star or of a member. */
    boolean holds(Point pixel) {
        return Stream.concat(stars.stream(), members.stream())
                .anyMatch(source -> source.pixel().distanceTo(pixel) < samePx / 2);
    }

    boolean isStarlight(EllipticalShape inPixels) {
        return stars.stream().anyMatch(star -> star.casts(inPixels, samePx / 3));
    }

    /** The chance, from its color alone, that a source is not of the cluster. */
    double chanceBehind(CompactSource source) {
        return sequence.map(red -> 1 - IN_THE_CLUSTER * red.overlap(source.color(), Resemblance.colorErrorOf(source)))
                .orElse(1.0);
    }
}
