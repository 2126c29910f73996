package fiji.plugin.fsq.validation;

import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.LensingCluster;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.option.OptionValues;
import fiji.plugin.fsq.simulation.MockCluster;
import fiji.plugin.fsq.simulation.MockHalo;
import fiji.plugin.fsq.testing.Simulated;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * A mock catalog for the halo fit.
 *
 * @param halos where they truly lie, the main one first
 */
record HaloCase(int cluster, Catalog catalog, List<Point> halos) {
    private static final List<Integer> HALOS = List.of(1, 2, 1, 3, 2, 1, 4);
    private static final List<Integer> SYSTEMS = List.of(4, 8, 15, 30, 60, 20);

    /** Runs of so many quads from the structured or the smooth mocks of Lasko et al., which have no redshifts. */
    static List<HaloCase> reference(String kind, int quads, int draws) {
        return Population.reference(kind).draws(quads, draws).stream()
                .map(draw -> new HaloCase(
                        draw.cluster(), draw.catalog(), List.of(draw.truth().center())))
                .toList();
    }

    /** Draws of 13 quads from each cluster, as an .ims file has them: without redshifts. */
    static List<HaloCase> secondHalo(long seed, int clusters, int draws) {
        OptionValues options = Simulated.options(
                "second_halo=0.5 central_images=false unknown_redshifts=1 seed=" + seed + " quads=" + 13 * draws);
        return IntStream.range(0, clusters)
                .parallel()
                .mapToObj(index -> of(MockCluster.simulate(options, index)))
                .flatMap(whole -> IntStream.range(0, draws)
                        .mapToObj(draw -> new HaloCase(
                                whole.cluster,
                                whole.catalog.withSystems(
                                        whole.catalog.systems().subList(13 * draw, 13 * draw + 13)),
                                whole.halos)))
                .toList();
    }

    /** One to four halos, and 4 to 60 systems with an observer's faults. */
    static List<MockCluster> likeReal(long seed, int count) {
        return IntStream.range(0, count)
                .parallel()
                .mapToObj(index -> MockCluster.simulate(
                        Simulated.options(
                                "elliptical=mass pixel_scale=0.25 member_galaxies=60 substructure=0.03 subhalos=25 noise=0.2 shear=0.02"
                                        + " central_images=false faint_limit=3 unknown_redshifts=0.3 wrong_redshifts=0.05 wrong_images=0.03"
                                        + " seed=" + seed + " halos=" + HALOS.get(index % HALOS.size()) + " systems="
                                        + SYSTEMS.get(index % SYSTEMS.size())),
                        index))
                .toList();
    }

    static HaloCase of(MockCluster mock) {
        return new HaloCase(
                mock.index(),
                mock.catalog(),
                mock.truth().halos().stream().map(MockHalo::center).toList());
    }

    HaloCase without(boolean sourceRedshifts, boolean lensRedshift) {
        Catalog bare = catalog.withSystems(catalog.systems().stream()
                .map(system -> sourceRedshifts ? system.withRedshift(OptionalDouble.empty(), false) : system)
                .toList());
        return new HaloCase(cluster, lensRedshift ? bare.withCluster(LensingCluster.UNKNOWN) : bare, halos);
    }

    Point nearestHalo(Point point) {
        return Collections.min(halos, Comparator.comparingDouble(point::distanceTo));
    }
}
