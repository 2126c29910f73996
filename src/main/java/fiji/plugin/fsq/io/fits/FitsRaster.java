package fiji.plugin.fsq.io.fits;

/** An image's pixels in FITS order: the lowest row first. The array is shared, not copied. */
public record FitsRaster(int width, int height, float[] values) {
    public FitsRaster {
        if ((long) width * height != values.length) {
            throw new IllegalArgumentException(values.length + " values do not fill " + width + " × " + height + ".");
        }
    }
}
