package fiji.plugin.fsq.io.catalog;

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
 */
record Columns(Map<Role, List<Integer>> places, Map<Role, FileUnit> units, int width) {
    /** From the left; an empty entry is a column that is not used. */
    static Columns of(List<Optional<Role>> roles) {
        Map<Role, List<Integer>> places = new EnumMap<>(Role.class);
        for (int i = 0; i < roles.size(); i++) {
            if (roles.get(i).isPresent()) {
                places.computeIfAbsent(roles.get(i).get(), role -> new ArrayList<>())
                        .add(i);
            }
        }
        return new Columns(places, Map.of(), roles.size());
    }

    /** In the words of the option {@code columns}. */
    static Columns of(String layout) {
        return of(Arrays.stream(layout.split(",")).map(Role::named).toList());
    }

    boolean has(Role role) {
        return places.containsKey(role);
    }

    boolean hasPositions() {
        return isOnSky() || has(Role.X) && has(Role.Y);
    }

    boolean isOnSky() {
        return has(Role.RA) && has(Role.DEC);
    }

    Role first() {
        return isOnSky() ? Role.RA : Role.X;
    }

    Role second() {
        return isOnSky() ? Role.DEC : Role.Y;
    }

    boolean uses(int place) {
        return places.values().stream().anyMatch(used -> used.contains(place));
    }

    Columns without(Role... roles) {
        Map<Role, List<Integer>> kept = new EnumMap<>(Role.class);
        kept.putAll(places);
        Arrays.stream(roles).forEach(kept::remove);
        return new Columns(kept, units, width);
    }

    /** Empty where there is no such column. */
    String text(Cells cells, Role role) {
        List<Integer> used = places.get(role);
        if (used == null) {
            return "";
        }
        return used.size() == 1
                ? cells.text(used.get(0))
                : used.stream().map(cells::text).collect(Collectors.joining(" "));
    }
}
