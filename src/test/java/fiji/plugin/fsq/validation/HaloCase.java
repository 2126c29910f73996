package fiji.plugin.fsq.validation;

import fiji.plugin.fsq.analysis.Analysis;
import fiji.plugin.fsq.analysis.Report;
import fiji.plugin.fsq.analysis.Settings;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.MemberGalaxy;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.lens.Lens;
import fiji.plugin.fsq.option.OptionValues;
import fiji.plugin.fsq.simulation.MockCluster;
import fiji.plugin.fsq.simulation.MockHalo;
import fiji.plugin.fsq.testing.Simulated;
import fiji.plugin.fsq.testing.SmoothedPeaks;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A mock catalog for the halo fit.
 *
 * @param halos where they were put, the main one first
 * @param lens the true one; empty for the reference mocks, whose peak is taken to be where their halo was put
 */
record HaloCase(Catalog catalog, List<Point> halos, Optional<Lens> lens) {
    private static final List<Integer> HALOS = List.of(1, 2, 1, 3, 2, 1, 4);
    private static final List<Integer> SYSTEMS = List.of(4, 8, 15, 30, 60, 20);
    private static final String LIKE_REAL =
            "elliptical=mass member_galaxies=60 substructure=0.03 subhalos=25 noise=0.2 shear=0.02"
                    + " central_images=false faint_limit=3 unknown_redshifts=0.3 wrong_redshifts=0.05 wrong_images=0.03 ";

    /** Runs of so many quads from the structured or the smooth mocks of Lasko et al., which have no redshifts. */
    static List<HaloCase> reference(String kind, int quads, int draws) {
        return Population.reference(kind).draws(quads, draws).stream()
                .map(draw -> new HaloCase(draw.catalog(), List.of(draw.truth().center()), Optional.empty()))
                .toList();
    }

    /** The same, with the lens that the last 64 quads of each cluster give in place of the true one. No draw holds any of those. */
    static List<HaloCase> referenceAgainstOtherQuads(int quads, int draws) {
        Population population = Population.reference("structured");
        List<Lens> lenses = population.clusters().parallelStream()
                .map(cluster -> {
                    List<ImageSystem> all = cluster.catalog().systems();
                    Catalog last = cluster.catalog().withSystems(all.subList(all.size() - 64, all.size()));
                    return ModelValidation.model(last).lens();
                })
                .toList();
        return population.draws(quads, draws).stream()
                .map(draw -> new HaloCase(
                        draw.catalog(), List.of(draw.truth().center()), Optional.of(lenses.get(draw.cluster()))))
                .toList();
    }

    /** Draws of 13 quads from each cluster, as an .ims file has them: without redshifts. */
    static List<HaloCase> secondHalo(long seed, int clusters, int draws) {
        OptionValues options = Simulated.options(
                "second_halo=0.5 central_images=false unknown_redshifts=1 seed=" + seed + " quads=" + 13 * draws);
        return IntStream.range(0, clusters)
                .parallel()
                .mapToObj(index -> MockCluster.simulate(options, index))
                .flatMap(mock -> IntStream.range(0, draws)
                        .mapToObj(draw -> of(
                                mock,
                                mock.catalog()
                                        .withSystems(mock.catalog().systems().subList(13 * draw, 13 * draw + 13)))))
                .toList();
    }

    /** One to four halos, and 4 to 60 systems with an observer's faults. */
    static List<MockCluster> likeReal(long seed, int count, String more) {
        return simulated(
                count,
                index -> more + " pixel_scale=0.25 seed=" + seed + " halos=" + HALOS.get(index % HALOS.size())
                        + " systems=" + SYSTEMS.get(index % SYSTEMS.size()));
    }

    /** Two halos 3 to 6 Einstein radii apart with 3 to 6 systems; only those of so many in which each halo has a system. */
    static List<HaloCase> wideMergers(long seed, int count) {
        return simulated(
                        count,
                        index -> Text.format(
                                "seed=%d systems=%d einstein_radius=50 pixel_scale=0.4 second_halo=%.1f second_distance=%.1f",
                                seed, 3 + index % 4, 0.6 + 0.1 * (index % 5), 3 + 0.5 * (index % 7)))
                .stream()
                .map(HaloCase::of)
                .filter(mock -> mock.catalog.systems().stream()
                                .map(system -> mock.nearestHalo(Point.mean(system.positions())))
                                .distinct()
                                .count()
                        == 2)
                .toList();
    }

    /** One halo with 10 to 30 systems. */
    static List<HaloCase> singleHalos(long seed, int count) {
        return simulated(
                        count,
                        index -> "pixel_scale=0.25 seed=" + seed + " systems="
                                + List.of(10, 10, 15, 30).get(index % 4))
                .stream()
                .map(HaloCase::of)
                .toList();
    }

    /** Like real ones but for the options that each index gets. */
    static List<MockCluster> simulated(int count, IntFunction<String> options) {
        return IntStream.range(0, count)
                .parallel()
                .mapToObj(index -> MockCluster.simulate(Simulated.options(LIKE_REAL + options.apply(index)), index))
                .toList();
    }

    /** With its scale, and with its members if their list is whole, as it is with the central galaxies. */
    static HaloCase of(MockCluster mock) {
        Catalog catalog = mock.catalog().inFrame(Frame.pixelsOf(mock.truth().wcs()), point -> point);
        List<MemberGalaxy> members = mock.mass().members().stream()
                .map(member -> new MemberGalaxy(member.center(), member.magnitude()))
                .toList();
        return of(
                mock,
                mock.truth().galaxyOffset().isPresent()
                        ? catalog.withCluster(catalog.cluster().withMembers(members))
                        : catalog);
    }

    private static HaloCase of(MockCluster mock, Catalog catalog) {
        return new HaloCase(
                catalog,
                mock.truth().halos().stream().map(MockHalo::center).toList(),
                Optional.of(mock.mass().lens()));
    }

    HaloCase without(boolean sourceRedshifts, boolean lensRedshift) {
        Catalog bare = catalog.withSystems(catalog.systems().stream()
                .map(system -> sourceRedshifts ? system.withRedshift(OptionalDouble.empty(), false) : system)
                .toList());
        return new HaloCase(
                lensRedshift ? bare.withCluster(bare.cluster().withRedshift(OptionalDouble.empty())) : bare,
                halos,
                lens);
    }

    HaloCase withoutMembers() {
        return new HaloCase(catalog.withCluster(catalog.cluster().withMembers(List.of())), halos, lens);
    }

    /** As most potfiles are. The simulator lists the central galaxies last. */
    HaloCase withoutCentralGalaxies() {
        List<MemberGalaxy> members = catalog.cluster().members();
        return new HaloCase(
                catalog.withCluster(catalog.cluster().withMembers(members.subList(0, members.size() - halos.size()))),
                halos,
                lens);
    }

    /** With the member nearest to the main halo listed brighter than it is, as when the light between the galaxies is counted in. */
    HaloCase withCentralGalaxyBrighter(double magnitudes) {
        List<MemberGalaxy> members = new ArrayList<>(catalog.cluster().members());
        MemberGalaxy central = Collections.min(
                members, Comparator.comparingDouble(member -> member.position().distanceTo(halos.get(0))));
        members.set(members.indexOf(central), new MemberGalaxy(central.position(), central.magnitude() - magnitudes));
        return new HaloCase(catalog.withCluster(catalog.cluster().withMembers(members)), halos, lens);
    }

    Report analyze() {
        return analyze("calibrated");
    }

    Report analyze(String errors) {
        // Over many clusters, the noise of fewer draws averages out.
        return Analysis.run(
                catalog,
                Settings.defaults()
                        .with("method", "halos")
                        .with("errors", errors)
                        .with("peak_draws", "100"));
    }

    Point nearestHalo(Point point) {
        return Collections.min(halos, Comparator.comparingDouble(point::distanceTo));
    }

    /** The true center of the halo that was put here. */
    Point peakOf(Point halo, double smoothing) {
        return lens.map(truth -> SmoothedPeaks.of(truth, smoothing, halo)).orElse(halo);
    }
}
