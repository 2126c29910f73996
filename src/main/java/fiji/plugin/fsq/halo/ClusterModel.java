package fiji.plugin.fsq.halo;

import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.geometry.Grid;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.geometry.Polygons;
import fiji.plugin.fsq.geometry.Square;
import fiji.plugin.fsq.lens.Lens;
import fiji.plugin.fsq.lens.LensPlane;
import fiji.plugin.fsq.lens.SampledLens;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A halo fit as a lens, in the catalog's frame. What takes time is made when it is first asked for. */
public final class ClusterModel {
    public static final int MAP_SIZE = 512;

    /** In the fit's unit: how far beyond the images and the halos the maps reach, and images are looked for. */
    private static final double MAPPED_MARGIN = 0.6;

    private static final double SEARCHED_MARGIN = 1.1;

    private final FitRound round;
    private final FittedLens fitted;
    private final Lens lens;
    private final List<Point> hull;
    private final LensPlane plane;
    private final boolean scaled;
    private SampledLens sampled;

    ClusterModel(FitRound round, List<Halo> halos) {
        this.round = round;
        fitted = FittedLens.of(round.fit());
        lens = fitted.exact();
        Catalog catalog = round.fit().images().catalog();
        hull = Polygons.hull(Stream.concat(
                        fitted.substructure().get(0).centers().stream(),
                        halos.stream().map(Halo::center))
                .toList());
        OptionalDouble arcsec = catalog.frame().arcsecPerUnit(halos.get(0).center());
        scaled = arcsec.isPresent() && catalog.cluster().redshift().isPresent();
        plane = DistancePrior.plane(
                catalog.cluster()
                        .redshift()
                        .orElse(Math.max(
                                0.1,
                                DistancePrior.TYPICAL_LENS_REDSHIFT
                                        + round.model().lensRedshiftShift())),
                arcsec.orElse(1));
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
        ImageConstraints images = round.fit().images();
        return IntStream.range(0, images.systems().size())
                .anyMatch(system -> images.distance(system).stated());
    }

    /** Whether masses and delays can be given: that also takes the cluster's redshift, and the size of a unit. */
    public boolean isPhysical() {
        return scaled && hasSourceRedshift();
    }

    /** 1 among the images, and falling to 0 where they no longer constrain the lens. */
    public double support(Point point) {
        return Math.max(0, 1 - Polygons.distanceOutside(hull, point) / (MAPPED_MARGIN * unit()));
    }

    public synchronized SampledLens sampled() {
        if (sampled == null) {
            Square square = Square.around(hull);
            sampled = fitted.sampledOn(new Grid(
                    square.middle(), 2 * (square.radius() + SEARCHED_MARGIN * unit()) / (MAP_SIZE - 1), MAP_SIZE));
        }
        return sampled;
    }

    /** About an Einstein radius. */
    public double unit() {
        return frame().unit();
    }

    FitRound round() {
        return round;
    }

    FitFrame frame() {
        return round.fit().images().frame();
    }
}
