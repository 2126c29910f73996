package fiji.plugin.fsq.halo.fit;

import fiji.plugin.fsq.halo.model.Thresholds;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A mode that fits about as well as the best one, which is a rival too. Each weighs as its evidence does. */
record Rival(Mode mode, double weight) {
    /** So that a refit stays quick. */
    private static final int MOST = 4;

    /** The best one first. A mode that was reached twice counts once. */
    static List<Rival> among(Mode best, List<Mode> others) {
        Stream<Mode> close = others.stream()
                .filter(mode -> mode.rank() - best.rank() < Thresholds.RIVAL_COST)
                .sorted(Comparator.comparingDouble(Mode::rank));
        List<Mode> modes = ModelSearch.distinct(Stream.concat(Stream.of(best), close), Mode::model, MOST);
        double least = modes.stream().mapToDouble(Mode::rank).min().orElseThrow();
        return modes.stream()
                .map(mode -> new Rival(mode, Math.exp((least - mode.rank()) / 2)))
                .toList();
    }
}
