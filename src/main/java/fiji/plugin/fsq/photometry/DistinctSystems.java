package fiji.plugin.fsq.photometry;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.photometry.SystemSearch.Found;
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

    /** From these odds on, nearly all systems are real. */
    static final double TRUSTED_ODDS = 50;

    /**
     * The likeliest first, in and out. None is a knot of a listed system. A new galaxy has the odds of its likeliest knot,
     * and the images of the trusted one whose positions are best defined, since those are what a fit is given.
     */
    List<Found> among(List<Found> found, List<TrialSystem> listed) {
        List<Found> left = new ArrayList<>();
        for (Found next : found) {
            if (left.size() < MOST_COMPARED
                    && left.stream()
                            .allMatch(other ->
                                    sharedImages(next.system(), other.system().positions()) == 0)) {
                left.add(next);
            }
        }
        listed.forEach(system -> takeKnots(system, left, image -> true));
        List<Found> distinct = new ArrayList<>();
        while (!left.isEmpty()) {
            Found best = left.remove(0);
            TrialSystem sharpest = best.system();
            for (Found knot : takeKnots(best.system(), left, best.system()::mayShareColorWith)) {
                if (knot.odds() > TRUSTED_ODDS && knot.system().logSharpness() > sharpest.logSharpness()) {
                    sharpest = knot.system();
                }
            }
            distinct.add(new Found(sharpest, best.odds()));
        }
        return distinct;
    }

    long sharedImages(TrialSystem system, List<Point> images) {
        return system.positions().stream()
                .filter(own -> images.stream().anyMatch(image -> image.distanceTo(own) < SAME_IMAGE_ARCSEC * unit))
                .count();
    }

    /** A large galaxy reaches as far as its knots lead on from one another. */
    private List<Found> takeKnots(TrialSystem system, List<Found> others, Predicate<Candidate> mayBelong) {
        List<Found> knots = others.stream()
                .filter(other -> isKnotOf(other.system(), system, mayBelong))
                .toList();
        others.removeAll(knots);
        List<Found> all = new ArrayList<>(knots);
        knots.forEach(knot -> all.addAll(takeKnots(knot.system(), others, mayBelong)));
        return all;
    }

    /** Sources at different distances lie side by side in one image at most. */
    private boolean isKnotOf(TrialSystem knot, TrialSystem system, Predicate<Candidate> mayBelong) {
        long beside = knot.seen().stream()
                .filter(image ->
                        system.touches(image) || (system.hasBeside(image, KNOT_ARCSEC * unit) && mayBelong.test(image)))
                .count();
        return beside > 1 && 2 * beside >= knot.seen().size();
    }
}
