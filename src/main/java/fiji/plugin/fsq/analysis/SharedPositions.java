package fiji.plugin.fsq.analysis;

import fiji.plugin.fsq.analysis.finding.Finding;
import fiji.plugin.fsq.analysis.finding.FindingKind;
import fiji.plugin.fsq.analysis.finding.Wording;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.geometry.Spread;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Finds two images, of one system or of two, that lie at one position. */
final class SharedPositions {
    /** As a share of a system's size: well below a pixel of Hubble's. */
    private static final double NEAR = 3e-4;
    /** Among more images, as in mock catalogs, some meet by chance. */
    private static final int MOST_IMAGES = 800;

    private record Placed(String system, Point position, double near) {}

    private SharedPositions() {}

    static Optional<Finding> among(List<ImageSystem> systems) {
        if (systems.stream().mapToInt(system -> system.images().size()).sum() > MOST_IMAGES) {
            return Optional.empty();
        }
        List<Placed> images = new ArrayList<>();
        for (ImageSystem system : systems) {
            Spread spread = Spread.of(system.positions());
            system.positions().stream()
                    // The central images of all sources crowd into one spot.
                    .filter(position ->
                            system.images().size() != 5 || position.distanceTo(spread.mean()) > spread.rms() / 2)
                    .forEach(position -> images.add(new Placed(system.name(), position, NEAR * spread.rms())));
        }
        images.sort(Comparator.comparingDouble(image -> image.position.x()));
        Set<String> names = new TreeSet<>();
        List<String> places = new ArrayList<>();
        for (int i = 0; i < images.size(); i++) {
            Placed one = images.get(i);
            for (int j = i + 1; j < images.size() && images.get(j).position.x() - one.position.x() <= one.near; j++) {
                if (images.get(j).position.distanceTo(one.position) <= Math.min(one.near, images.get(j).near)) {
                    names.addAll(List.of(one.system, images.get(j).system));
                    places.add(Wording.position(one.position));
                }
            }
        }
        return Optional.of(Finding.of(FindingKind.SHARED_POSITION, Text.someOf(places, 2))
                        .about(List.copyOf(names)))
                .filter(any -> !names.isEmpty());
    }
}
