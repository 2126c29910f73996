package fiji.plugin.fsq.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Follows the borders of a region on a square lattice, whose nodes are numbered row by row from 0. */
public final class MarchingSquares {
    /** Two neighboring nodes that a border passes between. */
    public record Crossing(int inside, int outside) {}

    /** A closed border does not repeat its first crossing; an open one ends at the lattice's edge. */
    public record Border(List<Crossing> crossings, boolean closed) {
        public Border {
            crossings = List.copyOf(crossings);
        }
    }

    private MarchingSquares() {}

    /** The lattice has size × size nodes. Nodes that touch only diagonally are kept apart. */
    public static List<Border> borders(boolean[] inside, int size) {
        Map<Crossing, Crossing> next = new LinkedHashMap<>();
        for (int first : crossedCells(inside, size)) {
            link(new int[] {first, first + 1, first + size + 1, first + size}, inside, next);
        }
        // Open borders come first, so that each is followed from its start.
        Set<Crossing> starts = new LinkedHashSet<>(next.keySet());
        next.values().forEach(starts::remove);
        starts.addAll(next.keySet());
        List<Border> borders = new ArrayList<>();
        for (Crossing start : starts) {
            if (next.containsKey(start)) {
                borders.add(follow(start, next));
            }
        }
        return borders;
    }

    /** By their first nodes. A loop of its own, which Java compiles in a moment. */
    private static int[] crossedCells(boolean[] inside, int size) {
        int[] cells = new int[inside.length];
        int count = 0;
        for (int first = 0; first < inside.length - size - 1; first++) {
            boolean side = inside[first];
            if ((inside[first + 1] != side || inside[first + size] != side || inside[first + size + 1] != side)
                    && first % size < size - 1) {
                cells[count++] = first;
            }
        }
        return Arrays.copyOf(cells, count);
    }

    /** Going round a cell, joins each step into the region to the next step out of it. */
    private static void link(int[] corners, boolean[] inside, Map<Crossing, Crossing> next) {
        for (int entry = 0; entry < 4; entry++) {
            if (!inside[corners[entry]] && inside[corners[(entry + 1) % 4]]) {
                int last = entry + 1;
                while (inside[corners[(last + 1) % 4]]) {
                    last++;
                }
                next.put(
                        new Crossing(corners[(entry + 1) % 4], corners[entry]),
                        new Crossing(corners[last % 4], corners[(last + 1) % 4]));
            }
        }
    }

    /** Uses up the links that it follows. */
    private static Border follow(Crossing start, Map<Crossing, Crossing> next) {
        List<Crossing> crossings = new ArrayList<>();
        Crossing at = start;
        do {
            crossings.add(at);
            at = next.remove(at);
        } while (at != null && !at.equals(start));
        return new Border(crossings, at != null);
    }
}
