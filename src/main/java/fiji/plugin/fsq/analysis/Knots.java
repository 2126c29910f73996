package fiji.plugin.fsq.analysis;

import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.geometry.Spread;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds systems whose images all lie beside another's, as those of two knots in one galaxy do. */
final class Knots {
    /** As a share of a system's size. Chance pairs grow as n²·distance³, so the limit shrinks as n^(−2/3). */
    private static final double NEAR_FOR_ONE = 0.14;

    private static final double NEAR_AT_ONE_REDSHIFT = 0.12;
    private static final double SAME_REDSHIFT = 0.002;

    /** Bounds the work for catalogs of thousands of systems of nearly one size. */
    private static final int NEIGHBORS_COMPARED = 100;

    private Knots() {}

    /** For each system that repeats another, that other's name. The systems must be sorted by size. */
    static Map<String, String> among(List<ImageSystem> systems) {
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
        return repeats;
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
