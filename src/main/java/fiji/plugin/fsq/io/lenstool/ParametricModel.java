package fiji.plugin.fsq.io.lenstool;

import fiji.plugin.fsq.catalog.MemberGalaxy;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.model.Distances;
import fiji.plugin.fsq.lens.Cosmology;
import fiji.plugin.fsq.lens.ExternalShear;
import fiji.plugin.fsq.lens.Lens;
import fiji.plugin.fsq.lens.LensPlane;
import fiji.plugin.fsq.lens.LensSum;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A lens that Lenstool can state, in its frame and at D_ls/D_s = 1.
 *
 * @param shear its two components
 * @param singles the galaxies that are fitted one by one
 * @param freed the galaxies that the user freed, which are in no potfile
 * @param listed the other galaxies, which follow the scaling
 * @param redshifts of the sources, in the order of the systems
 */
public record ParametricModel(
        Cosmology cosmology,
        double lensRedshift,
        List<Piemd> halos,
        Point shear,
        List<Single> singles,
        List<Freed> freed,
        GalaxyScaling scaling,
        List<MemberGalaxy> listed,
        List<Double> redshifts) {
    /** In redshift: a source that lies closer behind the cluster is not lensed into several images. */
    public static final double LEAST_DEPTH = 0.05;

    /** A galaxy with a strength and a size of its own, and its place among the halo fit's members. */
    public record Single(int member, Piemd mass, double magnitude) {}

    /** A galaxy with a shape of its own too, which may lie in front of the cluster or behind it. */
    public record Freed(Piemd mass, double redshift) {}

    /** All but the shear and the freed galaxies, in the groups that one parameter changes together. */
    public List<List<Piemd>> masses() {
        List<List<Piemd>> groups = new ArrayList<>();
        groups.add(listed.stream()
                .map(galaxy -> scaling.galaxy(galaxy.position(), galaxy.magnitude()))
                .toList());
        halos.forEach(halo -> groups.add(List.of(halo)));
        singles.forEach(single -> groups.add(List.of(single.mass())));
        return groups;
    }

    public Lens shearLens() {
        return new ExternalShear(Point.ORIGIN, shear.x(), shear.y());
    }

    /** All the mass as one system's source sees it, to be scaled by {@link #distanceRatioOf} that system. */
    public Lens lensFor(int system) {
        Stream<Piemd> weighted = freed.stream().map(galaxy -> galaxy.mass.times(weightOf(galaxy, system)));
        Stream<Lens> lenses =
                Stream.concat(masses().stream().flatMap(List::stream), weighted).map(Piemd::lens);
        return new LensSum(Stream.concat(lenses, Stream.of(shearLens())).toList());
    }

    /** Its own D_ls/D_s for a system, over the cluster's. */
    public double weightOf(Freed galaxy, int system) {
        return plane().weightOf(galaxy.redshift, plane().efficiency(redshifts.get(system)));
    }

    /** D_ls/D_s. */
    public double distanceRatioOf(int system) {
        return plane().dlsOverDs(redshifts.get(system));
    }

    public double kpcPerArcsec() {
        return kpcPerArcsecAt(lensRedshift);
    }

    public double kpcPerArcsecAt(double redshift) {
        return Distances.planeAt(cosmology, redshift, 1).kpcPerUnit();
    }

    private LensPlane plane() {
        return Distances.planeAt(cosmology, lensRedshift, 1);
    }
}
