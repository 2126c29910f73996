package fiji.plugin.fsq.io.fits;

import fiji.plugin.fsq.geometry.Affine;

/** A rectangle of an image's FITS pixels, ends included, of which every bin × bin are averaged into one. */
public record PixelSection(int left, int right, int bottom, int top, int bin) {
    /** Columns and rows that do not fill a bin are left out. */
    public int width() {
        return (right - left + 1) / bin;
    }

    public int height() {
        return (top - bottom + 1) / bin;
    }

    /** From the whole image's FITS pixels into the section's. */
    public Affine toPixel() {
        return new Affine(1.0 / bin, 0, 0, 1.0 / bin, 0.5 - (left - 0.5) / bin, 0.5 - (bottom - 0.5) / bin);
    }
}
