package fiji.plugin.fsq.halo;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A cluster's mass model: its halos, and what it makes of each system. In the catalog's frame. */
public final class HaloFit {
    /** Those of one halo in an external shear. With no more constraints than that, a second halo could not show. */
    private static final int PARAMETERS_OF_ONE_HALO = 8;

    private final FitRound best;
    private final List<Halo> halos;
    private final List<Halo> massOutside;
    private final List<SystemReview> systems;
    private final int offeredSystems;
    private final List<ComponentGroup> groups;
    private ClusterModel model;

    HaloFit(FitRound best, HaloCensus census, int offeredSystems) {
        this.best = best;
        this.offeredSystems = offeredSystems;
        halos = census.halos();
        groups = census.groups();
        massOutside = census.massOutside();
        systems = IntStream.range(0, best.fit().images().systems().size())
                .mapToObj(index -> SystemReview.of(best, index))
                .toList();
    }

    /** The main one first. */
    public List<Halo> halos() {
        return halos;
    }

    /** Clumps as strong as a halo, which the lens feels but which lie too far from the images to have a known center. */
    public List<Halo> massOutside() {
        return massOutside;
    }

    /** Those that were fitted. */
    public List<SystemReview> systems() {
        return systems;
    }

    /** More than were fitted, if the catalog was thinned. */
    public int offeredSystems() {
        return offeredSystems;
    }

    /** How many numbers the images fix, less the unknown redshifts but one. */
    public int constraints() {
        ImageConstraints images = best.fit().images();
        long unknown = IntStream.range(0, systems.size())
                .filter(system -> !images.distance(system).stated())
                .count();
        return images.rows() - (int) (unknown == systems.size() ? unknown - 1 : unknown);
    }

    /** Whether the images are enough to check a model of one halo, and so to show a second. */
    public boolean canTellHalosApart() {
        return constraints() > PARAMETERS_OF_ONE_HALO;
    }

    /** Whether a second clump, apart from the main one, has a good part of its strength. */
    public boolean isMerging() {
        double apart = ComponentGroup.LEAST_APART * best.fit().images().frame().unit();
        return Stream.concat(halos.stream(), massOutside.stream())
                .anyMatch(halo -> halo.share() >= HaloCensus.LEAST_SHARE
                        && halo.center().distanceTo(halos.get(0).center()) >= apart);
    }

    /** Whether the main halo is two clumps that lie too close to be told apart, and so has no two-fold symmetry. */
    public boolean isLopsided() {
        return canTellHalosApart() && groups.get(0).isLopsided();
    }

    public synchronized ClusterModel model() {
        if (model == null) {
            model = new ClusterModel(best, halos);
        }
        return model;
    }

    /** One for each of the halos. */
    List<ComponentGroup> groups() {
        return groups;
    }

    FitRound round() {
        return best;
    }
}
