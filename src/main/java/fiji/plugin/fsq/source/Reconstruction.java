package fiji.plugin.fsq.source;

import fiji.plugin.fsq.base.Lazy;
import fiji.plugin.fsq.base.Parallel;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Ellipse;
import fiji.plugin.fsq.geometry.Grid;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.geometry.Spread;
import fiji.plugin.fsq.lens.Cosmology;
import fiji.plugin.fsq.lens.CurveTracer;
import fiji.plugin.fsq.lens.LensPlane;
import fiji.plugin.fsq.photometry.Picture;
import fiji.plugin.fsq.photometry.Psf;
import fiji.plugin.fsq.photometry.Raster;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** A system's source, from all of its images at once. */
public final class Reconstruction {
    static final String STAGE = "Reconstructing the source";

    /** The first rounds, on a coarse grid, align the images and find where the source is bright. */
    private static final int COARSE_ROUNDS = 4;

    /** From this round on, the images agree well enough for other light to be told from the source's. */
    private static final int CLEANING_ROUND = 2;

    private static final int FEWEST_NODES = 300;
    private static final int MOST_NODES = 1000;
    private static final int CELLS_PER_NODE = 10;

    /** The grid shrinks to so many half-light radii, but to no less than this share of the masks. */
    private static final double GRID_RADII = 6;

    private static final double LEAST_GRID_SHARE = 0.15;

    private static final int CURVE_NODES = 400;

    private final SourceData data;
    private final SystemLens lens;
    private final Footprint footprint;
    private final List<Patch> patches;
    private final Inversion inversion;
    private final List<SourceMap> bands;
    private final Lazy<Optional<SourceSize>> size = new Lazy<>(this::measure);

    /**
     * One image beside its model, on a part of the picture. Outside the mask the model and the residual are NaN.
     *
     * @param image its place in the system, from 0
     * @param data each band, without the sky and the galaxies in front
     * @param residual of the bands' mean, in σ, without the intruders
     * @param intruders the fainter neighbors that the data still show, in units of the sky's noise
     */
    public record Comparison(
            int image, Affine toPixel, List<Raster> data, List<Raster> model, Raster residual, Raster intruders) {}

    private Reconstruction(
            SourceData data,
            SystemLens lens,
            Footprint footprint,
            List<Patch> listed,
            boolean mayShrink,
            Progress progress) {
        this.data = data;
        this.lens = lens;
        this.footprint = footprint;
        List<Patch> aligned = listed;
        Optional<Inversion> earlier = Optional.empty();
        double radius = footprint.radius();
        double core = radius;
        for (int round = 0; round < COARSE_ROUNDS; round++) {
            Inversion coarse =
                    new Inversion(new SourceGrid(radius, core, FEWEST_NODES), aligned, earlier, true, progress);
            SourceMap source = coarse.source();
            aligned = refined(coarse, round, progress);
            earlier = Optional.of(coarse);
            Ellipse half = source.halfLight(source.moments());
            double needed =
                    Math.max(half.center().length() + GRID_RADII * half.a(), LEAST_GRID_SHARE * footprint.radius());
            core = half.center().length() + half.a();
            radius = mayShrink && needed < radius ? needed : radius;
        }
        int cells =
                aligned.stream().mapToInt(patch -> patch.projection().size()).sum();
        int nodes = Math.max(FEWEST_NODES, Math.min(MOST_NODES, cells / CELLS_PER_NODE));
        inversion = new Inversion(new SourceGrid(radius, core, nodes), aligned, earlier, false, progress);
        patches = inversion.leveled();
        bands = inversion.bands();
    }

    private static List<Patch> refined(Inversion coarse, int round, Progress progress) {
        List<Patch> aligned = coarse.aligned();
        if (round == 0) {
            // The first source is too rough to say which light is not its own.
            return aligned;
        }
        List<SourceMap> colors = coarse.bands();
        SourceMap missed = coarse.missedIn(aligned);
        return Parallel.map(aligned, STAGE, progress, patch -> {
            Patch cleaned = round == CLEANING_ROUND ? patch.cleanedBeside(colors) : patch;
            return (round >= CLEANING_ROUND ? cleaned.withoutIntruders(colors, missed) : cleaned).wary(colors, missed);
        });
    }

    /** @throws FsqException if the picture shows none of the images, or if their masks are too large */
    public static Reconstruction of(SourceData data, SystemLens lens, SourceLimits limits, Progress progress) {
        Footprint footprint = new Footprint(data, lens, limits);
        List<Patch> listed = footprint.patches(progress);
        return new Reconstruction(data, lens, footprint, listed, limits.width().isEmpty(), progress);
    }

    public ImageSystem system() {
        return lens.system();
    }

    /** The places in the system, from 0, of the images that were used. */
    public List<Integer> images() {
        return patches.stream().map(Patch::image).toList();
    }

    public Picture picture() {
        return data.light().picture();
    }

    /** Whether the picture's values are known to be in proportion to flux. */
    public boolean isLinear() {
        return data.linear();
    }

    /** Its FWHM, where the picture's scale is known. */
    public OptionalDouble psfArcsec() {
        return arcsecPerUnit().isPresent()
                ? OptionalDouble.of(psf().fwhmPx() * picture().arcsecPerPixel())
                : OptionalDouble.empty();
    }

    boolean isSelected() {
        return footprint.isSelected();
    }

    Psf psf() {
        return data.psf();
    }

    /** On a scale that all bands share, as the comparisons are. */
    public List<SourceMap> bands() {
        return bands;
    }

    /** Each band as {@link SourceMap#sampled}, as bright as a pixel of the picture would show it above the sky. */
    public List<Raster> inPictureUnits(int side) {
        return IntStream.range(0, bands().size())
                .mapToObj(band -> bands().get(band)
                        .sampled(side)
                        .times(1 / data.light().gains().get(band)))
                .toList();
    }

    /** Empty unless the picture {@link #isLinear}. */
    public Optional<SourceSize> size() {
        return size.get();
    }

    private Optional<SourceSize> measure() {
        return !isLinear() || !(inversion.source().flux() > 0)
                ? Optional.empty()
                : Optional.of(SourceSize.of(
                        inversion,
                        patches,
                        lens,
                        picture().toCatalog(),
                        psf().fwhmPx() * footprint.unitsPerPixel(),
                        psf().error()));
    }

    /** The catalog's units in one pixel of the picture. */
    public double unitsPerPixel() {
        return footprint.unitsPerPixel();
    }

    public OptionalDouble arcsecPerUnit() {
        return picture().catalog().frame().arcsecPerUnit(Point.mean(system().positions()));
    }

    public Cosmology cosmology() {
        return lens.cosmology();
    }

    /** At the source's redshift. */
    public OptionalDouble kpcPerUnit() {
        return system().redshift().stream()
                .flatMap(redshift -> arcsecPerUnit().stream()
                        .map(arcsec -> new LensPlane(cosmology(), redshift, LensPlane.FARTHEST, arcsec).kpcPerUnit()))
                .findFirst();
    }

    /** In the frame of the source's maps. */
    public List<List<Point>> caustics() {
        Spread images = Spread.of(system().positions());
        Grid around = new Grid(images.mean(), 3 * (images.reach() + footprint.radius()) / CURVE_NODES, CURVE_NODES);
        return CurveTracer.trace(lens.lens(), lens.efficiency(), around).stream()
                .map(curve ->
                        curve.points().stream().map(footprint.rays()::sourceOf).toList())
                .toList();
    }

    /** For each image that was used. */
    public List<Comparison> comparisons() {
        return patches.stream().map(this::compare).toList();
    }

    /** One of those images, by its place among them, beside what the others alone predict for it at its listed position. */
    public Comparison leftOut(int index, Progress progress) {
        List<Patch> listed = footprint.patches(progress);
        List<Patch> others =
                listed.stream().filter(patch -> patch != listed.get(index)).toList();
        return new Reconstruction(data, lens, footprint, others, true, progress).compare(listed.get(index));
    }

    /** Each band as the picture would show it, if the listed images had a counterpart at a position: so many pixels to each side of it. */
    public List<Raster> drawnAt(Point position, double radiusPx) {
        Raster kernel = psf().kernel(Projection.RAY_VARIANCE);
        int shown = 2 * (int) Math.round(radiusPx / psf().bin()) + 1;
        int side = shown + kernel.width() - 1;
        Raster cells = Raster.blank(side, side);
        Point middle = cells.middleOf(cells.size() / 2);
        Point pixel = picture().toPixel().apply(position);
        Rays rays = new Rays(lens, List.of(position), footprint.rays().knot());
        TracedCells traced = TracedCells.of(
                cells,
                cell -> rays.sourceOf(picture()
                        .toCatalog()
                        .apply(pixel.plus(cell.minus(middle).times(psf().bin())))));
        Projection projection = new Projection(traced, kernel, cell -> true);
        return bands.stream()
                .map(projection::imageOf)
                .map(values -> Raster.blank(shown, shown).filled(cell -> values[cell]))
                .toList();
    }

    private Comparison compare(Patch patch) {
        return new Comparison(
                patch.image(),
                patch.toPixel(),
                patch.light().cleaned().bands(),
                patch.models(bands),
                patch.residual(inversion.source(), patch.fullWeights()),
                patch.light().intruders().times(1 / patch.light().noise()));
    }
}
