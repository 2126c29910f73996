package fiji.plugin.fsq.halo.fit;

import fiji.plugin.fsq.base.Lazy;
import fiji.plugin.fsq.base.Parallel;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.likelihood.Positions;
import fiji.plugin.fsq.halo.model.Anchor;
import fiji.plugin.fsq.halo.model.Clump;
import fiji.plugin.fsq.halo.model.FittedImages;
import fiji.plugin.fsq.halo.model.Thresholds;
import fiji.plugin.fsq.halo.posterior.LinearTerms;
import fiji.plugin.fsq.halo.posterior.Posterior;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** What the search found: the best model, its rivals, and which of its clumps are halos. */
public final class HaloFit {
    private final List<Rival> rivals;
    private final List<Clump> halos;
    private final List<Clump> unplaced;
    private final boolean asCounted;
    private final int offeredSystems;

    private HaloFit(
            List<Rival> rivals, List<Clump> halos, List<Clump> unplaced, boolean asCounted, int offeredSystems) {
        this.rivals = rivals;
        this.halos = halos;
        this.unplaced = unplaced;
        this.asCounted = asCounted;
        this.offeredSystems = offeredSystems;
    }

    static HaloFit of(Mode best, List<Mode> reached, boolean asCounted, int offeredSystems) {
        HaloCensus census = new HaloCensus(best, Rival.among(best, reached), asCounted);
        List<Clump> halos = census.halos();
        return new HaloFit(census.rivals(), halos, census.unplaced(halos), asCounted, offeredSystems);
    }

    /** With the halos in the order of an earlier fit's, so that two of nearly equal mass do not swap their names during a drag. */
    HaloFit inOrderOf(List<Clump> earlier) {
        List<Point> peaks = earlier.stream().map(Clump::peak).toList();
        List<Clump> ordered = halos.stream()
                .sorted(Comparator.comparingInt(clump ->
                        peaks.indexOf(Collections.min(peaks, Comparator.comparingDouble(clump.peak()::distanceTo)))))
                .toList();
        return new HaloFit(rivals, ordered, unplaced, asCounted, offeredSystems);
    }

    /** The rivals are finished only once a lens is drawn, which a drag does without. */
    public Posterior posterior(long seed) {
        Mode finished = Finishing.of(best());
        LinearTerms terms = LinearTerms.of(images());
        LensSampler ofBest = new LensSampler(terms, finished, halos);
        Lazy<List<LensSampler>> samplers = new Lazy<>(() -> Parallel.map(
                rivals,
                "",
                Progress.NONE,
                rival -> rival == rivals.get(0)
                        ? ofBest
                        : new LensSampler(
                                terms,
                                Finishing.of(rival.mode()),
                                Clump.of(rival.mode().model(), asCounted))));
        double scatter = images().frame().unit()
                * finished.objective().residuals().jacobianScale()
                / Math.sqrt(finished.objective().precision());
        return new Posterior(
                images(),
                ofBest.bestLens(),
                halos,
                new MixedDraws(
                        samplers, rivals.stream().mapToDouble(Rival::weight).toArray(), seed),
                new MixedDraws(() -> List.of(ofBest), new double[] {1}, seed),
                new Posterior.Diagnostics(Reviews.of(finished), scatter));
    }

    Mode best() {
        return rivals.get(0).mode();
    }

    /** The best model first. */
    List<Rival> rivals() {
        return rivals;
    }

    /** How many other models fit about as well as the best. */
    public int rivalCount() {
        return rivals.size() - 1;
    }

    public FittedImages images() {
        return best().images();
    }

    /** −2 ln(evidence), but for a constant that depends on the data alone. */
    public double evidenceCost() {
        return best().evidenceCost();
    }

    /** The main one first, in the fit's frame. */
    public List<Clump> halos() {
        return halos;
    }

    /** Whether the lens feels a clump as strong as a halo, whose center the images do not fix. */
    public boolean hasUnplacedMass() {
        return !unplaced.isEmpty();
    }

    /** Whether every component is a halo, because the user gave their number. */
    public boolean asCounted() {
        return asCounted;
    }

    /** More than were fitted, if the catalog was thinned. */
    public int offeredSystems() {
        return offeredSystems;
    }

    /** How many numbers the positions fix, less the unknown redshifts but one. A galaxy counts by its fullest knot. */
    public int constraints() {
        List<Positions> galaxies = images().galaxies().stream()
                .map(galaxy -> best().likelihood().positions(galaxy.first()))
                .toList();
        long unknown = galaxies.stream()
                .filter(galaxy -> !galaxy.isStated(best().model().distances()))
                .count();
        return galaxies.stream().mapToInt(galaxy -> galaxy.rows().size()).sum()
                - (int) (unknown == galaxies.size() ? unknown - 1 : unknown);
    }

    /** Whether the images are enough to check a model of one halo, and so to show a second. */
    public boolean canTellHalosApart() {
        return constraints() > Thresholds.CONSTRAINTS_OF_ONE_HALO;
    }

    /** Whether the images show a second clump, apart from the main one, with a good part of its strength. */
    public boolean hasSecondHalo() {
        return canTellHalosApart()
                && Stream.concat(halos.stream(), unplaced.stream())
                        .anyMatch(clump -> clump.tie() != Anchor.Tie.WHOLE && isSecond(clump));
    }

    /** Whether the model has a second halo on a bright galaxy, which the images neither call for nor rule out. */
    public boolean assumesSecondHalo() {
        return Clump.of(best().model(), asCounted).stream()
                .anyMatch(clump -> clump.tie() == Anchor.Tie.WHOLE && isSecond(clump));
    }

    private boolean isSecond(Clump clump) {
        Clump main = halos.get(0);
        return clump.strength() >= Thresholds.HALO_SHARE * main.strength()
                && clump.peak().distanceTo(main.peak()) >= Thresholds.HALOS_APART;
    }

    /** Whether the systems lie in groups that are far apart, as those of separate halos do. */
    public boolean hasGroupsApart() {
        return SystemGroup.of(images().systems()).size() > 1;
    }

    /**
     * The share of the places near the main halo at which these images would not have shown a second. Beside a main halo on a bright
     * galaxy it would lie on another, and those were tried.
     */
    public double hiddenShare() {
        return halos.get(0).tie() == Anchor.Tie.NONE || halos.get(0).isGiven()
                ? MissingMass.hiddenShare(best().objective(), halos.get(0))
                : 0;
    }

    /** Whether one halo fits only roughly, and two about as well. */
    public boolean hasRivalWithSecondHalo() {
        return best().nextNoise().scatter() > Thresholds.ROUGH_SCATTER
                && rivals.stream()
                        .map(Rival::mode)
                        .filter(mode -> mode.evidenceCost() - evidenceCost() < Thresholds.OPEN_RIVAL_COST)
                        .anyMatch(mode ->
                                of(mode, List.of(), asCounted, offeredSystems).hasSecondHalo());
    }

    /** Whether the main halo is two clumps that lie too close to be told apart, and so has no two-fold symmetry. */
    public boolean isLopsided() {
        return canTellHalosApart() && halos.get(0).isLopsided();
    }
}
