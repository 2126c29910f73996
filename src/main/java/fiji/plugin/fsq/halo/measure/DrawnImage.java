package fiji.plugin.fsq.halo.measure;

import fiji.plugin.fsq.center.ErrorEllipses;
import fiji.plugin.fsq.geometry.Covariance;
import fiji.plugin.fsq.geometry.Ellipse;
import fiji.plugin.fsq.lens.PointImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One image of the best lens, and the same image in each drawn lens that makes it. */
record DrawnImage(PointImage best, List<Optional<PointImage>> draws) {

    /** In the fit's unit: the error of an image that hardly any drawn lens makes. */
    private static final double UNKNOWN_ERROR = 0.2;

    double probability() {
        return (double) made().size() / draws.size();
    }

    /** The clumps that move an image farthest also turn the direction in which the lens stretches its error, so the 95% ellipse is the rounder. */
    ErrorEllipses ellipses(double unit) {
        return new Scatter(
                        best.position(),
                        made().stream().map(PointImage::position).toList())
                .ellipses()
                .map(drawn -> new ErrorEllipses(drawn.at68(), rounder(drawn.at95())))
                .orElseGet(() -> ErrorEllipses.gaussian(best.position(), Covariance.round(UNKNOWN_ERROR * unit)));
    }

    Magnification magnification() {
        if (made().size() < Scatter.LEAST_DRAWS) {
            return new Magnification(
                    new Interval(Math.abs(best.magnification()), Double.NaN, Double.NaN),
                    best.magnification() < 0,
                    false);
        }
        return Magnification.of(
                best.magnification(),
                made().stream().mapToDouble(PointImage::magnification).toArray());
    }

    /** NaN if that lens does not make it. */
    double arrivalTime(int draw) {
        return draws.get(draw).map(PointImage::arrivalTime).orElse(Double.NaN);
    }

    private static Ellipse rounder(Ellipse ellipse) {
        return new Ellipse(ellipse.center(), ellipse.a(), ellipse.meanRadius(), ellipse.angleRad());
    }

    private List<PointImage> made() {
        List<PointImage> made = new ArrayList<>();
        draws.forEach(draw -> draw.ifPresent(made::add));
        return made;
    }
}
