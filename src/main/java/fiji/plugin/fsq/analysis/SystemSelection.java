package fiji.plugin.fsq.analysis;

import fiji.plugin.fsq.analysis.finding.Advice;
import fiji.plugin.fsq.analysis.finding.Finding;
import fiji.plugin.fsq.analysis.finding.FindingKind;
import fiji.plugin.fsq.analysis.finding.Wording;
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
import java.util.stream.Stream;

/** Sorts a catalog's systems into those that a fit can use and those that it cannot, and says why. */
final class SystemSelection {
    /** Images nearer than this share of their system's size are one point. */
    private static final double COINCIDENT = 1e-6;

    /** A quad thinner than this share of its length is a line. */
    private static final double COLLINEAR = 1e-3;

    /** The same for a whole catalog, with room for the errors of its positions. */
    private static final double ALL_COLLINEAR = 0.01;

    private static final int MOST_IMAGES_COMPARED = 50;

    private final Catalog catalog;
    private final List<ImageSystem> used;
    private final List<ImageSystem> withDoubles;
    private final List<ImageSystem> leftOut = new ArrayList<>();
    private final Set<String> degenerate = new HashSet<>();
    private final List<Finding> findings = new ArrayList<>();

    SystemSelection(Catalog catalog, Settings settings) {
        this.catalog = catalog;
        Set<String> excluded =
                excludedNames(settings.values().find(CenterOptions.EXCLUDE).orElse(""));
        List<Sized> usable = new ArrayList<>();
        List<String> leftOutNames = new ArrayList<>();
        Map<FindingKind, List<String>> namesByFault = new EnumMap<>(FindingKind.class);
        for (ImageSystem system : catalog.systems()) {
            double size = system.images().isEmpty()
                    ? 0
                    : Spread.of(system.positions()).rms();
            Optional<FindingKind> fault = system.images().size() < 2 ? Optional.empty() : fault(system, size);
            boolean sound = system.images().size() >= 2 && fault.isEmpty();
            if (!system.enabled() || excluded.contains(system.name())) {
                leftOutNames.add(system.name());
                if (sound) {
                    leftOut.add(system);
                }
            } else if (sound) {
                usable.add(new Sized(system, size));
            } else {
                fault.ifPresent(kind -> namesByFault
                        .computeIfAbsent(kind, key -> new ArrayList<>())
                        .add(system.name()));
            }
        }
        if (areOnOneLine(usable)) {
            usable.forEach(sized -> namesByFault
                    .computeIfAbsent(FindingKind.COLLINEAR_IMAGES, key -> new ArrayList<>())
                    .add(sized.system.name()));
            usable.clear();
        }
        namesByFault.forEach((fault, names) -> {
            degenerate.addAll(names);
            findings.add(Finding.of(fault).about(names));
        });
        if (!leftOutNames.isEmpty()) {
            findings.add(Finding.of(FindingKind.LEFT_OUT).about(leftOutNames));
        }
        usable.sort(Comparator.comparingDouble(Sized::size).thenComparing(sized -> sized.system.name()));
        withDoubles = usable.stream().map(Sized::system).toList();
        used = withDoubles.stream()
                .filter(system -> system.images().size() >= 3)
                .toList();
        SharedPositions.among(withDoubles).ifPresent(findings::add);
    }

    /** The systems of three or more images, smallest first: an order that neither the file nor the frame changes. */
    List<ImageSystem> used() {
        return used;
    }

    /** The same with those of two images. */
    List<ImageSystem> withDoubles() {
        return withDoubles;
    }

    /** Those that are switched off or excluded, but that a fit could use. */
    List<ImageSystem> leftOut() {
        return leftOut;
    }

    boolean isDegenerate(ImageSystem system) {
        return degenerate.contains(system.name());
    }

    List<Finding> findings(Method method) {
        List<Finding> all = new ArrayList<>();
        unusableBy(method).ifPresent(all::add);
        Stream.concat(catalog.warnings().stream(), catalog.cluster().memberWarnings().stream())
                .forEach(sentence -> all.add(Finding.of(FindingKind.READER_WARNING, sentence)));
        all.addAll(findings);
        catalog.notes().forEach(sentence -> all.add(Finding.of(FindingKind.READER_NOTE, sentence)));
        return all;
    }

    /** Leaves these systems out, beside those that are left out already. */
    static Advice adviceToExclude(Settings settings, List<String> names) {
        return new Advice(
                CenterOptions.EXCLUDE.name(),
                Stream.concat(
                                settings.values().find(CenterOptions.EXCLUDE).stream(),
                                names.stream().limit(Wording.NAMES_SHOWN))
                        .collect(Collectors.joining(",")));
    }

    private Optional<Finding> unusableBy(Method method) {
        List<String> names = catalog.systems().stream()
                .filter(system -> !method.uses(system))
                .map(ImageSystem::name)
                .toList();
        FindingKind kind =
                switch (method) {
                    case FSQ, WITT -> FindingKind.NOT_QUADS;
                    case POTENTIAL -> FindingKind.TOO_FEW_IMAGES;
                    case HALOS -> FindingKind.SINGLE_IMAGES;
                };
        if (names.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(Finding.of(
                        kind,
                        String.valueOf(names.size()),
                        Text.count(catalog.systems().size(), "system"))
                .about(names)
                .by(method));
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

    /** A round lens puts each system on a line of its own. If all share one, nothing fixes a center across it. */
    private static boolean areOnOneLine(List<Sized> systems) {
        if (systems.size() < 2) {
            return false;
        }
        Ellipse shape = Covariance.of(systems.stream()
                        .flatMap(sized -> sized.system.positions().stream())
                        .toList())
                .ellipse(Point.ORIGIN);
        return shape.b() < ALL_COLLINEAR * shape.a();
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
