package fiji.plugin.fsq.photometry;

import fiji.plugin.fsq.geometry.Covariance;
import fiji.plugin.fsq.geometry.Ellipse;
import fiji.plugin.fsq.geometry.Point;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * How the picture blurs a point.
 *
 * @param image of a star, in samples of any size; its values need not add up to 1
 * @param error of the FWHM, as a share of it
 * @param center of the star, in those samples
 */
public record Psf(Raster image, Point center, double pixelsPerSample, double fwhmPx, double error) {
    public static final double FWHM_PER_SIGMA = 2.3548;

    private static final int SAMPLES_PER_SIGMA = 8;

    /** In FWHM: wings beyond this act as a background. */
    private static final double REACH = 2;

    private static final double FAINTEST_SHARE = 1e-3;

    /** Cells are binned until the FWHM spans fewer than twice so many, since finer ones only cost time. */
    private static final double LEAST_FWHM_CELLS = 2;

    public static Psf gaussian(double fwhmPx) {
        int side = 10 * SAMPLES_PER_SIGMA + 1;
        Raster blank = Raster.blank(side, side);
        Point center = blank.middleOf(side * side / 2);
        Raster image = blank.filled(cell ->
                Math.exp(-Math.pow(blank.middleOf(cell).distanceTo(center) / SAMPLES_PER_SIGMA, 2) / 2));
        return new Psf(image, center, fwhmPx / FWHM_PER_SIGMA / SAMPLES_PER_SIGMA, fwhmPx, 0);
    }

    Psf withError(double share) {
        return new Psf(image, center, pixelsPerSample, fwhmPx, share);
    }

    /** From a picture of one star without sky; empty if it shows none. */
    public static Optional<Psf> of(Raster star, double pixelsPerSample) {
        Raster image = star.filled(cell -> Float.isFinite(star.at(cell)) ? star.at(cell) : 0);
        return image.peaks(0, 1).stream().findFirst().map(peak -> {
            Ellipse core = coreAt(image, peak.cell());
            return new Psf(
                    image, core.center(), pixelsPerSample, FWHM_PER_SIGMA * core.meanRadius() * pixelsPerSample, 0);
        });
    }

    /** The 1σ ellipse of the Gaussian that fits a peak best. */
    static Ellipse coreAt(Raster image, Point peak) {
        return image.moments(new Ellipse(peak, 1, 1, 0), 2, Covariance.ZERO, 12).scaled(Math.sqrt(2));
    }

    /** The side, in pixels, of the cells in which a picture with this PSF is worth reading. */
    public int bin() {
        return (int) Math.max(1, fwhmPx / LEAST_FWHM_CELLS);
    }

    /**
     * On those cells, with an odd side and a sum of 1.
     *
     * @param knownVariance in cells²: a blur along each axis that the light has had already, and that is taken out of the kernel
     */
    public Raster kernel(double knownVariance) {
        int reach = (int) Math.ceil(REACH * fwhmPx / bin());
        int side = 2 * reach + 1;
        Raster blank = Raster.blank(side, side);
        Raster kernel = blank.filled(cell -> {
            Point offset = blank.middleOf(cell).minus(new Point(reach, reach));
            double around = Point.directions(4).stream()
                    .mapToDouble(step -> inCell(offset.plus(step)))
                    .sum();
            return inCell(offset) - knownVariance / 2 * (around - 4 * inCell(offset));
        });
        double faintest = FAINTEST_SHARE * kernel.at(reach, reach);
        Raster cut = kernel.filled(cell -> Math.abs(kernel.at(cell)) < faintest ? 0 : kernel.at(cell));
        return cut.times(1 / cut.sample(cell -> true).sum());
    }

    private double inCell(Point offset) {
        int bin = bin();
        return IntStream.range(0, bin * bin)
                .mapToObj(
                        pixel -> new Point(pixel % bin - (bin - 1) / 2.0, Math.floorDiv(pixel, bin) - (bin - 1) / 2.0))
                .map(within -> center.plus(offset.times(bin).plus(within).times(1 / pixelsPerSample)))
                .filter(image::contains)
                .mapToDouble(image::between)
                .sum();
    }
}
