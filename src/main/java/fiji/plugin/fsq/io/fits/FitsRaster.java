package fiji.plugin.fsq.io.fits;

/** An image's pixels in FITS order: the lowest row first. The array is shared, not copied. */
public record FitsRaster(int width, int height, float[] values) {
    public FitsRaster {
        if ((long) width * height != values.length) {
            throw new IllegalArgumentException(values.length + " values do not fill " + width + " × " + height + ".");
        }
    }

    /** Bilinear, at a FITS pixel; NaN outside the image. */
    public float interpolated(double x, double y) {
        if (!(x >= 0.5 && x <= width + 0.5 && y >= 0.5 && y <= height + 0.5)) {
            return Float.NaN;
        }
        int column = Math.max(0, Math.min(width - 2, (int) x - 1));
        int row = Math.max(0, Math.min(height - 2, (int) y - 1));
        double right = Math.max(0, Math.min(1, x - 1 - column));
        double up = Math.max(0, Math.min(1, y - 1 - row));
        int first = row * width + column;
        return (float) ((1 - up) * ((1 - right) * values[first] + right * values[first + 1])
                + up * ((1 - right) * values[first + width] + right * values[first + width + 1]));
    }
}
