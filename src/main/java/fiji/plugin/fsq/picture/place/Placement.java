package fiji.plugin.fsq.picture.place;

import fiji.plugin.fsq.base.Text;
import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.picture.ScreenFrame;
import fiji.plugin.fsq.sky.SkyMapping;
import fiji.plugin.fsq.sky.TangentPlane;
import fiji.plugin.fsq.sky.Wcs;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** A catalog on an image. Pixels are the image's own FITS pixels, and NaN where its projection does not reach. */
public record Placement(Catalog catalog, UnaryOperator<Point> toPixel, UnaryOperator<Point> toCatalog) {
    /** Far below the δ of a real cluster, and above the skew of a drizzled mosaic. */
    private static final double NOTICEABLE_SKEW_RAD = 1e-3;

    static Placement by(Catalog catalog, Affine toPixel) {
        return new Placement(catalog, toPixel::apply, toPixel.inverse()::apply);
    }

    static Placement throughSky(Catalog catalog, SkyMapping sky, Wcs image) {
        return new Placement(
                catalog, point -> image.fromSky(sky.toSky(point)), pixel -> sky.fromSky(image.toSky(pixel)));
    }

    public Point toPixel(Point catalogPoint) {
        return toPixel.apply(catalogPoint);
    }

    public Point toCatalog(Point pixel) {
        return toCatalog.apply(pixel);
    }

    /** Where the catalog's images lie. */
    public List<Point> pixels() {
        return catalog.positions().stream().map(toPixel).toList();
    }

    /** How many of the catalog's images lie within the picture. */
    public int countOn(ScreenFrame screen) {
        return (int) pixels().stream().filter(screen::contains).count();
    }

    Placement withWarning(String warning) {
        return catalog.warnings().contains(warning)
                ? this
                : new Placement(catalog.withWarning(warning), toPixel, toCatalog);
    }

    /** On the tangent plane, if the catalog's own frame would bend the angles between its images. */
    Placement withTrueAngles() {
        List<Point> positions = catalog.positions();
        Optional<SkyMapping> known = catalog.frame().sky().filter(Wcs.class::isInstance);
        if (known.isEmpty() || positions.isEmpty()) {
            return this;
        }
        SkyMapping sky = known.get();
        TangentPlane plane = new TangentPlane(sky.toSky(Point.mean(positions)));
        UnaryOperator<Point> toPlane = point -> plane.fromSky(sky.toSky(point));
        double skew = skewRad(toPlane, positions);
        if (!(skew > NOTICEABLE_SKEW_RAD)) {
            return this;
        }
        UnaryOperator<Point> fromPlane = point -> sky.fromSky(plane.toSky(point));
        Catalog projected = catalog.inFrame(Frame.onSky(plane), toPlane)
                .withNote(
                        "The image's pixels bend angles on the sky by up to "
                                + Text.significant(Math.toDegrees(skew), 2)
                                + "°, so positions and lengths are in arcsec west and north of the images' mean, not in pixels.");
        return new Placement(
                projected, point -> toPixel(fromPlane.apply(point)), pixel -> toPlane.apply(toCatalog(pixel)));
    }

    /** How much an angle can change: by shear at one image, or by a turn or a change of scale between two. */
    private static double skewRad(UnaryOperator<Point> map, List<Point> positions) {
        Affine back = Affine.tangentTo(map, Point.mean(positions), 1).inverse();
        double worst = 0;
        for (Point position : positions) {
            Affine local = Affine.tangentTo(map, position, 1);
            double direct = Math.hypot(local.xx() + local.yy(), local.yx() - local.xy());
            double mirrored = Math.hypot(local.xx() - local.yy(), local.yx() + local.xy());
            Point right = new Point(1, 0);
            double drift = back.applyToOffset(local.applyToOffset(right)).distanceTo(right);
            worst = Math.max(worst, Math.max(drift, 2 * Math.min(direct, mirrored) / Math.max(direct, mirrored)));
        }
        return worst;
    }
}
