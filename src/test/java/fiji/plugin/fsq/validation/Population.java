package fiji.plugin.fsq.validation;

import static fiji.plugin.fsq.testing.Reference.number;

import fiji.plugin.fsq.catalog.ArrivalOrder;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.OrderMode;
import fiji.plugin.fsq.catalog.Quad;
import fiji.plugin.fsq.center.ClusterPose;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.io.catalog.CatalogReader;
import fiji.plugin.fsq.option.OptionValues;
import fiji.plugin.fsq.simulation.MockCluster;
import fiji.plugin.fsq.simulation.SimulationOptions;
import fiji.plugin.fsq.testing.Reference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Mock clusters of one kind, with their truth. */
record Population(String name, List<Cluster> clusters) {
    /** Enough that the number of clusters, not of draws, limits what can be measured. */
    private static final int MOST_DRAWS = 20;

    private static final int SIMULATED_CLUSTERS = 100;

    /** A catalog of quads in stated arrival order, and how its main halo truly lies. */
    record Cluster(Catalog catalog, ClusterPose truth) {}

    /** Some quads of one cluster. */
    record Draw(int cluster, Catalog catalog, ClusterPose truth) {
        List<Quad> quads() {
            return catalog.systems().stream()
                    .map(system -> ArrivalOrder.stated(system, OrderMode.GIVEN, "")
                            .orElseThrow()
                            .quad())
                    .toList();
        }
    }

    /** The mocks of Lasko et al., "smooth" or "structured". */
    static Population reference(String kind) {
        return new Population(
                kind,
                Reference.expected("mocks").stream()
                        .filter(row -> row.get("file").startsWith(kind))
                        .map(row -> new Cluster(
                                CatalogReader.read(Reference.path("mocks/" + row.get("file"))),
                                new ClusterPose(
                                        new Point(250, 250),
                                        Math.toRadians(number(row, "true_angle_deg")),
                                        number(row, "true_axis_ratio"))))
                        .toList());
    }

    static Population simulated(String name, Map<String, String> options, int quads) {
        OptionValues values = SimulationOptions.ALL.parse(options).with(SimulationOptions.QUADS, String.valueOf(quads));
        return new Population(
                name,
                IntStream.range(0, SIMULATED_CLUSTERS)
                        .parallel()
                        .mapToObj(index -> MockCluster.simulate(values, index))
                        .map(mock -> new Cluster(
                                mock.catalog(),
                                new ClusterPose(
                                        mock.truth().center(),
                                        mock.truth().halo().angleRad(),
                                        mock.truth().halo().axisRatio())))
                        .toList());
    }

    List<Draw> draws(int quads) {
        return draws(quads, MOST_DRAWS);
    }

    /** Runs of consecutive sources, so that no two draws share a quad. */
    List<Draw> draws(int quads, int mostPerCluster) {
        List<Draw> draws = new ArrayList<>();
        for (int index = 0; index < clusters.size(); index++) {
            Cluster cluster = clusters.get(index);
            List<ImageSystem> systems = cluster.catalog().systems();
            for (int draw = 0; draw < Math.min(mostPerCluster, systems.size() / quads); draw++) {
                List<ImageSystem> run = systems.subList(draw * quads, (draw + 1) * quads);
                draws.add(new Draw(index, cluster.catalog().withSystems(run), cluster.truth()));
            }
        }
        return draws;
    }
}
