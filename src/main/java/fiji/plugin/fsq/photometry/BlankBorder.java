package fiji.plugin.fsq.photometry;

import java.util.BitSet;

/** The cells of a band that hold no data: those with no value, and any area of one value that touches the edge. */
final class BlankBorder {
    /** In cells: a border's edge is blurred by resampling and by JPEG's compression. */
    private static final int FRINGE = 2;

    private BlankBorder() {}

    static BitSet of(Raster band) {
        int width = band.width();
        BitSet blank = new BitSet();
        int[] found = new int[band.size()];
        int count = 0;
        for (int cell = 0; cell < band.size(); cell++) {
            boolean onEdge = cell < width || cell >= band.size() - width || (cell + 1) % width < 2;
            if (onEdge && isFlat(band, cell)) {
                blank.set(cell);
                found[count++] = cell;
            }
        }
        int[] steps = {1, -1, width, -width};
        for (int next = 0; next < count; next++) {
            for (int step : steps) {
                int cell = found[next] + step;
                if (cell >= 0 && cell < band.size() && !blank.get(cell) && isFlat(band, cell)) {
                    blank.set(cell);
                    found[count++] = cell;
                }
            }
        }
        return withFringe(blank, band);
    }

    private static BitSet withFringe(BitSet flat, Raster band) {
        int width = band.width();
        BitSet blank = new BitSet();
        for (int cell = 0; cell < band.size(); cell++) {
            if (flat.get(cell)) {
                int x = cell % width;
                for (int y = Math.max(0, cell / width - FRINGE); y <= cell / width + FRINGE && y < band.height(); y++) {
                    blank.set(y * width + Math.max(0, x - FRINGE), y * width + Math.min(width, x + FRINGE + 1));
                }
            } else if (!Float.isFinite(band.at(cell))) {
                blank.set(cell);
            }
        }
        return blank;
    }

    /** Whether it equals all its neighbors. */
    private static boolean isFlat(Raster band, int cell) {
        int x = cell % band.width();
        int y = cell / band.width();
        for (int near = 0; near < 9; near++) {
            if (Float.compare(band.at(x + near % 3 - 1, y + near / 3 - 1), band.at(cell)) != 0) {
                return false;
            }
        }
        return true;
    }
}
