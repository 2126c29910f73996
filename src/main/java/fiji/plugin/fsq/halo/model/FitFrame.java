package fiji.plugin.fsq.halo.model;

import fiji.plugin.fsq.catalog.ImageSystem;
import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Covariance;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.geometry.Spread;
import java.util.List;

/**
 * The frame in which the fit works. Its origin, unit and axes come from the images alone, so that shifting, turning,
 * mirroring or scaling a catalog changes nothing in it. The unit is about an Einstein radius.
 */
public record FitFrame(Affine toCatalog, Affine toFit) {
    /** Where most systems are close pairs or single arcs, their sizes say too little of the size of the lens. */
    private static final double LEAST_UNIT_PER_SPREAD = 0.35;

    public static FitFrame of(List<ImageSystem> systems) {
        List<Point> images =
                systems.stream().flatMap(system -> system.positions().stream()).toList();
        Point mean = Point.mean(images);
        double[] diameters =
                systems.stream().mapToDouble(FitFrame::diameter).sorted().toArray();
        double unit = Math.max(
                diameters[3 * diameters.length / 4] / 2,
                LEAST_UNIT_PER_SPREAD * Spread.of(images).rms());
        Point major = Point.polar(1, Covariance.of(images).ellipse(mean).angleRad());
        Point xAxis = towardSkew(major, images, mean).times(unit);
        Point yAxis = towardSkew(new Point(-major.y(), major.x()), images, mean).times(unit);
        Affine toCatalog = new Affine(xAxis.x(), yAxis.x(), xAxis.y(), yAxis.y(), mean.x(), mean.y());
        return new FitFrame(toCatalog, toCatalog.inverse());
    }

    /** In catalog units. */
    public double unit() {
        return toCatalog.scale();
    }

    public Covariance toCatalog(Covariance covariance) {
        return covariance.through(toCatalog::applyToOffset);
    }

    private static Point towardSkew(Point axis, List<Point> images, Point mean) {
        double skew = 0;
        for (Point image : images) {
            double along = image.minus(mean).dot(axis);
            skew += along * along * along;
        }
        return skew < 0 ? axis.times(-1) : axis;
    }

    public static double diameter(ImageSystem system) {
        List<Point> images = system.positions();
        double most = 0;
        for (int i = 0; i < images.size(); i++) {
            for (int j = 0; j < i; j++) {
                most = Math.max(most, images.get(i).distanceTo(images.get(j)));
            }
        }
        return most;
    }
}
