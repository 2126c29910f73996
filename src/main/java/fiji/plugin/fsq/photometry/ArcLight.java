package fiji.plugin.fsq.photometry;

import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Ellipse;
import fiji.plugin.fsq.geometry.Point;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.imglib2.Interval;
import net.imglib2.util.Intervals;

/** A picture, made ready for following its lensed images pixel by pixel. */
public final class ArcLight {
    private static final double CELL_ARCSEC = 0.1;
    private static final double MARGIN_ARCSEC = 20;
    private static final double NARROWEST_CELLS = 0.9;

    /** The filter's wide Gaussian over its narrow one: it keeps an arc, and takes away the galaxy under it. */
    private static final double WIDE = 8;

    /** An image ends where it has fallen to so many σ, or to this share of its peak. */
    private static final double RIM_SIGMAS = 2.5;

    private static final double RIM_SHARE = 0.04;

    /** Stars are looked for among so many of the sharpest peaks above so many σ. */
    private static final int MOST_PEAKS = 50;

    private static final double STAR_SIGMAS = 20;
    private static final int STAR_REACH_CELLS = 6;

    /** Narrower peaks are hot pixels or cosmic rays. */
    private static final double LEAST_STAR_SIGMA_PX = 0.5;

    /** So many of the narrowest peaks are taken for stars, if they are at most this much wider than the first. */
    private static final int STARS = 5;

    private static final double ALIKE = 1.2;

    /** The σ that a point gains if it falls between two pixels. The narrowest stars are only those that fell on one. */
    private static final double BETWEEN_PIXELS = 0.5;

    /** They may be small galaxies, and a real PSF is no Gaussian. */
    private static final double PSF_ERROR = 0.1;

    /** If few of them agree, or there is none. */
    private static final double LONE_PSF_ERROR = 0.25;

    private static final double USUAL_FWHM_PX = 2;

    private static final List<Point> AXES = Point.directions(8).subList(0, 4);

    private final Picture picture;
    private final BinnedLight light;
    private final Raster filtered;
    private final double noise;

    /**
     * The light that is joined to a listed image.
     *
     * @param places the middles of its cells, in the catalog's frame
     * @param height of the filtered light at the image
     */
    public record Segment(List<Point> places, double height) {}

    /** @throws FsqException if the picture shows nothing around the catalog's images */
    public ArcLight(Picture picture, Progress progress) {
        this.picture = picture;
        light = BinnedLight.of(picture, CELL_ARCSEC, MARGIN_ARCSEC, progress);
        double sigma = Math.max(NARROWEST_CELLS, light.cells(CELL_ARCSEC));
        filtered = light.total().bandPassed(sigma, WIDE * sigma);
        noise = light.noiseOf(filtered, sigma);
    }

    public Picture picture() {
        return picture;
    }

    /** What the values of each band of a {@link Stamp} were multiplied by. */
    public List<Double> gains() {
        return light.gains().stream().filter(gain -> gain != 0).toList();
    }

    /** Whether the picture has data at a position of the catalog. */
    public boolean covers(Point position) {
        return light.covers(cellOf(position));
    }

    /** At a position that the picture covers. It has no places if nothing shows there. */
    public Segment segmentAt(Point position) {
        Point listed = cellOf(position);
        int top = IntStream.range(0, 25)
                .mapToObj(near -> listed.plus(new Point(near % 5 - 2, Math.floorDiv(near, 5) - 2)))
                .filter(filtered::contains)
                .map(filtered::cellAt)
                .max(Comparator.comparingDouble(filtered::at))
                .orElseThrow();
        double height = filtered.at(top);
        double rim = Math.max(RIM_SIGMAS * noise, RIM_SHARE * height);
        List<Integer> cells = height > rim ? filtered.hill(top, rim, Double.POSITIVE_INFINITY) : List.of();
        return new Segment(
                cells.stream()
                        .map(cell -> picture.toCatalog().apply(light.toPixel().apply(filtered.middleOf(cell))))
                        .toList(),
                height);
    }

    /** A Gaussian as wide as the thinnest bright sources, since nothing is thinner than the PSF. */
    public Psf measuredPsf() {
        List<Ellipse> cores = filtered.peaks(STAR_SIGMAS * noise, STAR_REACH_CELLS + 1).stream()
                .filter(peak -> light.covers(peak.cell()))
                .sorted(Comparator.comparingDouble(this::bluntness))
                .limit(MOST_PEAKS)
                .map(peak -> coreAt(light.toPixel().apply(peak.cell())))
                .filter(core -> core.b() > LEAST_STAR_SIGMA_PX)
                .sorted(Comparator.comparingDouble(Ellipse::b))
                .toList();
        if (cores.isEmpty()) {
            return Psf.gaussian(USUAL_FWHM_PX).withError(LONE_PSF_ERROR);
        }
        double alike = ALIKE * cores.get(0).b();
        double[] points = cores.stream()
                .filter(core -> core.a() < Math.hypot(alike, BETWEEN_PIXELS))
                .mapToDouble(Ellipse::meanRadius)
                .toArray();
        double[] stars = points.length >= STARS
                ? points
                : cores.stream()
                        .limit(STARS)
                        .mapToDouble(Ellipse::b)
                        .filter(sigma -> sigma < alike)
                        .toArray();
        return Psf.gaussian(Psf.FWHM_PER_SIGMA * Robust.median(DoubleStream.of(stars)))
                .withError(2 * stars.length > STARS ? PSF_ERROR : LONE_PSF_ERROR);
    }

    /** The share of its height that a peak keeps two cells away, in the direction in which it falls most. */
    private double bluntness(Raster.Peak peak) {
        return AXES.stream()
                        .map(step -> step.times(2))
                        .mapToDouble(step -> filtered.between(peak.cell().plus(step))
                                + filtered.between(peak.cell().minus(step)))
                        .min()
                        .orElseThrow()
                / (2 * peak.height());
    }

    private Ellipse coreAt(Point pixel) {
        long reach = Math.round(STAR_REACH_CELLS * light.toPixel().scale());
        long x = Math.round(pixel.x());
        long y = Math.round(pixel.y());
        Raster star = read(Intervals.createMinMax(x - reach, y - reach, x + reach, y + reach), 1)
                .total();
        Point middle = new Point(reach, reach);
        double sky = Robust.median(star.sample(cell -> star.middleOf(cell).distanceTo(middle) > reach - 1));
        return Psf.coreAt(star.filled(cell -> star.at(cell) - sky), middle);
    }

    /** Those of the given pixels that the picture has, with all that shines in them. */
    public Stamp stamp(Interval pixels, int bin) {
        return new Stamp(read(Intervals.intersect(pixels, picture.whole()), bin));
    }

    private BinnedLight read(Interval part, int bin) {
        Affine toPixel = BinnedLight.cellsToPixels(part, bin);
        List<Raster> bands = IntStream.range(0, picture.bands().size())
                .filter(band -> light.gains().get(band) != 0)
                .mapToObj(band -> Raster.binned(picture.bands().get(band), part, bin, Progress.NONE)
                        .times(light.gains().get(band)))
                .toList();
        Raster total = Raster.mean(bands);
        Affine toCoarse = toPixel.then(light.toPixel().inverse());
        BitSet blank = new BitSet();
        for (int cell = 0; cell < total.size(); cell++) {
            Point coarse = toCoarse.apply(total.middleOf(cell));
            blank.set(cell, Float.isNaN(total.at(cell)) || filtered.contains(coarse) && !light.covers(coarse));
        }
        List<Raster> aboveSky =
                bands.stream().map(band -> BinnedLight.aboveSky(band, blank)).toList();
        return new BinnedLight(
                aboveSky,
                Raster.mean(aboveSky),
                blank,
                toPixel,
                bin * picture.arcsecPerPixel(),
                light.gains(),
                light.leastNoise());
    }

    private Point cellOf(Point position) {
        return light.toPixel().inverse().apply(picture.toPixel().apply(position));
    }
}
