package fiji.plugin.fsq.halo.likelihood;

import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.catalog.LensedImage;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.model.Distances;
import fiji.plugin.fsq.halo.model.Priors;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The positions of one system's images. They share one value of t·θ − α(θ), so the source drops out of the differences between the
 * first image and each other one. Those are linear in the distance ratio t, whose error is this term's one nuisance.
 *
 * @param knots of its galaxy, which together count as one source
 */
public record Positions(ImageSystem system, int firstImage, int knots) implements Term {
    private static final List<Point> AXES = List.of(new Point(1, 0), new Point(0, 1));

    @Override
    public List<Row> rows() {
        return IntStream.range(1, system.images().size())
                .boxed()
                .flatMap(image ->
                        AXES.stream().map(axis -> new Row(firstImage, axis.times(-1), firstImage + image, axis, 0)))
                .toList();
    }

    @Override
    public double[] observed(Distances distances) {
        return separations(expectedRatio(distances));
    }

    @Override
    public List<Nuisance> noise(Distances distances, int firstRow) {
        Direction ofRatio = new Direction(firstRow, separations(1));
        if (!isStated(distances)) {
            UnknownRedshift law = UnknownRedshift.behind(distances);
            return List.of(new Nuisance(ofRatio, law.sigma(), law));
        }
        double sigma = ratioSigma(distances);
        double widest = Priors.WRONG_RATIO_SIGMA * (distances.fitsRedshift() ? expectedRatio(distances) : 1) / sigma;
        return List.of(new Nuisance(ofRatio, sigma, new ErrorLaw.Student(Priors.WRONG_REDSHIFT_COST, widest)));
    }

    /** Whether the system has a redshift that the fit uses. Any may lie behind a cluster whose own is unknown. */
    public boolean isStated(Distances distances) {
        double redshift = system.redshift().orElse(0);
        return distances.fitsRedshift() ? redshift > Priors.NEAREST_LENS : distances.isWellBehind(redshift);
    }

    public double expectedRatio(Distances distances) {
        return isStated(distances) ? distances.ratioOf(system.redshift().orElseThrow()) : 1;
    }

    private double ratioSigma(Distances distances) {
        double redshift = system.redshift().orElseThrow();
        double ratio = distances.ratioOf(redshift);
        return Math.sqrt(knots) * Math.hypot(Priors.EXACT_RATIO_SIGMA * ratio * ratio, ratioError(distances, redshift));
    }

    /** What the error of the redshift itself adds. */
    private double ratioError(Distances distances, double redshift) {
        if (system.redshiftError().isPresent()) {
            double error = system.redshiftError().getAsDouble();
            return (distances.ratioOf(redshift - error) - distances.ratioOf(redshift + error)) / 2;
        }
        double farther = distances.ratioOf(redshift + Priors.PHOTOMETRIC_SIGMA * (1 + redshift));
        return system.photometric() ? 1.5 * (distances.ratioOf(redshift) - farther) : 0;
    }

    private double[] separations(double factor) {
        List<LensedImage> images = system.images();
        double[] rows = new double[2 * (images.size() - 1)];
        for (int image = 1; image < images.size(); image++) {
            Point apart = images.get(image).position().minus(images.get(0).position());
            rows[2 * image - 2] = factor * apart.x();
            rows[2 * image - 1] = factor * apart.y();
        }
        return rows;
    }
}
