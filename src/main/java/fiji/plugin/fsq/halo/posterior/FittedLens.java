package fiji.plugin.fsq.halo.posterior;

import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Grid;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.geometry.Square;
import fiji.plugin.fsq.halo.fit.ImageConstraints;
import fiji.plugin.fsq.halo.fit.Objective;
import fiji.plugin.fsq.halo.fit.Vectors;
import fiji.plugin.fsq.halo.model.Parameters;
import fiji.plugin.fsq.halo.model.Priors;
import fiji.plugin.fsq.halo.model.Substructure;
import fiji.plugin.fsq.lens.ExternalShear;
import fiji.plugin.fsq.lens.GaussianRipples;
import fiji.plugin.fsq.lens.Lens;
import fiji.plugin.fsq.lens.LensSum;
import fiji.plugin.fsq.lens.SampledLens;
import fiji.plugin.fsq.lens.TruncatedSphere;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The lens that a fit found, in the catalog's frame and for a source at the reference redshift. It includes the most
 * likely substructure, and each member's own strength.
 *
 * @param smooth the components, the shear and the members
 */
record FittedLens(List<Lens> smooth, List<GaussianRipples> substructure) {
    static FittedLens of(Objective fit) {
        ImageConstraints images = fit.images();
        Parameters model = fit.parameters();
        Affine toCatalog = images.frame().toCatalog();
        double unit = images.frame().unit();
        double[] scores = fit.covariance().unwhitenTransposed(fit.whiteRows().clone());
        Arrays.setAll(scores, row -> scores[row] * fit.residuals().jacobianScale());

        List<Lens> smooth = new ArrayList<>();
        model.components().forEach(component -> smooth.add(component.toLens(toCatalog)));
        Point shear = Point.polar(
                model.shear().length(),
                2
                        * toCatalog
                                .applyToOffset(Point.polar(1, model.shear().angleRad() / 2))
                                .angleRad());
        smooth.add(new ExternalShear(toCatalog.apply(Point.ORIGIN), shear.x(), shear.y()));
        for (int k = 0; k < images.memberRows().length; k++) {
            TruncatedSphere sphere = images.members().spheres().get(k);
            double strength = Math.exp(model.logMemberB())
                    + Priors.MEMBER_SCATTER * Priors.MEMBER_SCATTER * Vectors.dot(images.memberRows()[k], scores);
            smooth.add(new TruncatedSphere(
                    toCatalog.apply(sphere.center()),
                    unit * strength * sphere.b(),
                    unit * sphere.core(),
                    unit * sphere.cut()));
        }
        List<Point> centers = images.systems().stream()
                .flatMap(system -> system.positions().stream())
                .map(toCatalog::apply)
                .toList();
        List<Point> weights =
                atImages(images, scores).stream().map(toCatalog::applyToOffset).toList();
        return new FittedLens(
                smooth,
                Priors.SUBSTRUCTURE_SCALES.stream()
                        .map(scale -> new GaussianRipples(
                                unit * scale,
                                centers,
                                weights.stream()
                                        .map(weight -> weight.times(Substructure.variance(scale)))
                                        .toList()))
                        .toList());
    }

    Lens exact() {
        return new LensSum(Stream.concat(smooth.stream(), substructure.stream()).toList());
    }

    SampledLens sampledOn(Grid grid) {
        Square square = new Square(grid.middle(), grid.step() * grid.size() / 2);
        return SampledLens.of(
                new LensSum(Stream.concat(
                                smooth.stream(), substructure.stream().map(ripples -> ripples.sampledOver(square)))
                        .toList()),
                grid);
    }

    /** A row is an image less its system's first, so that one takes the opposite of all the others. */
    private static List<Point> atImages(ImageConstraints images, double[] rows) {
        List<Point> weights = new ArrayList<>();
        for (int s = 0; s < images.systems().size(); s++) {
            List<Point> others = IntStream.range(images.firstRow(s) / 2, images.firstRow(s + 1) / 2)
                    .mapToObj(pair -> new Point(rows[2 * pair], rows[2 * pair + 1]))
                    .toList();
            weights.add(others.stream().reduce(Point.ORIGIN, Point::minus));
            weights.addAll(others);
        }
        return weights;
    }
}
