package fiji.plugin.fsq.halo.likelihood;

import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.halo.model.Priors;
import fiji.plugin.fsq.halo.model.Substructure;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * How far the data are trusted in one round of the fit.
 *
 * @param scatter the unit of {@link Substructure}'s deflections, over the Jacobian's scale
 * @param freedom what the rows' weighted squares should sum to, in units of the scatter's square
 * @param systems by their names; one that is not named has the usual noise
 */
public record NoiseModel(double scatter, double jacobianScale, double freedom, Map<String, OfSystem> systems) {
    /** Generous, since the first start fits badly. */
    private static final double FIRST_SCATTER = 0.04;

    /** About as many rows as one component takes. */
    private static final int FIRST_PARAMETERS = 6;

    /**
     * The trust in one system's data.
     *
     * @param imageInflations for each image, how many times the usual variance its own deflection has
     * @param nuisances for each of its terms' nuisances
     */
    public record OfSystem(List<Double> imageInflations, List<Trust> nuisances) {}

    public static NoiseModel trusting(Likelihood likelihood) {
        return new NoiseModel(
                FIRST_SCATTER,
                1,
                Math.max(Priors.SCATTER_ROWS, likelihood.independentRows() - FIRST_PARAMETERS),
                Map.of());
    }

    public NoiseModel with(double otherScatter, double otherFreedom) {
        return new NoiseModel(otherScatter, jacobianScale, otherFreedom, systems);
    }

    /** With another trust in one of a system's nuisances. */
    public NoiseModel trusting(ImageSystem system, List<Nuisance> nuisances, int index, Trust trust) {
        OfSystem present = of(system, nuisances);
        List<Trust> trusts = new ArrayList<>(present.nuisances);
        trusts.set(index, trust);
        Map<String, OfSystem> changed = new HashMap<>(systems);
        changed.put(system.name(), new OfSystem(present.imageInflations, trusts));
        return new NoiseModel(scatter, jacobianScale, freedom, changed);
    }

    /** The usual noise, too, for what has changed its form since. The error of the distance ratio is always the first nuisance. */
    OfSystem of(ImageSystem system, List<Nuisance> nuisances) {
        int images = system.images().size();
        OfSystem known = systems.get(system.name());
        boolean sameImages = known != null && known.imageInflations.size() == images;
        if (sameImages && known.nuisances.size() == nuisances.size()) {
            return known;
        }
        List<Trust> trusts = new ArrayList<>();
        for (Nuisance nuisance : nuisances) {
            trusts.add(
                    sameImages && trusts.isEmpty()
                            ? known.nuisances.get(0)
                            : nuisance.law().suiting(Testimony.NONE));
        }
        return new OfSystem(sameImages ? known.imageInflations : Collections.nCopies(images, 1.0), trusts);
    }
}
