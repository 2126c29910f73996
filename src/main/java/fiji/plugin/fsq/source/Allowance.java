package fiji.plugin.fsq.source;

import fiji.plugin.fsq.geometry.Point;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The unknowns that one patch adds to an inversion: a step of its {@link Warp}, and what is left of its sky at the corners of coarse
 * squares and as a whole. Each is counted in its prior σ.
 */
final class Allowance {
    /** A square's side is at least so many cells and this share of the mask's width, and a mask holds at most so many squares. */
    private static final double LEAST_SIDE = 6;

    private static final double LEAST_WIDTHS = 0.75;
    private static final double MOST_SQUARES = 20;

    /** The σ of the level of the whole sky, over that of one corner. */
    private static final double LEVEL_ERROR = 2;

    private final Patch patch;
    private final int first;
    private final List<double[]> slopes;
    private final double skyError;
    private final double side;

    /** For each cell of the mask, the unknowns at the four corners of its square. */
    private final int[] corners;

    private final int end;

    /** Its unknowns are numbered from the given one. Without a source to align the patch with, it keeps its warp. */
    Allowance(Patch patch, int first, Optional<SourceMap> source) {
        this.patch = patch;
        this.first = first;
        slopes = source.map(patch::slopes).orElse(List.of());
        skyError = patch.skyError();
        int cells = patch.projection().size();
        side = Math.max(
                Math.max(LEAST_SIDE, LEAST_WIDTHS * 2 * patch.cutout().gapCells()), Math.sqrt(cells / MOST_SQUARES));
        corners = new int[4 * cells];
        Map<Point, Integer> numbers = new HashMap<>();
        Arrays.setAll(
                corners,
                corner -> numbers.computeIfAbsent(placeOf(corner), place -> first + slopes.size() + numbers.size()));
        end = first + slopes.size() + numbers.size() + 1;
    }

    /** In sides. */
    private Point placeOf(int corner) {
        Point cell = patch.middleOf(corner / 4).times(1 / side);
        return new Point(Math.floor(cell.x()) + corner % 2, Math.floor(cell.y()) + Math.floorDiv(corner % 4, 2));
    }

    Patch patch() {
        return patch;
    }

    int first() {
        return first;
    }

    /** The number after its last unknown's. */
    int end() {
        return end;
    }

    /** Where the prior of an unknown has its middle: a step counts from the present warp. */
    double expected(int unknown) {
        return unknown - first < slopes.size() ? -patch.warp().terms()[unknown - first] : 0;
    }

    /** What its unknowns add to one cell of the mask. */
    void sharesIn(int index, SourceGrid.Shares shares) {
        for (int term = 0; term < slopes.size(); term++) {
            shares.add(first + term, slopes.get(term)[index]);
        }
        skyIn(index, shares);
    }

    private void skyIn(int index, SourceGrid.Shares shares) {
        shares.add(end - 1, LEVEL_ERROR * skyError);
        for (int corner = 4 * index; corner < 4 * index + 4; corner++) {
            Point offset = patch.middleOf(index).times(1 / side).minus(placeOf(corner));
            shares.add(corners[corner], skyError * (1 - Math.abs(offset.x())) * (1 - Math.abs(offset.y())));
        }
    }

    /** In each cell of the mask, by a solution for all the unknowns. */
    double[] sky(double[] solution) {
        double[] sky = new double[patch.projection().size()];
        for (int index = 0; index < sky.length; index++) {
            int cell = index;
            skyIn(cell, (unknown, share) -> sky[cell] += share * solution[unknown]);
        }
        return sky;
    }

    /** The patch after the step that a solution gives its warp. */
    Patch warped(double[] solution) {
        return slopes.isEmpty() ? patch : patch.warpedBy(Arrays.copyOfRange(solution, first, first + Warp.TERMS));
    }
}
