package fiji.plugin.fsq.halo.fit;

import fiji.plugin.fsq.geometry.Point;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What the search found, in the fit's frame.
 *
 * @param halos the main one first
 * @param unplaced clumps as strong as a halo, which the lens feels but whose centers the images do not fix
 * @param offeredSystems more than were fitted, if the catalog was thinned
 */
public record HaloFit(
        Mode best, List<Rival> rivals, List<Clump> halos, List<Clump> unplaced, boolean asCounted, int offeredSystems) {
    static HaloFit of(Mode best, List<Mode> reached, boolean asCounted, int offeredSystems) {
        HaloCensus census = new HaloCensus(best, Rival.among(best, reached), asCounted);
        List<Clump> halos = census.halos();
        return new HaloFit(best, census.rivals(), halos, census.unplaced(halos), asCounted, offeredSystems);
    }

    /** With the halos in the order of an earlier fit's, so that two of nearly equal mass do not swap their names during a drag. */
    HaloFit inOrderOf(HaloFit earlier) {
        List<Point> peaks = earlier.halos.stream().map(Clump::peak).toList();
        List<Clump> ordered = halos.stream()
                .sorted(Comparator.comparingInt(clump ->
                        peaks.indexOf(Collections.min(peaks, Comparator.comparingDouble(clump.peak()::distanceTo)))))
                .toList();
        return new HaloFit(best, rivals, ordered, unplaced, asCounted, offeredSystems);
    }

    /** Those that were fitted. */
    public List<SystemReview> systems() {
        return IntStream.range(0, best.systems().size())
                .mapToObj(index -> SystemReview.of(best, index))
                .toList();
    }

    /** How many numbers the images fix, less the unknown redshifts but one. */
    public int constraints() {
        int systems = best.systems().size();
        long unknown = IntStream.range(0, systems)
                .filter(system -> !best.images().distanceRatio(system).stated())
                .count();
        return best.images().rows() - (int) (unknown == systems ? unknown - 1 : unknown);
    }

    /** Whether the images are enough to check a model of one halo, and so to show a second. */
    public boolean canTellHalosApart() {
        return constraints() > Thresholds.CONSTRAINTS_OF_ONE_HALO;
    }

    /** Whether the images show a second clump, apart from the main one, with a good part of its strength. */
    public boolean hasSecondHalo() {
        Clump main = halos.get(0);
        return canTellHalosApart()
                && Stream.concat(halos.stream(), unplaced.stream())
                        .anyMatch(clump -> clump.strength() >= Thresholds.HALO_SHARE * main.strength()
                                && clump.peak().distanceTo(main.peak()) >= Thresholds.HALOS_APART);
    }

    /** Whether the systems lie in groups that are far apart, as those of separate halos do. */
    public boolean hasGroupsApart() {
        return SystemGroup.of(best.images().systems()).size() > 1;
    }

    /** Whether one halo fits only roughly and two about as well, so that these images could not have shown a second. */
    public boolean leavesSecondHaloOpen() {
        return best.nextNoise().scatter() > Thresholds.ROUGH_SCATTER
                && rivals.stream()
                        .map(Rival::mode)
                        .filter(mode -> mode.evidenceCost() - best.evidenceCost() < Thresholds.OPEN_RIVAL_COST)
                        .anyMatch(mode ->
                                of(mode, List.of(), asCounted, offeredSystems).hasSecondHalo());
    }

    /** Whether the main halo is two clumps that lie too close to be told apart, and so has no two-fold symmetry. */
    public boolean isLopsided() {
        return canTellHalosApart() && halos.get(0).isLopsided();
    }
}
