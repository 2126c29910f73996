package fiji.plugin.fsq.simulation;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.base.UsageException;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.LensedImage;
import fiji.plugin.fsq.catalog.Parity;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.geometry.Square;
import fiji.plugin.fsq.lens.LensSolver;
import fiji.plugin.fsq.lens.PointImage;
import fiji.plugin.fsq.option.OptionValues;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * One simulated cluster. It depends only on the options and its index.
 *
 * @param index its place in the population, from 0
 */
public record MockCluster(OptionValues options, int index, MockTruth truth, ClusterMass mass, FoundQuads survey) {
    /** In Einstein radii: no image of a source in the picture lies farther out. */
    private static final double SEARCHED = 8;

    /** Takes the options of {@link SimulationOptions}. */
    public static MockCluster simulate(OptionValues options, int index) {
        return simulate(options, index, Progress.NONE);
    }

    public static MockCluster simulate(OptionValues options, int index, Progress progress) {
        long seed = options.get(SimulationOptions.SEED);
        int wanted = options.get(SimulationOptions.QUADS);

        MockTruth truth = MockTruth.draw(options, new RandomStream(seed, index, RandomStream.Purpose.PARAMETERS));
        if (truth.halo().axisRatio() > 0.999 && truth.substructure() + truth.secondHalo() + truth.shear() == 0) {
            throw new UsageException(
                    "A round, smooth cluster makes no quads. Give it an ellipticity above 0.001, substructure or shear.");
        }
        ClusterMass mass = ClusterMass.draw(truth, new RandomStream(seed, index, RandomStream.Purpose.SUBHALOS));
        FoundQuads survey = new QuadSearch(truth, mass, options)
                .find(
                        wanted,
                        solver(truth, mass),
                        new RandomStream(seed, index, RandomStream.Purpose.SOURCES),
                        progress);
        if (survey.quads().size() < wanted) {
            throw new FsqException(Text.format(
                    "Cluster %d has room for only %d of %s in the picture. %s",
                    index + 1,
                    survey.quads().size(),
                    Text.count(wanted, "quad"),
                    options.get(SimulationOptions.SEPARATION) > 0
                                    || options.isGiven(SimulationOptions.MAX_MAGNIFICATION)
                            ? "Lower quads or separation, or raise max_magnification."
                            : "Lower einstein_radius, second_halo or substructure, or move center toward the middle."));
        }
        return new MockCluster(options, index, truth, mass, survey);
    }

    /** "cluster" if it is the only one, or else numbered from "cluster_0001". */
    public String name() {
        return options.get(SimulationOptions.COUNT) == 1 && index == 0
                ? "cluster"
                : Text.format("cluster_%04d", index + 1);
    }

    public RandomStream draws(RandomStream.Purpose purpose) {
        return new RandomStream(options.get(SimulationOptions.SEED), index, purpose);
    }

    /** A new solver, for one thread. */
    public LensSolver solver() {
        return solver(truth, mass);
    }

    /** The quads as an observer would list them: with position noise, five images each, and delays in days. */
    public Catalog catalog() {
        RandomStream draws = draws(RandomStream.Purpose.POSITION_NOISE);
        double noise = options.get(SimulationOptions.NOISE);
        List<ImageSystem> systems = new ArrayList<>();
        for (MockQuad quad : survey.quads()) {
            double days = truth.plane().daysPerSquareUnit(quad.redshift());
            List<LensedImage> images = new ArrayList<>();
            for (PointImage image : quad.images()) {
                int order = images.size() + 1;
                images.add(new LensedImage(
                        Integer.toString(order),
                        image.position().plus(new Point(draws.gaussian(), draws.gaussian()).times(noise)),
                        OptionalInt.of(order),
                        OptionalDouble.of(days
                                * (image.arrivalTime() - quad.images().get(0).arrivalTime())),
                        Parity.ofSign(image.magnification()),
                        0));
            }
            systems.add(new ImageSystem(
                    Integer.toString(systems.size() + 1), images, OptionalDouble.of(quad.redshift()), true));
        }
        return Catalog.of(name(), Frame.PIXELS, systems);
    }

    private static LensSolver solver(MockTruth truth, ClusterMass mass) {
        return new LensSolver(
                mass.lens(), new Square(MockField.MIDDLE, MockField.WIDTH + SEARCHED * truth.einsteinRadius()));
    }
}
