package fiji.plugin.fsq.analysis;

import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.center.ErrorEllipses;
import fiji.plugin.fsq.geometry.Point;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** A center as the tables state it, with its lengths and angles in other units. What is unknown is NaN. */
public record StatedCenter(Catalog catalog, Point center, Optional<ErrorEllipses> ellipses) {
    public double a68() {
        return of(errors -> errors.at68().a());
    }

    public double b68() {
        return of(errors -> errors.at68().b());
    }

    public double a95() {
        return of(errors -> errors.at95().a());
    }

    public double b95() {
        return of(errors -> errors.at95().b());
    }

    public double ellipseEastOfNorthDeg() {
        return eastOfNorthDeg(of(errors -> errors.at68().angleRad()));
    }

    public double arcsec(double length) {
        return length * catalog.frame().arcsecPerUnit(center).orElse(Double.NaN);
    }

    public double kpc(double length) {
        return length * new Lengths(catalog).kpcPerUnit(center).orElse(Double.NaN);
    }

    /** Of an axis that is given counter-clockwise from +x. */
    public double eastOfNorthDeg(double axisRad) {
        return catalog.frame()
                .sky()
                .map(sky -> Math.toDegrees(sky.positionAngleRad(center, axisRad)))
                .orElse(Double.NaN);
    }

    public double distanceTo(Optional<Point> point) {
        return point.map(center::distanceTo).orElse(Double.NaN);
    }

    public double sigmasTo(Optional<Point> point) {
        return point.map(other -> of(errors -> errors.sigmasTo(other))).orElse(Double.NaN);
    }

    private double of(ToDoubleFunction<ErrorEllipses> measure) {
        return ellipses.map(measure::applyAsDouble).orElse(Double.NaN);
    }
}
