package fiji.plugin.fsq.halo.fit;

import java.util.List;

/** A mode that fits about as well as the best one, which is a rival too. The weights are relative. */
public record Rival(Mode mode, double weight) {
    static List<Rival> among(List<Mode> modes) {
        double least = modes.stream().mapToDouble(Mode::evidenceCost).min().orElse(0);
        return modes.stream()
                .filter(mode -> mode.evidenceCost() - least < Thresholds.RIVAL_COST)
                .map(mode -> new Rival(mode, Math.exp((least - mode.evidenceCost()) / Thresholds.RIVAL_TEMPER)))
                .toList();
    }
}
