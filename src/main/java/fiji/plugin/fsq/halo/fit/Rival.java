package fiji.plugin.fsq.halo.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A mode that fits about as well as the best one, which is a rival too. The weights are relative. */
public record Rival(Mode mode, double weight) {
    /** So that a refit stays quick. */
    private static final int MOST = 4;

    /** The best one first. A mode that was reached twice counts once. */
    static List<Rival> among(Mode best, List<Mode> others) {
        List<Mode> modes = new ArrayList<>(List.of(best));
        for (Mode mode : others.stream()
                .sorted(Comparator.comparingDouble(Mode::evidenceCost))
                .toList()) {
            if (modes.size() < MOST
                    && mode.evidenceCost() - best.evidenceCost() < Thresholds.RIVAL_COST
                    && modes.stream().noneMatch(kept -> kept.parameters().isLike(mode.parameters()))) {
                modes.add(mode);
            }
        }
        double least = modes.stream().mapToDouble(Mode::evidenceCost).min().orElseThrow();
        return modes.stream()
                .map(mode -> new Rival(mode, Math.exp((least - mode.evidenceCost()) / Thresholds.RIVAL_TEMPER)))
                .toList();
    }
}
