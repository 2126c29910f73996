package fiji.plugin.fsq.halo.posterior;

import fiji.plugin.fsq.halo.model.Clump;
import fiji.plugin.fsq.halo.model.FittedImages;
import fiji.plugin.fsq.lens.LensPlane;
import java.util.List;
import java.util.function.IntFunction;

/**
 * All that the images say of the lens, in the catalog's frame.
 *
 * @param halos the clumps of the best lens that have a center, the main one first
 * @param draws a lens for each number from 0, always the same one; any run of them is a fair sample
 * @param drawsOfBestModel the same without the rival models, so that each lens has the best one's parts
 */
public record Posterior(
        FittedImages images,
        DrawnLens best,
        List<Clump> halos,
        IntFunction<DrawnLens> draws,
        IntFunction<DrawnLens> drawsOfBestModel,
        Diagnostics diagnostics) {
    /**
     * How the fit went.
     *
     * @param systems in the order of the fitted ones
     * @param scatter the unit of the substructure's deflections, in the catalog's unit
     */
    public record Diagnostics(List<SystemReview> systems, double scatter) {}

    public Posterior {
        halos = List.copyOf(halos);
    }

    /** With the fitted redshift where the cluster's is unknown. */
    public LensPlane plane() {
        return best.plane();
    }
}
