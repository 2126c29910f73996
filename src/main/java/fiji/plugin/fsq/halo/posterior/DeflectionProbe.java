package fiji.plugin.fsq.halo.posterior;

import fiji.plugin.fsq.geometry.Covariance;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.halo.fit.ImageConstraints;
import fiji.plugin.fsq.halo.fit.Mode;
import fiji.plugin.fsq.halo.fit.NoiseModel;
import fiji.plugin.fsq.halo.fit.Objective;
import fiji.plugin.fsq.halo.fit.Vectors;
import fiji.plugin.fsq.halo.model.FieldSamples;
import fiji.plugin.fsq.halo.model.ModelField;
import fiji.plugin.fsq.halo.model.Parameters;
import fiji.plugin.fsq.halo.model.Priors;
import fiji.plugin.fsq.halo.model.Substructure;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A weighted sum of a lens's deflections at a few points, and how uncertain the fit leaves it: by the parameters, to first
 * order, and by the substructure that the images do not pin down. In the fit's frame.
 */
final class DeflectionProbe {
    private final Mode mode;
    private final Objective fit;
    private final List<Point> points;
    private final List<Point> weights;
    private final double[] ofMembers;

    /** The covariance of its noise with the rows, and once it is finished, that whitened. */
    private final double[] withRows;

    private final double[] slopes;
    private double perDistance;
    private double ratioVariance;
    private double ownVariance;

    private DeflectionProbe(Mode mode, List<Point> points, List<Point> weights) {
        this.mode = mode;
        this.points = points;
        this.weights = weights;
        fit = mode.objective();
        ImageConstraints images = fit.images();
        double[] x = points.stream().mapToDouble(Point::x).toArray();
        double[] y = points.stream().mapToDouble(Point::y).toArray();
        withRows = new double[images.rows()];
        for (int j = 0; j < x.length; j++) {
            Vectors.add(withRows, images.sharedWith(x[j], y[j]), new double[] {
                weights.get(j).x(), weights.get(j).y()
            });
        }
        FieldSamples members = FieldSamples.zero(x.length);
        ofMembers = new double[images.memberRows().length];
        for (int k = 0; k < ofMembers.length; k++) {
            FieldSamples member = FieldSamples.of(images.members().spheres().get(k), x, y);
            members.add(member, 1);
            ofMembers[k] = Priors.MEMBER_SCATTER * sum(member);
        }
        Vectors.add(
                withRows,
                images.memberRows(),
                Arrays.stream(ofMembers)
                        .map(share -> Priors.MEMBER_SCATTER * share)
                        .toArray());
        slopes = new ModelField(fit.parameters(), x, y, members)
                .derivatives(this::sum).stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray();
    }

    /** Of the mean outward deflection on a circle, which is the mean convergence inside it times its radius. */
    static DeflectionProbe onCircle(Mode mode, Point center, double radius, int count) {
        List<Point> rays = IntStream.range(0, count)
                .mapToObj(i -> Point.polar(1, 2 * Math.PI * i / count))
                .toList();
        return new DeflectionProbe(
                        mode,
                        rays.stream().map(ray -> center.plus(ray.times(radius))).toList(),
                        rays.stream().map(ray -> ray.times(1.0 / count)).toList())
                .finished();
    }

    /** Of how far the ray through a point misses that through one of a system's images, at the source, times the system's t. */
    static Covariance ofMiss(Mode mode, int system, int image, Point point) {
        DeflectionProbe alongX = ofMiss(mode, system, image, point, new Point(1, 0));
        DeflectionProbe alongY = ofMiss(mode, system, image, point, new Point(0, 1));
        return new Covariance(alongX.variance(), alongX.covariance(alongY), alongY.variance());
    }

    private static DeflectionProbe ofMiss(Mode mode, int system, int image, Point point, Point axis) {
        ImageConstraints images = mode.images();
        NoiseModel noise = mode.objective().noise();
        Point anchor = new Point(images.x()[image], images.y()[image]);
        DeflectionProbe probe = new DeflectionProbe(mode, List.of(point, anchor), List.of(axis, axis.times(-1)));
        double[][] own = new double[2][images.x().length];
        own[0][image] = Priors.OWN_VARIANCE * noise.imageInflations()[image] * axis.x();
        own[1][image] = Priors.OWN_VARIANCE * noise.imageInflations()[image] * axis.y();
        double[] ownRows = images.rowsOf(own[0], own[1]);
        probe.ownVariance = Priors.OWN_VARIANCE * (1 + noise.imageInflations()[image]);
        probe.perDistance = axis.dot(point.minus(anchor));
        probe.ratioVariance = noise.redshiftInflations()[system] * noise.ratioVariance(images, system);
        for (int row = images.firstRow(system); row < images.firstRow(system + 1); row++) {
            probe.withRows[row] += probe.ratioVariance * probe.perDistance * images.separations()[row] - ownRows[row];
        }
        probe.slopes[Parameters.LENS_REDSHIFT] = -images.distanceRatio(system).perLensRedshift() * probe.perDistance;
        return probe.finished();
    }

    double variance() {
        return Math.max(0, covariance(this));
    }

    /** Its departure in a posterior sample, given unit normal numbers: one for each parameter, and one more. */
    double departure(double[] ofParameters, double rest) {
        return Vectors.dot(slopes, ofParameters)
                + rest * Math.sqrt(Math.max(0, variance() - Vectors.dot(slopes, slopes)));
    }

    /** The substructure takes up part of whatever a parameter changes. */
    private DeflectionProbe finished() {
        fit.covariance().whiten(withRows);
        double[] absorbed = fit.alongParameters(withRows);
        double noise = Vectors.dot(withRows, fit.whiteRows());
        Arrays.setAll(
                slopes,
                k -> fit.priorSigmas()[k] * slopes[k]
                        + fit.residuals().jacobianScale() * (absorbed[k] + fit.logScaleSlope(k) * noise));
        mode.parameterPrecision().whiten(slopes);
        return this;
    }

    private double covariance(DeflectionProbe other) {
        double prior = Vectors.dot(ofMembers, other.ofMembers)
                + ratioVariance * perDistance * other.perDistance
                + ownVariance * weights.get(0).dot(other.weights.get(0));
        for (int i = 0; i < points.size(); i++) {
            for (int j = 0; j < other.points.size(); j++) {
                Point apart = points.get(i).minus(other.points.get(j));
                prior += weights.get(i)
                        .dot(Substructure.between(apart.x(), apart.y()).apply(other.weights.get(j)));
            }
        }
        double jacobianScale = fit.residuals().jacobianScale();
        return jacobianScale * jacobianScale * (prior - Vectors.dot(withRows, other.withRows)) / fit.precision()
                + Vectors.dot(slopes, other.slopes);
    }

    private double sum(FieldSamples field) {
        double sum = 0;
        for (int j = 0; j < weights.size(); j++) {
            sum += weights.get(j).x() * field.x()[j] + weights.get(j).y() * field.y()[j];
        }
        return sum;
    }
}
