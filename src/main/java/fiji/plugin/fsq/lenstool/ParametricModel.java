package fiji.plugin.fsq.lenstool;

import fiji.plugin.fsq.catalog.MemberGalaxy;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.model.DistanceRatioPrior;
import fiji.plugin.fsq.io.lenstool.GalaxyScaling;
import fiji.plugin.fsq.io.lenstool.Piemd;
import fiji.plugin.fsq.lens.ExternalShear;
import fiji.plugin.fsq.lens.Lens;
import fiji.plugin.fsq.lens.LensPlane;
import fiji.plugin.fsq.lens.LensSum;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A lens that Lenstool can state, in its frame and at D_ls/D_s = 1.
 *
 * @param shear its two components
 * @param singles the galaxies that are fitted one by one
 * @param listed the other galaxies, which follow the scaling
 * @param redshifts of the sources, in the order of the systems
 */
record ParametricModel(
        double lensRedshift,
        List<Piemd> halos,
        Point shear,
        List<Single> singles,
        GalaxyScaling scaling,
        List<MemberGalaxy> listed,
        List<Double> redshifts) {
    /** In redshift: a source that lies closer behind the cluster is not lensed into several images. */
    static final double LEAST_DEPTH = 0.05;

    /** A galaxy with a strength and a size of its own. */
    record Single(Piemd mass, double magnitude) {}

    List<Piemd> listedMasses() {
        return listed.stream()
                .map(galaxy -> scaling.galaxy(galaxy.position(), galaxy.magnitude()))
                .toList();
    }

    Lens shearLens() {
        return new ExternalShear(Point.ORIGIN, shear.x(), shear.y());
    }

    Lens lens() {
        Stream<Piemd> masses = Stream.of(halos.stream(), singles.stream().map(Single::mass), listedMasses().stream())
                .flatMap(Function.identity());
        return new LensSum(
                Stream.concat(masses.map(Piemd::lens), Stream.of(shearLens())).toList());
    }

    /** D_ls/D_s. */
    double distanceRatioOf(int system) {
        return plane().efficiency(redshifts.get(system));
    }

    double kpcPerArcsec() {
        return plane().kpcPerUnit();
    }

    private LensPlane plane() {
        return DistanceRatioPrior.plane(lensRedshift, 1);
    }
}
