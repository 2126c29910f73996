package fiji.plugin.fsq.analysis;

import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.center.Method;
import fiji.plugin.fsq.geometry.Covariance;
import fiji.plugin.fsq.geometry.Ellipse;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.geometry.Polygons;
import fiji.plugin.fsq.geometry.Spread;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Sorts a catalog's systems into those that a fit can use and those that it cannot, and says why. */
final class SystemSelection {
    /** Images nearer than this share of their system's size are one point. */
    private static final double COINCIDENT = 1e-6;

    /** A quad thinner than this share of its length is a line. */
    private static final double COLLINEAR = 1e-3;

    private static final int MOST_IMAGES_COMPARED = 50;

    private final Catalog catalog;
    private final List<ImageSystem> used;
    private final Set<String> degenerate = new HashSet<>();
    private final List<Finding> findings = new ArrayList<>();

    SystemSelection(Catalog catalog, Settings settings) {
        this.catalog = catalog;
        Set<String> excluded =
                excludedNames(settings.values().find(CenterOptions.EXCLUDE).orElse(""));
        List<Sized> usable = new ArrayList<>();
        List<String> leftOut = new ArrayList<>();
        Map<FindingKind, List<String>> namesByFault = new EnumMap<>(FindingKind.class);
        for (ImageSystem system : catalog.systems()) {
            if (!system.enabled() || excluded.contains(system.name())) {
                leftOut.add(system.name());
            } else if (system.images().size() >= 3) {
                double size = Spread.of(system.positions()).rms();
                fault(system, size)
                        .ifPresentOrElse(
                                fault -> namesByFault
                                        .computeIfAbsent(fault, key -> new ArrayList<>())
                                        .add(system.name()),
                                () -> usable.add(new Sized(system, size)));
            }
        }
        namesByFault.forEach((fault, names) -> {
            degenerate.addAll(names);
            findings.add(Finding.of(fault).about(names));
        });
        if (!leftOut.isEmpty()) {
            findings.add(Finding.of(FindingKind.LEFT_OUT).about(leftOut));
        }
        usable.sort(Comparator.comparingDouble(Sized::size).thenComparing(sized -> sized.system.name()));
        used = usable.stream().map(Sized::system).toList();
    }

    /** The systems of three or more images, smallest first: an order that neither the file nor the frame changes. */
    List<ImageSystem> used() {
        return used;
    }

    boolean isDegenerate(ImageSystem system) {
        return degenerate.contains(system.name());
    }

    List<Finding> findings(Method method) {
        boolean needsQuads = method != Method.POTENTIAL;
        long unusable = catalog.systems().stream()
                .filter(system ->
                        needsQuads ? !system.isQuad() : system.images().size() < 3)
                .count();
        List<Finding> all = new ArrayList<>();
        if (unusable > 0) {
            all.add(Finding.of(
                            needsQuads ? FindingKind.NOT_QUADS : FindingKind.TOO_FEW_IMAGES,
                            String.valueOf(unusable),
                            Text.count(catalog.systems().size(), "system"))
                    .by(method));
        }
        catalog.warnings().forEach(sentence -> all.add(Finding.of(FindingKind.READER_WARNING, sentence)));
        all.addAll(findings);
        catalog.notes().forEach(sentence -> all.add(Finding.of(FindingKind.READER_NOTE, sentence)));
        return all;
    }

    private Set<String> excludedNames(String list) {
        if (list.isEmpty()) {
            return Set.of();
        }
        Set<String> known = catalog.systems().stream().map(ImageSystem::name).collect(Collectors.toSet());
        List<String> asked = known.contains(list)
                ? List.of(list)
                : Arrays.stream(list.split(","))
                        .map(String::strip)
                        .filter(name -> !name.isEmpty())
                        .toList();
        List<String> unknown =
                asked.stream().filter(name -> !known.contains(name)).toList();
        if (!unknown.isEmpty()) {
            findings.add(Finding.of(FindingKind.UNKNOWN_EXCLUDED).about(unknown));
        }
        return Set.copyOf(asked);
    }

    private static Optional<FindingKind> fault(ImageSystem system, double size) {
        List<Point> positions = system.positions();
        if (!Double.isFinite(size)) {
            return Optional.of(FindingKind.NO_FINITE_POSITION);
        }
        List<Point> compared = positions.subList(0, Math.min(positions.size(), MOST_IMAGES_COMPARED));
        if (Polygons.leastSeparation(compared) <= COINCIDENT * size) {
            return Optional.of(FindingKind.COINCIDENT_IMAGES);
        }
        Ellipse shape = Covariance.of(positions).ellipse(Point.ORIGIN);
        return system.isQuad() && shape.b() < COLLINEAR * shape.a()
                ? Optional.of(FindingKind.COLLINEAR_IMAGES)
                : Optional.empty();
    }

    private record Sized(ImageSystem system, double size) {}
}
