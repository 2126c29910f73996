package fiji.plugin.fsq.halo.posterior;

import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.model.Clump;
import fiji.plugin.fsq.halo.model.FittedGalaxy;
import fiji.plugin.fsq.halo.model.FreedGalaxy;
import fiji.plugin.fsq.halo.model.LensModel;
import fiji.plugin.fsq.halo.model.Part;
import fiji.plugin.fsq.lens.GaussianRipples;
import fiji.plugin.fsq.lens.Lens;
import fiji.plugin.fsq.lens.LensPlane;
import fiji.plugin.fsq.lens.LensSum;
import fiji.plugin.fsq.lens.TruncatedSphere;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One whole lens in the catalog's frame, for a source at the reference redshift: a draw from the posterior, or the best one. It is the cluster's mass, and {@link #withInterlopers} adds the galaxies at other redshifts.
 *
 * @param model its parts, in the fit's frame
 * @param clumps those of its components that are halos
 * @param coefficients of {@link LinearTerms#all}
 * @param ownDeflections what bends each image alone, and is no part of the lens
 * @param distanceRatios each system's t
 * @param unseenDeflection a draw of what would bend a new image alone
 * @param unseenShift a draw of how far clumps that the fit does not know of would move a peak
 */
public record DrawnLens(
        LinearTerms terms,
        LensModel model,
        List<Clump> clumps,
        double[] coefficients,
        List<Point> ownDeflections,
        double[] distanceRatios,
        Point unseenDeflection,
        Point unseenShift) {
    /** It has a redshift of its own, where the cluster's is unknown. */
    public LensPlane plane() {
        return model.distances().plane();
    }

    public SmoothParts smoothParts() {
        return SmoothParts.of(model, terms.frame());
    }

    /** All but the linear terms. */
    public Lens smoothLens() {
        return new LensSum(model.lenses(terms.frame().toCatalog()));
    }

    public List<TruncatedSphere> members() {
        return IntStream.range(0, terms.members().size()).mapToObj(this::member).toList();
    }

    public TruncatedSphere member(int index) {
        return terms.members().get(index).times(memberB(index));
    }

    /** That of a reference galaxy which strays from the scaling as this member does, in the fit's unit. */
    public double memberB(int index) {
        return coefficients[terms.darkCount() + index];
    }

    /** All but the substructure. */
    public List<Lens> halosAndMembers() {
        return Stream.of(model.lenses(terms.frame().toCatalog()), terms.outskirts(coefficients), members())
                .<Lens>flatMap(List::stream)
                .toList();
    }

    public List<GaussianRipples> ripples() {
        return terms.ripples(coefficients);
    }

    /** All but the linear terms and the freed galaxies. */
    public Lens darkSmoothLens() {
        return new LensSum(model.parts().stream()
                .filter(part -> !(part instanceof FreedGalaxy))
                .flatMap(part -> part.lenses(terms.frame().toCatalog()).stream())
                .toList());
    }

    /** All but the galaxies. */
    public Lens darkLens() {
        return new LensSum(List.of(darkSmoothLens(), darkTerms()));
    }

    public Lens lens() {
        return new LensSum(List.of(smoothLens(), darkTerms(), new LensSum(members())));
    }

    /** Some or all of this lens, with what else bends the light of a source for which the cluster has this efficiency. */
    public Lens withInterlopers(Lens cluster, double efficiency) {
        List<Lens> added = interlopers(efficiency);
        return added.isEmpty() ? cluster : new LensSum(List.of(cluster, new LensSum(added)));
    }

    /** The galaxies at other redshifts, as the masses in the cluster's plane that act as they do on such a source. */
    public List<Lens> interlopers(double efficiency) {
        List<Lens> lenses = new ArrayList<>();
        for (Part part : model.parts()) {
            if (part instanceof FreedGalaxy galaxy) {
                galaxy.expected()
                        .redshift()
                        .ifPresent(own -> lenses.add(
                                galaxy.in(terms.frame().toCatalog()).lens(plane().weightOf(own, efficiency))));
            }
        }
        return lenses;
    }

    /** In the catalog's order. */
    public List<FittedGalaxy> freedGalaxies() {
        return model.partsOf(FreedGalaxy.class).stream()
                .map(galaxy -> galaxy.in(terms.frame().toCatalog()))
                .toList();
    }

    private Lens darkTerms() {
        return new LensSum(List.of(
                new LensSum(ripples()),
                new LensSum(terms.waves(coefficients)),
                new LensSum(terms.outskirts(coefficients))));
    }
}
