package fiji.plugin.fsq.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Follows the borders of a region on a square lattice, whose nodes are numbered row by row from 0. */
public final class MarchingSquares {
    private static final int NONE = -1;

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
        // An edge is twice its lower or left node, plus 1 if it is upright.
        int[] next = new int[2 * inside.length];
        Arrays.fill(next, NONE);
        List<Integer> edges = new ArrayList<>();
        for (int first : crossedCells(inside, size)) {
            link(first, size, inside, next, edges);
        }
        BitSet followers = new BitSet();
        edges.forEach(edge -> followers.set(next[edge]));
        // Open borders come first, so that each is followed from its start.
        List<Border> borders = new ArrayList<>();
        for (boolean open : new boolean[] {true, false}) {
            for (int edge : edges) {
                if (next[edge] != NONE && followers.get(edge) != open) {
                    borders.add(follow(edge, size, inside, next));
                }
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
    private static void link(int first, int size, boolean[] inside, int[] next, List<Integer> edges) {
        int[] corners = {first, first + 1, first + size + 1, first + size};
        int[] sides = {2 * first, 2 * (first + 1) + 1, 2 * (first + size), 2 * first + 1};
        for (int entry = 0; entry < 4; entry++) {
            if (!inside[corners[entry]] && inside[corners[(entry + 1) % 4]]) {
                int last = entry + 1;
                while (inside[corners[(last + 1) % 4]]) {
                    last++;
                }
                next[sides[entry]] = sides[last % 4];
                edges.add(sides[entry]);
            }
        }
    }

    /** Uses up the links that it follows. */
    private static Border follow(int start, int size, boolean[] inside, int[] next) {
        List<Crossing> crossings = new ArrayList<>();
        int edge = start;
        do {
            int one = edge / 2;
            int other = one + (edge % 2 == 0 ? 1 : size);
            crossings.add(inside[one] ? new Crossing(one, other) : new Crossing(other, one));
            int following = next[edge];
            next[edge] = NONE;
            edge = following;
        } while (edge != NONE && edge != start);
        return new Border(crossings, edge != NONE);
    }
}
