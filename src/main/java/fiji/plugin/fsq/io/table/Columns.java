package fiji.plugin.fsq.io.table;

import fiji.plugin.fsq.io.text.LineCells;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Where in a row each value stands.
 *
 * @param places several for one role where a sexagesimal position is spread over columns
 * @param units those that the file states
 * @param doubts warnings about the choice of columns
 */
public record Columns(
        Map<ColumnRole, List<Integer>> places, Map<ColumnRole, FileUnit> units, int width, List<String> doubts) {
    /** From the left; an empty entry is a column that is not used. */
    public static Columns of(List<Optional<ColumnRole>> roles) {
        Map<ColumnRole, List<Integer>> places = new EnumMap<>(ColumnRole.class);
        for (int i = 0; i < roles.size(); i++) {
            if (roles.get(i).isPresent()) {
                places.computeIfAbsent(roles.get(i).get(), role -> new ArrayList<>())
                        .add(i);
            }
        }
        return new Columns(places, Map.of(), roles.size(), List.of());
    }

    /** In the words of the option {@code columns}. */
    public static Columns of(String layout) {
        return of(Arrays.stream(layout.split(",")).map(ColumnRole::named).toList());
    }

    public boolean has(ColumnRole role) {
        return places.containsKey(role);
    }

    boolean hasPositions() {
        return isOnSky() || has(ColumnRole.X) && has(ColumnRole.Y);
    }

    public boolean isOnSky() {
        return has(ColumnRole.RA) && has(ColumnRole.DEC);
    }

    public ColumnRole first() {
        return isOnSky() ? ColumnRole.RA : ColumnRole.X;
    }

    ColumnRole second() {
        return isOnSky() ? ColumnRole.DEC : ColumnRole.Y;
    }

    boolean uses(int place) {
        return places.values().stream().anyMatch(used -> used.contains(place));
    }

    public Columns without(ColumnRole... roles) {
        Map<ColumnRole, List<Integer>> kept = new EnumMap<>(ColumnRole.class);
        kept.putAll(places);
        Arrays.stream(roles).forEach(kept::remove);
        return new Columns(kept, units, width, doubts);
    }

    Columns with(ColumnRole role, int place) {
        Map<ColumnRole, List<Integer>> more = new EnumMap<>(places);
        more.put(role, List.of(place));
        return new Columns(more, units, width, doubts);
    }

    public Columns atLeastAsWideAs(int least) {
        return new Columns(places, units, Math.max(width, least), doubts);
    }

    /** Empty where there is no such column. */
    public String text(LineCells cells, ColumnRole role) {
        List<Integer> used = places.get(role);
        if (used == null) {
            return "";
        }
        return used.size() == 1
                ? cells.text(used.get(0))
                : used.stream().map(cells::text).collect(Collectors.joining(" "));
    }
}
