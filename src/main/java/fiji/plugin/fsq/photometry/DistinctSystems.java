package fiji.plugin.fsq.photometry;

import fiji.plugin.fsq.geometry.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * Thins out what a search has found, so that no galaxy is offered twice.
 *
 * @param unit the catalog's units in one arcsec
 */
record DistinctSystems(double unit) {
    /** Two peaks are one image within this distance. */
    static final double SAME_IMAGE_ARCSEC = 0.4;

    /** In the source plane: from one knot of a galaxy to the next. */
    private static final double KNOT_ARCSEC = 0.8;

    private static final int MOST_COMPARED = 100;

    /**
     * The likeliest first, in and out. None is a knot of a listed system, or has the color of a likelier one and is a knot
     * of it.
     */
    List<SystemSearch.Found> among(List<SystemSearch.Found> found, List<TrialSystem> listed) {
        List<SystemSearch.Found> left = new ArrayList<>();
        for (SystemSearch.Found next : found) {
            if (left.size() < MOST_COMPARED
                    && left.stream()
                            .allMatch(other ->
                                    sharedImages(next.system(), other.system().positions()) == 0)) {
                left.add(next);
            }
        }
        listed.forEach(system -> removeKnots(system, left, image -> true));
        List<SystemSearch.Found> distinct = new ArrayList<>();
        while (!left.isEmpty()) {
            SystemSearch.Found best = left.remove(0);
            distinct.add(best);
            removeKnots(best.system(), left, best.system()::mayShareColorWith);
        }
        return distinct;
    }

    long sharedImages(TrialSystem system, List<Point> images) {
        return system.positions().stream()
                .filter(own -> images.stream().anyMatch(image -> image.distanceTo(own) < SAME_IMAGE_ARCSEC * unit))
                .count();
    }

    /** A large galaxy reaches as far as its knots lead on from one another. */
    private void removeKnots(TrialSystem system, List<SystemSearch.Found> others, Predicate<Candidate> mayBelong) {
        List<SystemSearch.Found> knots = others.stream()
                .filter(other -> isKnotOf(other.system(), system, mayBelong))
                .toList();
        others.removeAll(knots);
        knots.forEach(knot -> removeKnots(knot.system(), others, mayBelong));
    }

    /** Sources at different distances lie side by side in one image at most. */
    private boolean isKnotOf(TrialSystem knot, TrialSystem system, Predicate<Candidate> mayBelong) {
        long beside = knot.seen().stream()
                .filter(image -> system.hasBeside(image, KNOT_ARCSEC * unit) && mayBelong.test(image))
                .count();
        return beside > 1 && 2 * beside >= knot.seen().size();
    }
}
