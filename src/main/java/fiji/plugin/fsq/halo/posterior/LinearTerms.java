package fiji.plugin.fsq.halo.posterior;

import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.fit.ImageConstraints;
import fiji.plugin.fsq.halo.model.FitFrame;
import fiji.plugin.fsq.halo.model.Substructure;
import fiji.plugin.fsq.lens.Lens;
import fiji.plugin.fsq.lens.PlaneWave;
import fiji.plugin.fsq.lens.TruncatedSphere;
import java.util.List;
import java.util.stream.Stream;

/**
 * The parts of a lens that are linear in their coefficients, in the catalog's frame. All drawn lenses of a fit share them.
 *
 * @param members each for a reference galaxy whose b is the fit's unit
 * @param waves those of a draw of the substructure from its prior
 * @param images where the ripples are centered that pull such a draw onto the data
 * @param waveRows the rows of each wave's deflection
 */
record LinearTerms(
        FitFrame frame,
        List<TruncatedSphere> members,
        Substructure process,
        List<PlaneWave> waves,
        List<Point> images,
        double[][] waveRows) {
    static LinearTerms of(ImageConstraints images) {
        FitFrame frame = images.frame();
        double unit = frame.unit();
        return new LinearTerms(
                frame,
                images.members().spheres().stream()
                        .map(sphere -> new TruncatedSphere(
                                frame.toCatalog().apply(sphere.center()),
                                unit * sphere.b(),
                                unit * sphere.core(),
                                unit * sphere.cut()))
                        .toList(),
                images.substructure(),
                images.substructure().waves(frame.toCatalog()),
                images.positions().stream().map(frame.toCatalog()::apply).toList(),
                images.substructure().waves(Affine.IDENTITY).stream()
                        .map(images::rowsOf)
                        .toArray(double[][]::new));
    }

    /** The waves, and then a ripple along x and one along y at each image. */
    List<Lens> substructure() {
        Stream<Lens> ripples = images.stream()
                .flatMap(image -> Stream.of(new Point(1, 0), new Point(0, 1))
                        .map(axis -> process.ripple(frame.unit(), image, axis)));
        return Stream.concat(waves.stream(), ripples).toList();
    }
}
