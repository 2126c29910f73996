package fiji.plugin.fsq.halo.posterior;

import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.geometry.Grid;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.geometry.Polygons;
import fiji.plugin.fsq.geometry.Square;
import fiji.plugin.fsq.halo.fit.HaloFit;
import fiji.plugin.fsq.halo.fit.ImageConstraints;
import fiji.plugin.fsq.halo.fit.Mode;
import fiji.plugin.fsq.halo.model.DistanceRatioPrior;
import fiji.plugin.fsq.halo.model.FitFrame;
import fiji.plugin.fsq.halo.model.Priors;
import fiji.plugin.fsq.lens.Lens;
import fiji.plugin.fsq.lens.LensPlane;
import fiji.plugin.fsq.lens.SampledLens;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A halo fit as a lens, in the catalog's frame. What takes time is made when it is first asked for. */
public final class MassModel {
    public static final int MAP_SIZE = 512;

    /** In the fit's unit: how far beyond the images and the halos the maps reach, and images are looked for. */
    private static final double MAPPED_MARGIN = 0.6;

    private static final double SEARCHED_MARGIN = 1.1;

    private final HaloFit fit;
    private final List<Halo> halos;
    private final double sourceRedshift;
    private final Mode mode;
    private final FittedLens fitted;
    private final Lens lens;
    private final List<Point> hull;
    private final LensPlane plane;
    private final boolean scaled;
    private SampledLens sampled;
    private MassMaps maps;
    private List<SystemPrediction> predictions;

    /** The maps are for a source at this redshift. */
    public MassModel(HaloFit fit, boolean calibrated, double sourceRedshift) {
        this.fit = fit;
        this.sourceRedshift = sourceRedshift;
        halos = fit.halos().stream()
                .map(clump -> Halo.of(fit, clump, calibrated))
                .toList();
        mode = fit.best();
        fitted = FittedLens.of(mode.objective());
        lens = fitted.exact();
        Catalog catalog = mode.images().catalog();
        hull = Polygons.hull(Stream.concat(
                        fitted.substructure().get(0).centers().stream(),
                        halos.stream().map(Halo::center))
                .toList());
        OptionalDouble arcsec = catalog.frame().arcsecPerUnit(halos.get(0).center());
        scaled = arcsec.isPresent() && catalog.cluster().redshift().isPresent();
        plane = DistanceRatioPrior.plane(
                catalog.cluster()
                        .redshift()
                        .orElse(Math.max(
                                0.1,
                                Priors.TYPICAL_LENS_REDSHIFT + mode.parameters().lensRedshiftShift())),
                arcsec.orElse(1));
    }

    public HaloFit fit() {
        return fit;
    }

    /** The main one first. */
    public List<Halo> halos() {
        return halos;
    }

    public Halo nearest(Point point) {
        return Collections.min(
                halos, Comparator.comparingDouble(halo -> halo.center().distanceTo(point)));
    }

    public synchronized MassMaps maps() {
        if (maps == null) {
            maps = new MassMaps(this, sourceRedshift);
        }
        return maps;
    }

    public synchronized List<SystemPrediction> predictions() {
        if (predictions == null) {
            predictions = new ImagePredictor(this).all();
        }
        return predictions;
    }

    /** For a source at the redshift of {@link #plane}. */
    public Lens lens() {
        return lens;
    }

    /** With an assumed redshift where the cluster's is unknown. */
    public LensPlane plane() {
        return plane;
    }

    /** Whether any source has a redshift. Without one, a lens of any mass could make the same images. */
    public boolean hasSourceRedshift() {
        ImageConstraints images = mode.images();
        return IntStream.range(0, images.systems().size())
                .anyMatch(system -> images.distanceRatio(system).stated());
    }

    /** Whether masses and delays can be given: that also takes the cluster's redshift, and the size of a unit. */
    public boolean isPhysical() {
        return scaled && hasSourceRedshift();
    }

    /** 1 among the images, and falling to 0 where they no longer constrain the lens. */
    public double support(Point point) {
        return Math.max(0, 1 - Polygons.distanceOutside(hull, point) / (MAPPED_MARGIN * unit()));
    }

    public SampledLens sampled() {
        synchronized (fitted) {
            if (sampled == null) {
                Square square = Square.around(hull);
                sampled = fitted.sampledOn(new Grid(
                        square.middle(), 2 * (square.radius() + SEARCHED_MARGIN * unit()) / (MAP_SIZE - 1), MAP_SIZE));
            }
            return sampled;
        }
    }

    /** About an Einstein radius. */
    public double unit() {
        return frame().unit();
    }

    Mode mode() {
        return mode;
    }

    FitFrame frame() {
        return mode.images().frame();
    }
}
