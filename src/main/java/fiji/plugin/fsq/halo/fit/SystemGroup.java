package fiji.plugin.fsq.halo.fit;

import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.model.Anchor;
import fiji.plugin.fsq.halo.model.FitFrame;
import fiji.plugin.fsq.halo.model.MassComponent;
import fiji.plugin.fsq.halo.model.Priors;
import fiji.plugin.fsq.halo.model.Thresholds;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Systems that lie among each other, and far from all the rest: they are likely to belong to a halo of their own. */
record SystemGroup(List<ImageSystem> systems) {
    /** The start of a halo for systems that are mere pairs, in the fit's unit. */
    private static final double LEAST_B = 0.3;

    /** A system joins every group that has a system near it. */
    static List<SystemGroup> of(List<ImageSystem> all) {
        List<SystemGroup> groups = new ArrayList<>();
        for (ImageSystem system : all) {
            Map<Boolean, List<SystemGroup>> byNearness = groups.stream()
                    .collect(Collectors.partitioningBy(
                            group -> group.systems.stream().anyMatch(other -> areNear(system, other))));
            groups = new ArrayList<>(byNearness.get(false));
            groups.add(new SystemGroup(Stream.concat(
                            byNearness.get(true).stream().flatMap(group -> group.systems.stream()), Stream.of(system))
                    .toList()));
        }
        return groups;
    }

    /** A halo among its images, as large as its largest system calls for. */
    MassComponent start(Anchor anchor) {
        double b = Math.max(
                LEAST_B, systems.stream().mapToDouble(FitFrame::diameter).max().orElseThrow() / 2);
        return MassComponent.round(
                anchor,
                Point.mean(systems.stream()
                        .flatMap(system -> system.positions().stream())
                        .toList()),
                b,
                b * anchor.cores().usual() / Priors.B);
    }

    private static boolean areNear(ImageSystem one, ImageSystem other) {
        double size = Math.max(1, (FitFrame.diameter(one) + FitFrame.diameter(other)) / 2);
        return Point.mean(one.positions()).distanceTo(Point.mean(other.positions())) < Thresholds.GROUPS_APART * size;
    }
}
