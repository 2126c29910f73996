package fiji.plugin.fsq.io.fits;

/** An image's pixels in FITS order: the lowest row first. The array is shared, not copied. */
public record Raster(int width, int height, float[] values) {
    public Raster {
        if ((long) width * height != values.length) {
            throw new IllegalArgumentException(values.length + " values do not fill " + width + " × " + height + ".");
        }
    }
}
