package fiji.plugin.fsq.halo.fit;

import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.geometry.Spread;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Chooses among the systems of a catalog that is too large. */
final class Thinning {
    /** What is left of one that has too many, so that the memory suffices for the catalog itself. */
    static final int MANY_IMAGES = 600;

    /** The work of a fit grows as the cube of this, and its memory as the square. */
    private static final int MOST_IMAGES = 2000;

    private Thinning() {}

    static List<ImageSystem> forFit(List<ImageSystem> usable) {
        return thinned(usable, images(usable.stream()) <= MOST_IMAGES ? MOST_IMAGES : MANY_IMAGES);
    }

    /**
     * Evenly over the systems' sizes, and in their order: one that neither the file nor the frame changes. Those with a redshift
     * set the mass, so they get at least half of the room. One with measured delays is always kept.
     */
    static List<ImageSystem> thinned(List<ImageSystem> systems, int mostImages) {
        List<ImageSystem> sorted = systems.stream()
                .filter(system -> system.images().size() <= mostImages / 4)
                .map(system -> Map.entry(Spread.of(system.positions()).rms(), system))
                .sorted(Map.Entry.comparingByKey())
                .map(Map.Entry::getValue)
                .toList();
        int all = images(sorted.stream());
        if (all <= mostImages) {
            return sorted;
        }
        int withRedshift =
                images(sorted.stream().filter(system -> system.redshift().isPresent()));
        double room = Math.max(Math.min(withRedshift, mostImages / 2.0), (double) mostImages * withRedshift / all);
        double[] shares = {room / withRedshift, (mostImages - room) / (all - withRedshift)};
        double[] credits = new double[2];
        List<ImageSystem> kept = new ArrayList<>();
        for (ImageSystem system : sorted) {
            int kind = system.redshift().isPresent() ? 0 : 1;
            credits[kind] += shares[kind] * system.images().size();
            if (credits[kind] >= system.images().size() || system.isTimed()) {
                credits[kind] -= system.images().size();
                kept.add(system);
            }
        }
        return kept;
    }

    private static int images(Stream<ImageSystem> systems) {
        return systems.mapToInt(system -> system.images().size()).sum();
    }
}
