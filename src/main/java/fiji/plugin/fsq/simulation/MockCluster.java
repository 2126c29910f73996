package fiji.plugin.fsq.simulation;

import fiji.plugin.fsq.base.FsqException;
import fiji.plugin.fsq.base.Progress;
import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.base.UsageException;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.geometry.Square;
import fiji.plugin.fsq.lens.LensSolver;
import fiji.plugin.fsq.option.OptionValues;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * One simulated cluster. It depends only on the options and its index.
 *
 * @param index its place in the population, from 0
 */
public record MockCluster(OptionValues options, int index, MockTruth truth, ClusterMass mass, FoundSources survey) {
    /** In Einstein radii: no image of a source in the picture lies farther out. */
    private static final double SEARCHED = 8;

    /** Takes the options of {@link SimulationOptions}. */
    public static MockCluster simulate(OptionValues options, int index) {
        return simulate(options, index, Progress.NONE);
    }

    public static MockCluster simulate(OptionValues options, int index, Progress progress) {
        long seed = options.get(SimulationOptions.SEED);
        int wanted = options.find(SimulationOptions.SYSTEMS).orElse(options.get(SimulationOptions.QUADS));
        boolean onlyQuads = !options.isGiven(SimulationOptions.SYSTEMS);

        if (onlyQuads && options.get(SimulationOptions.TIMED_SYSTEMS) > 0) {
            throw new UsageException("timed_systems needs systems, since the .ims file of quads holds no delays.");
        }
        MockTruth truth = MockTruth.draw(
                options,
                new RandomStream(seed, index, RandomStream.Purpose.PARAMETERS),
                new RandomStream(seed, index, RandomStream.Purpose.HALOS));
        if (onlyQuads
                && truth.halo().axisRatio() > 0.999
                && truth.halos().size() == 1
                && truth.substructure() + truth.shear() == 0) {
            throw new UsageException(
                    "A round, smooth cluster makes no quads. Give it an ellipticity above 0.001, substructure or shear.");
        }
        RandomStream forMembers = new RandomStream(seed, index, RandomStream.Purpose.MEMBERS);
        List<MockMember> members = new ArrayList<>();
        while (members.size() < options.get(SimulationOptions.MEMBER_GALAXIES)) {
            members.add(MockMember.draw(truth, forMembers));
        }
        Stream.generate(() -> MockMember.bright(truth, forMembers))
                .limit(options.get(SimulationOptions.BRIGHT_SATELLITES))
                .forEach(members::add);
        Stream.generate(() -> MockMember.interloper(truth, forMembers))
                .limit(options.get(SimulationOptions.INTERLOPERS))
                .forEach(members::add);
        if (truth.galaxyOffset().isPresent()) {
            truth.halos().forEach(halo -> members.add(MockMember.central(truth, halo, forMembers)));
        }
        ClusterMass mass =
                ClusterMass.draw(truth, new RandomStream(seed, index, RandomStream.Purpose.SUBHALOS), members);
        FoundSources survey = new SourceSearch(
                        truth, mass, options, new RandomStream(seed, index, RandomStream.Purpose.SOURCES))
                .find(wanted, solver(truth, mass), progress);
        if (survey.sources().size() < wanted) {
            throw new FsqException(Text.format(
                    "Cluster %d has room for only %d of %s in the picture. %s",
                    index + 1,
                    survey.sources().size(),
                    Text.count(wanted, onlyQuads ? "quad" : "system"),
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

    /** The systems as an observer would list them, in pixels. */
    public Catalog catalog() {
        return new MockObserver(this).catalog();
    }

    /** An .ims file holds no redshifts, so systems of any multiplicity go into FSQ's own CSV. */
    public String catalogFile() {
        return name() + (options.isGiven(SimulationOptions.SYSTEMS) ? ".csv" : ".ims");
    }

    private static LensSolver solver(MockTruth truth, ClusterMass mass) {
        return new LensSolver(
                mass.lens(), new Square(MockField.MIDDLE, MockField.WIDTH + SEARCHED * truth.einsteinRadius()));
    }
}
