package fiji.plugin.fsq.photometry;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.photometry.SystemSearch.Found;
import java.util.ArrayList;
import java.util.Comparator;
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

    private static final double SAME_KNOT_ARCSEC = 0.25;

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
        listed.forEach(system -> removeKnots(system, left, image -> true));
        List<Found> distinct = new ArrayList<>();
        while (!left.isEmpty()) {
            Found best = left.remove(0);
            removeKnots(best.system(), left, best.system()::mayShareColorWith);
            TrialSystem sharpest = found.stream()
                    .filter(knot -> knot == best || mayStandFor(knot, best.system()))
                    .map(Found::system)
                    .max(Comparator.comparingDouble(TrialSystem::logSharpness))
                    .orElseThrow();
            distinct.add(new Found(sharpest, best.odds()));
        }
        return distinct;
    }

    private boolean mayStandFor(Found knot, TrialSystem galaxy) {
        return knot.odds() > TRUSTED_ODDS
                && isKnotOf(knot.system(), galaxy, galaxy::mayShareColorWith)
                && galaxy.matches(knot.system(), SAME_KNOT_ARCSEC * unit);
    }

    long sharedImages(TrialSystem system, List<Point> images) {
        return system.positions().stream()
                .filter(own -> images.stream().anyMatch(image -> image.distanceTo(own) < SAME_IMAGE_ARCSEC * unit))
                .count();
    }

    /** A large galaxy reaches as far as its knots lead on from one another. */
    private void removeKnots(TrialSystem system, List<Found> others, Predicate<Candidate> mayBelong) {
        List<Found> knots = others.stream()
                .filter(other -> isKnotOf(other.system(), system, mayBelong))
                .toList();
        others.removeAll(knots);
        knots.forEach(knot -> removeKnots(knot.system(), others, mayBelong));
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
