package fiji.plugin.fsq.photometry;

import fiji.plugin.fsq.catalog.Catalog;
import fiji.plugin.fsq.catalog.Frame;
import fiji.plugin.fsq.catalog.MemberGalaxy;
import fiji.plugin.fsq.catalog.edit.CatalogDraft;
import fiji.plugin.fsq.geometry.Affine;
import fiji.plugin.fsq.geometry.Point;
import fiji.plugin.fsq.lens.EllipticalShape;
import fiji.plugin.fsq.sky.SkyPosition;
import fiji.plugin.fsq.sky.Wcs;
import ij.ImagePlus;
import ij.ImageStack;
import ij.process.FloatProcessor;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** A small cluster of exponential disks with known magnitudes, among things that are no members. */
final class PaintedField {
    static final int WIDTH = 330;
    static final int HEIGHT = 270;
    static final Point CENTRAL = new Point(170.3, 130.6);
    static final Point STAR = new Point(60, 225);
    static final Point BLUE_GALAXY = new Point(270, 45);
    static final Point ARC = new Point(165, 235);
    static final List<Point> IMAGES =
            List.of(new Point(95, 95), new Point(250, 165), new Point(205, 70), new Point(125, 190));

    /** The central one first, and each 0.2 magnitudes fainter than the one before, along a spiral. */
    static final List<MemberGalaxy> MEMBERS = IntStream.range(0, 14)
            .mapToObj(i -> i == 0
                    ? new MemberGalaxy(CENTRAL, 17)
                    : new MemberGalaxy(CENTRAL.plus(Point.polar(30 + 5.5 * i, 2.4 * i + 0.75)), 18.5 + 0.2 * i))
            .toList();

    private static final double ARCSEC_PER_PIXEL = 0.2;
    private static final double[] RED = {1.3, 1, 0.7};
    private static final double[] BLUE = {0.7, 1, 1.3};

    private PaintedField() {}

    /** Of one band, without noise. */
    static double light(Point at, int band) {
        double red = 0;
        for (MemberGalaxy member : MEMBERS) {
            double flux = 2e4 * Math.pow(10, -0.4 * (member.magnitude() - 19));
            double scale = 2 * Math.pow(10, -0.15 * (member.magnitude() - 19));
            red += flux
                    / (2 * Math.PI * scale * scale)
                    * Math.exp(-EllipticalShape.of(member.position(), 0.7, member.magnitude() * 9)
                                    .radius(at.x(), at.y())
                            / scale);
        }
        for (Point image : IMAGES) {
            red += 400 * Math.exp(-at.distanceTo(image) / 1.5);
        }
        Point fromStar = at.minus(STAR);
        red += 2e4 * Math.exp(-fromStar.dot(fromStar) / 2)
                + 300
                        * Math.exp(-fromStar.length() / 6)
                        * Math.exp(-Math.pow(Math.min(Math.abs(fromStar.x()), Math.abs(fromStar.y())), 2));
        red += 200 * Math.exp(-EllipticalShape.of(ARC, 0.1, 0.1).radius(at.x(), at.y()) / 2.5);
        return RED[band] * red + BLUE[band] * 700 * Math.exp(-at.distanceTo(BLUE_GALAXY) / 2.2);
    }

    /** With unit noise, which then goes through the given response, such as a display's. */
    static FloatProcessor band(int band, DoubleUnaryOperator response) {
        Random random = new Random(band);
        FloatProcessor pixels = new FloatProcessor(WIDTH, HEIGHT);
        for (int row = 0; row < HEIGHT; row++) {
            for (int column = 0; column < WIDTH; column++) {
                pixels.setf(column, row, (float) response.applyAsDouble(
                        light(new Point(column + 1, HEIGHT - row), band) + random.nextGaussian()));
            }
        }
        return pixels;
    }

    /** A composite of three channels in different units and on different skies. */
    static ImagePlus inColor() {
        ImageStack stack = new ImageStack(WIDTH, HEIGHT);
        IntStream.range(0, 3)
                .forEach(band -> stack.addSlice(band(band, flux -> Math.pow(30, band) * (flux + 50 * band))));
        ImagePlus image = new ImagePlus("field", stack);
        image.setDimensions(3, 1, 1);
        return image;
    }

    static Catalog catalog() {
        Wcs wcs = Wcs.tan(
                new SkyPosition(10, 20), CENTRAL, Affine.similarity(ARCSEC_PER_PIXEL, 0.3, false, Point.ORIGIN));
        return Catalog.of("field", Frame.pixelsOf(wcs), List.of(CatalogDraft.systemAt("1", IMAGES)));
    }
}
