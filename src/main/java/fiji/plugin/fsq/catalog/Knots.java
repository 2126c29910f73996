package fiji.plugin.fsq.catalog;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.geometry.Spread;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds systems whose images all lie beside another's, as those of two knots in one galaxy do. */
public final class Knots {
    /** As a share of a system's size. Chance pairs grow as n²·distance³, so the limit shrinks as n^(−2/3). */
    private static final double NEAR_FOR_ONE = 0.14;

    private static final double NEAR_AT_ONE_REDSHIFT = 0.12;
    private static final double NEAR_IF_NAMED_ALIKE = 0.4;
    /** Aa and Ab, 3a and 3b, 2.1 and 2.2, or 7, 107 and 207. */
    private static final Pattern KNOT_NAME =
            Pattern.compile("(.*[A-Z\\d])(?:[a-z]|\\.\\d+)|(?:[1-9](?=\\d\\d$))?0?(\\d\\d?)");

    private static final double SAME_REDSHIFT = 0.002;

    /** Bounds the work for catalogs of thousands of systems of nearly one size. */
    private static final int NEIGHBORS_COMPARED = 100;

    /** The same, where a knot is seen in only some of its galaxy's images, or the catalog is crowded. */
    private static final double NEAR_IN_ANY_CATALOG = 0.05;

    private Knots() {}

    /**
     * The systems galaxy by galaxy, each with its fullest knot first. They must be sorted by size, and few enough to be compared
     * in pairs.
     */
    public static List<List<ImageSystem>> galaxies(List<ImageSystem> systems) {
        Map<String, String> repeats = among(systems);
        List<List<ImageSystem>> galaxies = new ArrayList<>();
        for (ImageSystem system : systems) {
            String head = repeats.getOrDefault(system.name(), system.name());
            Predicate<ImageSystem> isSibling =
                    other -> head.equals(repeats.getOrDefault(other.name(), other.name())) || areClose(system, other);
            List<List<ImageSystem>> joined = galaxies.stream()
                    .filter(knots -> knots.stream().anyMatch(isSibling))
                    .toList();
            galaxies.removeAll(joined);
            galaxies.add(Stream.concat(joined.stream().flatMap(List::stream), Stream.of(system))
                    .sorted(Comparator.comparingInt(knot -> -knot.images().size()))
                    .toList());
        }
        return galaxies;
    }

    /** A galaxy's images, each as the images of its knots that lie there. Those are numbered through all the knots. */
    public static List<List<Integer>> wholeImages(List<ImageSystem> knots) {
        List<Point> all = new ArrayList<>();
        List<List<Integer>> wholes = new ArrayList<>();
        for (ImageSystem knot : knots) {
            List<List<Integer>> open = new ArrayList<>(wholes);
            List<Integer> own = new ArrayList<>();
            for (Point image : knot.positions()) {
                own.add(all.size());
                all.add(image);
            }
            ToDoubleBiFunction<Integer, List<Integer>> gap = (image, whole) -> whole.stream()
                    .mapToDouble(other -> all.get(other).distanceTo(all.get(image)))
                    .min()
                    .orElseThrow();
            // The closest pairs first, so that of two images across a fold neither takes the other's place.
            while (!open.isEmpty() && !own.isEmpty()) {
                Function<Integer, List<Integer>> nearest =
                        image -> Collections.min(open, Comparator.comparingDouble(w -> gap.applyAsDouble(image, w)));
                Integer next =
                        Collections.min(own, Comparator.comparingDouble(i -> gap.applyAsDouble(i, nearest.apply(i))));
                List<Integer> whole = nearest.apply(next);
                open.remove(whole);
                own.remove(next);
                whole.add(next);
            }
            own.forEach(image -> wholes.add(new ArrayList<>(List.of(image))));
        }
        return wholes;
    }

    private static boolean areClose(ImageSystem one, ImageSystem other) {
        boolean bothKnown = one.redshift().isPresent() && other.redshift().isPresent();
        return areNeighbors(one, other, bothKnown ? NEAR_AT_ONE_REDSHIFT : NEAR_IN_ANY_CATALOG);
    }

    /** For each system that repeats another, that other's name. The systems must be sorted by size. */
    public static Map<String, String> among(List<ImageSystem> systems) {
        List<Spread> spreads =
                systems.stream().map(system -> Spread.of(system.positions())).toList();
        double nearByChance = NEAR_FOR_ONE * Math.pow(systems.size(), -2.0 / 3);
        Map<String, String> repeats = new HashMap<>();
        for (int i = 0; i < systems.size(); i++) {
            ImageSystem system = systems.get(i);
            Spread spread = spreads.get(i);
            double smallest = spread.rms()
                    * (1 - (system.redshift().isEmpty() ? nearByChance : Math.max(nearByChance, NEAR_AT_ONE_REDSHIFT)));
            for (int j = i - 1;
                    j >= Math.max(0, i - NEIGHBORS_COMPARED) && spreads.get(j).rms() >= smallest;
                    j--) {
                ImageSystem other = systems.get(j);
                double near = spread.rms() * nearShare(system, other, nearByChance);
                if (spread.mean().distanceTo(spreads.get(j).mean()) < near && liesBeside(system, other, near)) {
                    repeats.put(system.name(), repeats.getOrDefault(other.name(), other.name()));
                    break;
                }
            }
        }
        addThoseNamedAsKnots(systems, repeats);
        return repeats;
    }

    /** The knots of a large galaxy lie no nearer than chance pairs do, but their names give them away. */
    private static void addThoseNamedAsKnots(List<ImageSystem> systems, Map<String, String> repeats) {
        Map<String, List<ImageSystem>> byStem = new HashMap<>();
        for (ImageSystem system : systems) {
            Matcher name = KNOT_NAME.matcher(system.name());
            if (name.matches()) {
                byStem.computeIfAbsent(name.replaceFirst("$1$2"), stem -> new ArrayList<>())
                        .add(system);
            }
        }
        for (List<ImageSystem> family : byStem.values()) {
            // Quads first, so that a quad is never called the knot of a triple.
            family.sort(Comparator.comparing(system -> !system.isQuad()));
            for (int i = 0; family.size() <= NEIGHBORS_COMPARED && i < family.size(); i++) {
                for (ImageSystem other : family.subList(0, i)) {
                    if (areNeighbors(family.get(i), other, NEAR_IF_NAMED_ALIKE)) {
                        join(family.get(i).name(), other.name(), family, repeats);
                    }
                }
            }
        }
    }

    /** The earlier in the family stands for both. */
    private static void join(String one, String other, List<ImageSystem> family, Map<String, String> repeats) {
        List<String> heads = Stream.of(one, other)
                .map(name -> repeats.getOrDefault(name, name))
                .distinct()
                .sorted(Comparator.comparingInt(
                        family.stream().map(ImageSystem::name).toList()::indexOf))
                .toList();
        if (heads.size() == 2) {
            repeats.replaceAll((name, head) -> head.equals(heads.get(1)) ? heads.get(0) : head);
            repeats.put(heads.get(1), heads.get(0));
        }
    }

    private static boolean areNeighbors(ImageSystem one, ImageSystem other, double nearShare) {
        boolean otherRedshift = one.redshift().isPresent()
                && other.redshift().isPresent()
                && Math.abs(one.redshift().getAsDouble() - other.redshift().getAsDouble()) >= SAME_REDSHIFT;
        ImageSystem fewer = one.images().size() <= other.images().size() ? one : other;
        return !otherRedshift
                && liesBeside(
                        fewer,
                        fewer.equals(one) ? other : one,
                        nearShare * Spread.of(fewer.positions()).rms());
    }

    private static double nearShare(ImageSystem system, ImageSystem other, double nearByChance) {
        if (system.images().size() != other.images().size()) {
            return 0;
        }
        if (system.redshift().isEmpty() || other.redshift().isEmpty()) {
            return nearByChance;
        }
        double apart =
                Math.abs(system.redshift().getAsDouble() - other.redshift().getAsDouble());
        return apart < SAME_REDSHIFT ? Math.min(NEAR_AT_ONE_REDSHIFT, 10 * nearByChance) : nearByChance;
    }

    private static boolean liesBeside(ImageSystem system, ImageSystem other, double near) {
        List<Point> others = other.positions();
        return system.positions().stream()
                .allMatch(image -> others.stream().anyMatch(twin -> twin.distanceTo(image) < near));
    }
}
