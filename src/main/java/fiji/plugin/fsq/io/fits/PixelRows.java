package fiji.plugin.fsq.io.fits;

import java.io.IOException;

/** Gives an image's rows as true values, with NaN where they are blank. Ask for them from the bottom up. */
@FunctionalInterface
interface PixelRows {
    /** Fills the array with a row's values, from the first column that the source was made for. Rows count from 0. */
    void read(int row, double[] values) throws IOException;
}
