package fiji.plugin.fsq.geometry;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Follows the borders of a region on a square lattice, whose nodes are numbered row by row from 0. */
public final class MarchingSquares {
    /** A cell is numbered as its lower left node. Its corners and sides count round it from there, and an entry is 4 · cell + side. */
    private static final int SIDES = 4;

    private final boolean[] inside;
    private final int size;

    /** From a cell's number: to those of its corners, and to those of the cells beyond its sides. */
    private final int[] corners;

    private final int[] neighbors;
    /** Those that no border has followed yet. */
    private final BitSet entries = new BitSet();

    /** Two neighboring nodes that a border passes between. */
    public record Crossing(int inside, int outside) {}

    /** A closed border does not repeat its first crossing; an open one ends at the lattice's edge. */
    public record Border(List<Crossing> crossings, boolean closed) {
        public Border {
            crossings = List.copyOf(crossings);
        }
    }

    private MarchingSquares(boolean[] inside, int size) {
        this.inside = inside;
        this.size = size;
        corners = new int[] {0, 1, size + 1, size};
        neighbors = new int[] {-size, 1, size, -1};
    }

    /** The lattice has size × size nodes. Nodes that touch only diagonally are kept apart. */
    public static List<Border> borders(boolean[] inside, int size) {
        MarchingSquares lattice = new MarchingSquares(inside, size);
        for (int cell = lattice.nextMixed(0); cell >= 0; cell = lattice.nextMixed(cell + 1)) {
            lattice.addEntries(cell);
        }
        // Open borders come first, so that each is followed from its start.
        List<Border> borders = new ArrayList<>();
        for (boolean open : new boolean[] {true, false}) {
            for (int entry = lattice.entries.nextSetBit(0); entry >= 0; entry = lattice.entries.nextSetBit(entry + 1)) {
                if (!open || lattice.isOnEdge(entry / SIDES, entry % SIDES)) {
                    borders.add(lattice.follow(entry));
                }
            }
        }
        return borders;
    }

    /** The first cell from this one on whose corners differ, or −1. */
    private int nextMixed(int from) {
        for (int cell = from; cell < inside.length - size - 1; cell++) {
            boolean first = inside[cell];
            if ((inside[cell + 1] != first || inside[cell + size] != first || inside[cell + size + 1] != first)
                    && cell % size < size - 1) {
                return cell;
            }
        }
        return -1;
    }

    /** A border enters a cell by a side that leads into the region. */
    private void addEntries(int cell) {
        for (int side = 0; side < SIDES; side++) {
            if (!inside[corner(cell, side)] && inside[corner(cell, side + 1)]) {
                entries.set(SIDES * cell + side);
            }
        }
    }

    /** It leaves each cell by the next side that leads out of the region. */
    private Border follow(int start) {
        List<Crossing> crossings = new ArrayList<>();
        int entry = start;
        do {
            entries.clear(entry);
            int cell = entry / SIDES;
            int exit = (entry + 1) % SIDES;
            crossings.add(new Crossing(corner(cell, exit), corner(cell, entry)));
            while (inside[corner(cell, exit + 1)]) {
                exit = (exit + 1) % SIDES;
            }
            if (isOnEdge(cell, exit)) {
                crossings.add(new Crossing(corner(cell, exit), corner(cell, exit + 1)));
                return new Border(crossings, false);
            }
            entry = SIDES * (cell + neighbors[exit]) + (exit + 2) % SIDES;
        } while (entry != start);
        return new Border(crossings, true);
    }

    private int corner(int cell, int count) {
        return cell + corners[count % SIDES];
    }

    private boolean isOnEdge(int cell, int side) {
        int beyond = cell + neighbors[side];
        return beyond < 0 || beyond >= size * (size - 1) || beyond % size == size - 1;
    }
}
